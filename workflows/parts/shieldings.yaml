name: shieldings
description: Optimises conformers by DFT, and computes the shieldings of those that stay distinct.

inputs:
  molecules: { type: 'Molecule[]' }
  backend: { type: string }
  functional: { type: string }
  basis: { type: string }
  dispersion: { type: string }
  solvent: { type: string }

nodes:
  given:
    uses: core/value
    each: { candidate: $inputs.molecules }
    with: { value: $candidate }

  nwchemOptimize:
    uses: nwchem/optimize
    when: { value: $inputs.backend, equals: nwchem }
    with:
      molecule: $given.value
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      solvent: $inputs.solvent
      cartesian: &isPople ${{ inputs.basis.startsWith("6-31") && !inputs.basis.startsWith("6-311") }}
    retry: &damped
      - { scf: slow, maxScfCycles: 500 }
  orcaOptimize:
    uses: orca/optimize
    when: { value: $inputs.backend, equals: orca }
    with:
      molecule: $given.value
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      solvent: $inputs.solvent
    retry: *damped
  refine:
    uses: core/first
    with: { values: [$nwchemOptimize.molecule, $orcaOptimize.molecule] }

  distinct:
    uses: chem/distinct
    gather: candidate
    onFailure: skip
    with: { molecules: $refine.value }

  minimum:
    uses: core/value
    each: { conformer: $distinct.molecules }
    with: { value: $conformer }

  nwchemShieldings:
    uses: nwchem/shieldings
    when: { value: $inputs.backend, equals: nwchem }
    with:
      molecule: $minimum.value
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      solvent: $inputs.solvent
      cartesian: *isPople
    retry: *damped
  orcaShieldings:
    uses: orca/shieldings
    when: { value: $inputs.backend, equals: orca }
    with:
      molecule: $minimum.value
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      solvent: $inputs.solvent
    retry: *damped
  shielded:
    uses: core/first
    with:
      values:
        - { molecule: $nwchemShieldings.molecule, shieldings: $nwchemShieldings.shieldings }
        - { molecule: $orcaShieldings.molecule, shieldings: $orcaShieldings.shieldings }

  all:
    uses: core/value
    gather: conformer
    onFailure: skip
    with: { value: { molecules: $shielded.value.molecule, shieldings: $shielded.value.shieldings } }

outputs:
  molecules: $all.value.molecules
  shieldings: $all.value.shieldings
