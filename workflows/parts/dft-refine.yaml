name: dft-refine
description: One structure's DFT energy and charges, and unless singlePoint its geometry, from either backend.

inputs:
  molecule: { type: Molecule }
  backend: { type: string, choices: [orca, pyscf] }
  singlePoint: { type: boolean }
  level: { type: any, description: 'The functional, basis, dispersion and charges.' }

nodes:
  orcaOptimize:
    uses: orca/optimize
    when: [{ value: $inputs.backend, equals: orca }, { value: $inputs.singlePoint, equals: false }]
    with: &settings
      molecule: $inputs.molecule
      functional: $inputs.level.functional
      basis: $inputs.level.basis
      dispersion: $inputs.level.dispersion
      charges: $inputs.level.charges
    retry: &damped
      - { scf: slow, maxScfCycles: 500 }

  orcaEnergy:
    uses: orca/energy
    when: [{ value: $inputs.backend, equals: orca }, $inputs.singlePoint]
    with: *settings
    retry: *damped

  pyscfOptimize:
    uses: pyscf/optimize
    when: [{ value: $inputs.backend, equals: pyscf }, { value: $inputs.singlePoint, equals: false }]
    with: *settings
    retry: *damped

  pyscfEnergy:
    uses: pyscf/energy
    when: [{ value: $inputs.backend, equals: pyscf }, $inputs.singlePoint]
    with: *settings
    retry: *damped

  result:
    uses: core/first
    with: { values: [$orcaOptimize.molecule, $orcaEnergy.molecule, $pyscfOptimize.molecule, $pyscfEnergy.molecule] }

outputs:
  molecule: $result.value
