name: nmr
description: 1H and 13C shifts by ISiCLE's protocol. CREST's conformers in a solvent are refined by DFT, and their GIAO shieldings averaged.

inputs:
  molecules: { type: 'Molecule[]' }
  solvent:
    type: string
    choices: [water, dmso, acetonitrile, methanol, ethanol, acetone, ch2cl2, thf, chcl3, toluene, benzene, none]
    default: water
  searchMethod: { type: string, choices: [gfn2, gfn1, gfnff], default: gfnff, description: CREST's method. }
  searchMode:
    type: string
    choices: [full, quick, squick, mquick]
    default: full
    description: How thoroughly CREST searches, from most to least.
  searchWindow: { type: number, default: 3, description: Conformers within this many kcal/mol of the lowest are kept. }
  maxConformers: { type: integer, optional: true, description: The most conformers of a molecule that go to DFT. }
  backend: { type: string, choices: [nwchem, orca], default: nwchem }
  functional: { type: string, default: b3lyp/g }
  basis: { type: string, default: 6-31g* }
  dispersion: { type: string, choices: [d3bj, d3zero, none], default: none }
  boltzmannTemperature: { type: number, default: 298.15, description: 'Of the average, in kelvin.' }
  referencing:
    type: string
    choices: [tms, isicle]
    default: tms
    description: Shifts from TMS at the same level, or by ISiCLE's linear scaling, which is for the default level only.
  scaling: { type: any, optional: true, description: 'One of your own, as chem/shifts takes it.' }

nodes:
  # For the default level. TMS's values are what the nodes `tms` and `tmsDft` give there, which saves their minutes.
  known:
    uses: core/value
    with:
      value:
        tms:
          name: TMS at that level
          method: &level B3LYP/G/6-31g* (NWChem, exact integrals, water, Cartesian)
          elements: { H: { slope: -1, intercept: 32.149 }, C: { slope: -1, intercept: 190.585 } }
        isicle:
          name: ISiCLE's linear scaling
          method: *level
          elements: { H: { slope: -0.9921, intercept: 32.2773 }, C: { slope: -0.9816, intercept: 180.4295 } }
  line:
    uses: core/first
    with: { values: [$inputs.scaling, '${{ known.value[inputs.referencing] }}'] }

  embed:
    uses: rdkit/embed
    each: { molecule: $inputs.molecules }
    with: { molecule: $molecule, forcefield: auto }

  relax:
    uses: xtb/optimize
    with: { molecule: $embed.molecule, method: $inputs.searchMethod, solvent: $inputs.solvent }
    retry:
      - { method: gfn2, startTemperature: 1000 }

  search:
    uses: crest/conformers
    with:
      molecule: $relax.molecule
      method: $inputs.searchMethod
      solvent: $inputs.solvent
      mode: $inputs.searchMode
      window: $inputs.searchWindow
      level: normal
    retry:
      - { crossing: false, maxThreads: 1 } # it crashed
      - { crossing: false, maxThreads: 1, topologyCheck: false, method: gfn2 } # the force field failed

  distinct:
    uses: chem/distinct
    with: { molecules: $search.conformers }

  shortlist:
    uses: chem/select
    with: { molecules: $distinct.molecules, limit: $inputs.maxConformers }

  dft:
    uses: ./parts/shieldings.yaml
    with:
      molecules: $shortlist.molecules
      backend: $inputs.backend
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      solvent: $inputs.solvent

  # It is the same task for every molecule, so it runs once.
  tms:
    uses: rdkit/embed
    when: ${{ inputs.referencing == "tms" && dft.molecules[0].energy.method != line.value.method }}
    with: { molecule: 'C[Si](C)(C)C', forcefield: auto }
  tmsDft:
    uses: ./parts/shieldings.yaml
    with:
      molecules: [$tms.molecule]
      backend: $inputs.backend
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      solvent: $inputs.solvent
  reference:
    uses: core/first
    with: { values: [{ molecule: $tmsDft.molecules.0, shieldings: $tmsDft.shieldings.0 }, null] }

  average:
    uses: chem/shifts
    with:
      molecules: $dft.molecules
      shieldings: $dft.shieldings
      scaling: $line.value
      reference: $reference.value
      temperature: $inputs.boltzmannTemperature

outputs:
  shifts: $average.shifts
  structure: $average.molecule
  conformers: ${{ size(average.weights) }}
  level: $average.molecule.energy.method
  referenced_by: $average.referencedBy
