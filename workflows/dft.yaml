name: dft
description: The reference protocol. CREST's conformers are refined by DFT, which also gives their charges and weights.

inputs:
  ions: { type: 'Ion[]' }
  gas: { type: Gas, default: N2 }
  temperature: { type: number, default: 300, description: 'Of the gas, in kelvin.' }
  parameters: { type: any, default: classic, description: 'A parameter table, or the name of one.' }
  precision: { type: number, default: 0.25, description: "The kernel's standard error, in percent." }
  boltzmannTemperature: { type: number, default: 298.15, description: 'Of the average, in kelvin.' }
  tautomers:
    type: boolean
    default: false
    description: Start from the likeliest tautomers, in place of the one that was drawn.
  elements:
    type: 'string[]'
    optional: true
    description: Ionize only at these elements, such as ["O"].
  siteWindow:
    type: number
    default: 10
    description: Sites within this many kcal/mol of the best are searched.
  maxSites:
    type: integer
    default: 3
    description: The most sites to search.
  searchMethod:
    type: string
    choices: [gfn2, gfn1, gfnff]
    default: gfn2
    description: CREST's method. gfnff is far quicker but ranks ions poorly, so widen searchWindow with it.
  searchMode:
    type: string
    choices: [full, quick, squick, mquick]
    default: full
    description: How thoroughly CREST searches, from most to least.
  searchWindow:
    type: number
    default: 3
    description: Conformers within this many kcal/mol of the lowest are kept.
  backend:
    type: string
    choices: [auto, orca, pyscf, nwchem]
    default: auto
    description: auto is ORCA if it is installed, otherwise PySCF.
  functional: { type: string, default: b3lyp }
  basis: { type: string, default: def2-svp }
  dispersion: { type: string, choices: [d3bj, d3zero, none], default: d3bj }
  charges: { type: string, choices: [mulliken, chelpg], default: mulliken }
  singlePoint:
    type: boolean
    default: false
    description: Keep the GFN2-xTB geometries, and take only energies and charges from DFT.
  dftWindow:
    type: number
    optional: true
    description: Only conformers within this many kcal/mol of the lowest go to DFT.
  maxConformers:
    type: integer
    optional: true
    description: The most conformers of an ion that go to DFT.
  weighting:
    type: string
    choices: [electronic, gibbs]
    default: electronic
    description: The energy that weights the conformers. gibbs adds a frequency calculation for each.

nodes:
  orca:
    uses: core/installed
    when: { value: $inputs.backend, equals: auto }
    with: { node: orca/optimize }
  chosen:
    uses: core/value
    when: { value: $inputs.backend, not: auto }
    with: { value: $inputs.backend }
  installed:
    uses: core/value
    when: $orca.installed
    with: { value: orca }
  backend:
    uses: core/first
    with: { values: [$chosen.value, $installed.value, pyscf] }
  fallback:
    uses: core/value
    when: { value: $orca.installed, equals: false }
    with: { value: ['ORCA was not found, so PySCF was used'] }
  backendNotes:
    uses: core/first
    with: { values: [$fallback.value, []] }

  search:
    uses: ./parts/crest-search.yaml
    each: { ion: $inputs.ions }
    with:
      ion: $ion
      tautomers: $inputs.tautomers
      elements: $inputs.elements
      siteWindow: $inputs.siteWindow
      maxSites: $inputs.maxSites
      searchMethod: $inputs.searchMethod
      searchMode: $inputs.searchMode
      searchWindow: $inputs.searchWindow

  shortlist:
    uses: chem/select
    with: { molecules: $search.molecules, window: $inputs.dftWindow, limit: $inputs.maxConformers }

  shortlisted:
    uses: core/value
    each: { candidate: $shortlist.molecules }
    with: { value: $candidate }

  # Of these six, one runs.
  orcaOptimize:
    uses: orca/optimize
    when: [{ value: $backend.value, equals: orca }, { value: $inputs.singlePoint, equals: false }]
    with: &level
      molecule: $shortlisted.value
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      charges: $inputs.charges
    retry: &damped
      - { scf: slow, maxScfCycles: 500 }
  orcaEnergy:
    uses: orca/energy
    when: [{ value: $backend.value, equals: orca }, $inputs.singlePoint]
    with: *level
    retry: *damped
  pyscfOptimize:
    uses: pyscf/optimize
    when: [{ value: $backend.value, equals: pyscf }, { value: $inputs.singlePoint, equals: false }]
    with: *level
    retry: *damped
  pyscfEnergy:
    uses: pyscf/energy
    when: [{ value: $backend.value, equals: pyscf }, $inputs.singlePoint]
    with: *level
    retry: *damped
  nwchemOptimize:
    uses: nwchem/optimize
    when: [{ value: $backend.value, equals: nwchem }, { value: $inputs.singlePoint, equals: false }]
    with: *level
    retry: *damped
  nwchemEnergy:
    uses: nwchem/energy
    when: [{ value: $backend.value, equals: nwchem }, $inputs.singlePoint]
    with: *level
    retry: *damped
  refine:
    uses: core/first
    with:
      values:
        - $orcaOptimize.molecule
        - $orcaEnergy.molecule
        - $pyscfOptimize.molecule
        - $pyscfEnergy.molecule
        - $nwchemOptimize.molecule
        - $nwchemEnergy.molecule

  # Conformers that DFT brings to one minimum must count once.
  distinct:
    uses: chem/distinct
    gather: candidate
    onFailure: skip
    with: { molecules: $refine.value }

  ccs:
    uses: mobcal/ccs
    each: { conformer: $distinct.molecules }
    with:
      molecule: $conformer
      gas: $inputs.gas
      temperature: $inputs.temperature
      parameters: $inputs.parameters
      precision: $inputs.precision

  # A conformer is weighted by its Gibbs energy if that was asked for, and otherwise by its own.
  orcaFrequencies:
    uses: orca/frequencies
    when: [{ value: $backend.value, equals: orca }, { value: $inputs.weighting, equals: gibbs }]
    with: &vibrations
      molecule: $conformer
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      temperature: $inputs.boltzmannTemperature
      imaginaryLimit: 100 # a saddle point has no Gibbs energy
  pyscfFrequencies:
    uses: pyscf/frequencies
    when: [{ value: $backend.value, equals: pyscf }, { value: $inputs.weighting, equals: gibbs }]
    with: *vibrations
  nwchemFrequencies:
    uses: nwchem/frequencies
    when: [{ value: $backend.value, equals: nwchem }, { value: $inputs.weighting, equals: gibbs }]
    with: *vibrations
  weigh:
    uses: core/first
    with: { values: [$orcaFrequencies.gibbs, $pyscfFrequencies.gibbs, $nwchemFrequencies.gibbs, $conformer.energy] }

  average:
    uses: chem/boltzmann
    gather: conformer
    onFailure: skip
    with:
      values: $ccs.ccs
      energies: $weigh.value
      molecules: $conformer
      temperature: $inputs.boltzmannTemperature

  lowest:
    uses: chem/lowest
    gather: conformer
    onFailure: skip
    with: { values: $conformer.energy.value, energies: $conformer.energy }

  # The kernel says much the same of every conformer, so the lowest speaks for all.
  notes:
    uses: core/first
    gather: conformer
    onFailure: skip
    with: { values: $ccs.notes }

  summary:
    uses: core/value
    with:
      value: { backend: $backend.value, energy: $lowest.mean }

outputs:
  ccs: $average.mean
  spread: $average.std
  conformers: $average.count
  ensemble: $average.members
  backend: $summary.value.backend
  energy: $summary.value.energy
  note: ${{ backendNotes.value + notes.value }}
