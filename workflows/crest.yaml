name: crest
description: Conformers from CREST's metadynamics, with GFN2-xTB geometries, charges and weights.

inputs:
  ions: { type: 'Ion[]' }
  gas: { type: Gas, default: N2 }
  temperature: { type: number, default: 300, description: 'Of the gas, in kelvin.' }
  parameters: { type: any, default: fitted, description: 'fitted, classic, campuzano, a table or a calibration.' }
  precision: { type: number, default: 0.25, description: "The kernel's standard error, in percent." }
  boltzmannTemperature: { type: number, default: 298.15, description: 'Of the average, in kelvin.' }
  tautomers:
    type: boolean
    default: true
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
      tautomers: $inputs.tautomers
      elements: $inputs.elements
      siteWindow: $inputs.siteWindow
      maxSites: $inputs.maxSites
      searchMethod: $inputs.searchMethod
      searchMode: $inputs.searchMode
      searchWindow: $inputs.searchWindow

  ccs:
    uses: ./parts/cross-section.yaml
    with:
      molecules: $search.molecules
      boltzmannTemperature: $inputs.boltzmannTemperature
      adduct: $ion.adduct
      method: crest
      gas: $inputs.gas
      temperature: $inputs.temperature
      parameters: $inputs.parameters
      precision: $inputs.precision

outputs:
  ccs: $ccs.ccs
  spread: $ccs.spread
  low: $ccs.low
  high: $ccs.high
  conformers: $ccs.conformers
  uncorrected: $ccs.uncorrected
  note: $ccs.note
  ensemble: $ccs.ensemble
