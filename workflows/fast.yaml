name: fast
description: Thermal ensembles from MMFF94, GFN2-xTB sites and charges, and parameters fitted to measurements.

inputs:
  ions: { type: 'Ion[]' }
  gas: { type: string, choices: [N2, He], default: N2 }
  temperature: { type: number, default: 300, description: 'Of the gas, in kelvin.' }
  parameters:
    type: any
    default: fitted
    description: fitted, classic, campuzano, a parameter table, or a calibration from `ccsflow fit`.
  precision: { type: number, default: 0.25, description: "The kernel's standard error in the average, in percent." }
  ionTemperature: { type: number, default: 300, description: 'Of the conformers, in kelvin.' }
  effort: { type: number, default: 1, description: 'Scales the length of the search.' }
  seed: { type: integer, default: 1, description: 'Of the search.' }
  siteWindow: { type: number, default: 10, description: 'Sites within this many kcal/mol of the best are sampled.' }
  maxSites: { type: integer, default: 2, description: 'The most sites to sample.' }
  siteTemperature:
    type: number
    default: 1000
    description: Of the sites' weights, in kelvin. Raise it with siteWindow to see minor sites.
  elements:
    type: 'string[]'
    optional: true
    description: Ionize only at these elements, such as ["O"].

nodes:
  tautomers:
    uses: chem/tautomers
    each: { ion: $inputs.ions }
    with: { molecule: $ion.molecule, limit: 2 }

  ionize:
    uses: chem/ionize
    each: { tautomer: $tautomers.molecules }
    with: { molecule: $tautomer, adduct: $ion.adduct, elements: $inputs.elements, limit: 4 }

  embed:
    uses: rdkit/prepare
    gather: tautomer
    onFailure: skip
    with: { molecules: $ionize.structures, limit: 6, effort: $inputs.effort, seed: $inputs.seed }

  # A force field cannot compare sites, since their bonds differ.
  screen:
    uses: xtb/energy
    each: { candidate: $embed.models }
    with: { molecule: $candidate.molecule, electronicTemperature: 1000, accuracy: 10, keepFiles: false }
    retry: &hotter
      - { startTemperature: 5000 }

  shortlist:
    uses: rdkit/shortlist
    gather: candidate
    onFailure: skip
    with: { models: $candidate, energies: $screen.energy, window: $inputs.siteWindow, limit: $inputs.maxSites }

  sample:
    uses: rdkit/sample
    each: { site: $shortlist.models }
    with: { model: $site, temperature: $inputs.ionTemperature, effort: $inputs.effort, seed: $inputs.seed }

  charges:
    uses: xtb/energy
    with: { molecule: $sample.lowest, electronicTemperature: 1000, accuracy: 10, keepFiles: false }
    retry: *hotter

  pool:
    uses: rdkit/pool
    gather: site
    onFailure: skip
    with: { sites: $charges.molecule, geometries: $sample.geometries, temperature: $inputs.siteTemperature }

  ccs:
    uses: ./parts/cross-section.yaml
    with:
      molecules: $pool.molecules
      weights: $pool.weights
      adduct: $ion.adduct
      method: fast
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
