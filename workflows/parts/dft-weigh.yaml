name: dft-weigh
description: The energy that weights a DFT structure, which is its own or its Gibbs energy.

inputs:
  molecule: { type: Molecule }
  backend: { type: string, choices: [orca, pyscf] }
  weighting: { type: string, choices: [electronic, gibbs] }
  temperature: { type: number }
  level: { type: any, description: 'The functional, basis and dispersion.' }

nodes:
  orcaFrequencies:
    uses: orca/frequencies
    when: [{ value: $inputs.backend, equals: orca }, { value: $inputs.weighting, equals: gibbs }]
    with: &settings
      molecule: $inputs.molecule
      functional: $inputs.level.functional
      basis: $inputs.level.basis
      dispersion: $inputs.level.dispersion
      temperature: $inputs.temperature
      imaginaryLimit: 100 # a saddle point has no Gibbs energy

  pyscfFrequencies:
    uses: pyscf/frequencies
    when: [{ value: $inputs.backend, equals: pyscf }, { value: $inputs.weighting, equals: gibbs }]
    with: *settings

  result:
    uses: core/first
    with: { values: [$orcaFrequencies.gibbs, $pyscfFrequencies.gibbs, $inputs.molecule.energy] }

outputs:
  energy: $result.value
