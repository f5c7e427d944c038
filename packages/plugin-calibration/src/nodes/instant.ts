import { defineNode, Gas, Ion, Type, withDefault } from '@ccsflow/backend-kit';
import { instant, instantMethods, loadModels } from '@ccsflow/model';
import { calibrationOutput } from './ports.ts';
import { versionWithShipped } from './version.ts';

const Bound = Type.Number({ description: 'Of the 90% interval.' });

export const instantNode = defineNode({
  description:
    "Predicts an ion's cross section at room temperature from its molecular graph alone, or fails if it knows no such ion.",
  version: versionWithShipped(2),
  trivial: true,
  // Working it out again is quicker than reading a file.
  cache: false,
  inputs: Type.Object({
    ion: Ion,
    gas: withDefault(Gas, 'N2'),
    parameters: withDefault(Type.Unknown(), 'fitted', '`fitted`, or a calibration that `ccsflow fit` wrote.'),
  }),
  outputs: Type.Object({
    ccs: Type.Number(),
    low: Bound,
    high: Bound,
    notes: Type.Array(Type.String()),
    calibration: calibrationOutput,
  }),
  methods: ({ outputs }) => instantMethods(outputs),
  run: async ({ ion, ...conditions }) => instant(await loadModels(), ion, conditions),
});
