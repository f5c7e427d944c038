name: instant
description: A model on the molecular graph, fitted to measurements. It needs no geometry and no program.

inputs:
  ions: { type: 'Ion[]' }
  gas: { type: Gas, default: N2 }
  parameters: { type: any, default: fitted, description: 'fitted, or a calibration from `ccsflow fit`.' }

nodes:
  model:
    uses: calibration/instant
    each: { ion: $inputs.ions }
    with: { ion: $ion, gas: $inputs.gas, parameters: $inputs.parameters }

outputs:
  ccs: $model.ccs
  low: $model.low
  high: $model.high
  note: $model.notes
  calibration: $model.calibration
