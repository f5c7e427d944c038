name: cross-section
description: The average cross section of one ion's ensemble, corrected if the parameters were fitted for its method.

inputs:
  molecules: { type: 'Molecule[]', description: 'With coordinates and partial charges.' }
  weights:
    type: 'number[]'
    optional: true
    description: Without them, the molecules' energies give Boltzmann weights.
  boltzmannTemperature: { type: number, default: 298.15 }
  adduct: { type: string }
  parent: { type: Molecule, optional: true, description: 'The M of the adduct.' }
  samplingError: { type: number, default: 0, description: "The average's standard error, in Å²." }
  method: { type: string, description: 'The name of the workflow that made the ensemble.' }
  gas: { type: string, default: N2 }
  temperature: { type: number, default: 300 }
  parameters: { type: any, default: fitted }
  precision: { type: number, default: 0.25 }

nodes:
  plan:
    uses: calibration/plan
    with:
      molecules: $inputs.molecules
      weights: $inputs.weights
      boltzmannTemperature: $inputs.boltzmannTemperature
      gas: $inputs.gas
      parameters: $inputs.parameters
      precision: $inputs.precision

  kernel:
    uses: mobcal/batch
    with:
      molecules: $inputs.molecules
      tables: $plan.tables
      gas: $inputs.gas
      temperature: $inputs.temperature
      precision: $plan.precision

  average:
    uses: calibration/correct
    with:
      molecules: $inputs.molecules
      weights: $plan.weights
      values: $kernel.ccs
      notes: $kernel.notes
      adduct: $inputs.adduct
      parent: $inputs.parent
      samplingError: $inputs.samplingError
      method: $inputs.method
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
  calibration: $average.calibration
  note: $average.notes
  ensemble: $average.ensemble
