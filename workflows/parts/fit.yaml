name: fit
description: Fits a potential, a correction and an interval to ensembles with measured values. `ccsflow fit` runs it.

inputs:
  standards: { type: 'any[]', description: 'As calibration/probe takes them.' }
  method: { type: string, description: 'The name of the workflow that made the ensembles.' }
  gas: { type: string, default: N2 }
  temperature: { type: number, default: 300 }
  parameters: { type: any, default: fitted, description: 'What the fit starts from.' }
  name: { type: string, default: fitted }
  description: { type: string, default: '' }

nodes:
  probe:
    uses: calibration/probe
    each: { standard: $inputs.standards }
    with: { standard: $standard, method: $inputs.method, gas: $inputs.gas, parameters: $inputs.parameters }

  before:
    uses: mobcal/batch
    with:
      molecules: $probe.molecules
      tables: $probe.start
      gas: $inputs.gas
      temperature: $inputs.temperature
      precision: $probe.precision

  stepped:
    uses: mobcal/batch
    when: $probe.needsSlopes
    with:
      molecules: $probe.typical
      tables: $probe.varied
      gas: $inputs.gas
      temperature: $inputs.temperature
      trajectories: 8192

  slopes:
    uses: core/first
    with: { values: [$stepped.ccs, []] }

  potential:
    uses: calibration/fit-potential
    gather: standard
    onFailure: skip
    with:
      standards: $probe.standard
      before: $before.ccs
      probes: $slopes.value
      method: $inputs.method
      gas: $inputs.gas
      parameters: $inputs.parameters
      name: $inputs.name

  after:
    uses: mobcal/batch
    with:
      molecules: $probe.molecules
      tables: $potential.tables
      gas: $inputs.gas
      temperature: $inputs.temperature
      precision: $probe.precision

  correction:
    uses: calibration/fit-correction
    gather: standard
    onFailure: skip
    with:
      standards: $probe.standard
      before: $before.ccs
      probes: $slopes.value
      after: $after.ccs
      tables: $potential.tables
      changes: $potential.changes
      method: $inputs.method
      gas: $inputs.gas
      temperature: $inputs.temperature
      parameters: $inputs.parameters
      name: $inputs.name
      description: $inputs.description

outputs:
  calibration: $correction.calibration
  validated: $correction.validated
  heldOut: $correction.heldOut
