name: crest
description: Conformers from CREST's metadynamics, with GFN2-xTB geometries, charges and weights.

inputs:
  ions: { type: 'Ion[]' }
  gas: { type: string, choices: [N2, He], default: N2 }
  temperature: { type: number, default: 300, description: 'Of the gas, in kelvin.' }
  parameters: { type: any, default: classic, description: 'A parameter table, or the name of one.' }
  boltzmannTemperature: { type: number, default: 298.15, description: 'Of the average, in kelvin.' }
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
    default: mquick
    description: How thoroughly CREST searches, from most to least.
  searchWindow:
    type: number
    default: 3
    description: Conformers within this many kcal/mol of the lowest are kept.

nodes:
  search:
    uses: ./parts/crest-search.yaml
    each: { ion: $inputs.ions }
    with:
      ion: $ion
      elements: $inputs.elements
      siteWindow: $inputs.siteWindow
      maxSites: $inputs.maxSites
      searchMethod: $inputs.searchMethod
      searchMode: $inputs.searchMode
      searchWindow: $inputs.searchWindow

  ccs:
    uses: mobcal/ccs
    each: { conformer: $search.molecules }
    with: { molecule: $conformer, gas: $inputs.gas, temperature: $inputs.temperature, parameters: $inputs.parameters }

  average:
    uses: chem/boltzmann
    gather: conformer
    onFailure: skip
    with:
      values: $ccs.ccs
      energies: $conformer.energy
      molecules: $conformer
      temperature: $inputs.boltzmannTemperature

outputs:
  ccs: $average.mean
  spread: $average.std
  conformers: $average.count
  ensemble: $average.members
