name: fast
description: Thermal ensembles from a fitted force field, GFN2-xTB sites and charges, and a fitted gas potential.

inputs:
  ions: { type: 'Ion[]' }
  gas: { type: Gas, default: N2 }
  temperature: { type: number, default: 300, description: 'Of the gas, in kelvin.' }
  parameters:
    type: any
    default: fitted
    description: fitted, classic, campuzano, a parameter table, or a calibration from `ccsflow fit`.
  precision: { type: number, default: 0.3, description: "The kernel's standard error in the average, in percent." }
  ionTemperature: { type: number, default: 300, description: 'Of the conformers, in kelvin.' }
  effort: { type: number, default: 1, description: 'Scales the length of the search.' }
  seed: { type: integer, default: 1, description: 'Of the search.' }
  candidates:
    { type: integer, default: 4, description: 'The most sites to screen. With 1, the affinities alone choose.' }
  siteWindow: { type: number, default: 4, description: 'Sites within this many kcal/mol of the best are sampled.' }
  maxSites: { type: integer, default: 2, description: 'The most sites to sample, besides the one in solution.' }
  siteTemperature:
    type: number
    default: 1000
    description: Of the sites' weights within one peak, in kelvin.
  elements:
    type: 'string[]'
    optional: true
    description: Ionize only at these elements, such as ["O"].

nodes:
  form:
    uses: chem/standard-form
    each: { ion: $inputs.ions }
    with: { molecule: $ion.molecule, adduct: $ion.adduct }

  ionize:
    uses: chem/ionize
    with:
      molecule: $form.molecule
      adduct: $form.adduct
      elements: $inputs.elements
      limit: $inputs.candidates
      window: 12
      minorPeaks: ${{ inputs.candidates > 1 }}
      saltBridges: true

  # With no seed, so that the sites and their weights are the same in every run.
  embed:
    uses: sampler/prepare
    with:
      molecules: [$ionize.structures]
      affinities: $ionize.affinities
      favouredInSolution: $ionize.favouredInSolution
      limit: $inputs.candidates

  # A force field cannot compare sites, since their bonds differ.
  screen:
    uses: tblite/energy
    each: { candidate: $embed.models }
    with:
      molecule: $candidate.molecule
      electronicTemperature: 1000
      relax: ${{ !embed.alone }}
      piecewise: $embed.alone

  shortlist:
    uses: sampler/shortlist
    gather: candidate
    onFailure: skip
    with:
      models: $candidate
      energies: $screen.energy
      molecules: $screen.molecule
      window: $inputs.siteWindow
      limit: $inputs.maxSites
      mirrored: $form.mirrored

  sample:
    uses: sampler/sample
    each: { site: $shortlist.models }
    with:
      { model: $site, temperature: $inputs.ionTemperature, effort: $inputs.effort, seed: $inputs.seed, minimise: false }

  potential:
    uses: calibration/potential
    with: { gas: $inputs.gas, parameters: $inputs.parameters }

  kernel:
    uses: mobcal/ensemble
    with:
      molecules: $sample.molecules
      parameters: $potential.table
      gas: $inputs.gas
      temperature: $inputs.temperature
      precision: ${{ inputs.precision * sample.leeway }}
      seed: $inputs.seed

  peaks:
    uses: sampler/peaks
    gather: site
    onFailure: skip
    with:
      models: $site
      molecules: $sample.molecules
      searches: $sample.search
      values: $kernel.ccs
      errors: $kernel.stderr
      dropped: $shortlist.dropped
      notes: [$embed.notes, $shortlist.notes]
      siteNotes: $kernel.notes
      temperature: $inputs.siteTemperature
      mirrored: $form.mirrored

  average:
    uses: calibration/correct
    with:
      molecules: $peaks.molecules
      weights: $peaks.weights
      values: $peaks.values
      errors: $peaks.errors
      samplingError: $peaks.samplingError
      peaks: $peaks.peaks
      sites: $peaks.sites
      notes: $peaks.notes
      adduct: $ion.adduct
      parent: $ion.molecule
      elements: $inputs.elements
      gas: $inputs.gas
      temperature: $inputs.temperature
      parameters: $inputs.parameters

outputs:
  ccs: $average.ccs
  spread: $average.spread
  low: $average.low
  high: $average.high
  conformers: $average.count
  uncorrected: $average.uncorrected
  sampling_error: $average.samplingError
  calibration: $average.calibration
  note: $average.notes
  ensemble: $average.ensemble
  peaks: $average.peaks
  sites: $average.sites
