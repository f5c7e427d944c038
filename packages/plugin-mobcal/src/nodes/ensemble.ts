import { defineNode, Molecule, Type } from '@ccsflow/backend-kit';
import { mean } from 'd3-array';
import { calculate, distinctNotes, memberSeed, type CrossSection } from '../calculate.ts';
import { kernel } from '../kernel/program.ts';
import { trajectoryMethods } from '../methods.ts';
import { conditions, notes, parameters } from '../ports.ts';

/** The standard error of the mean of n trajectories is about this over √n. It varies little from ion to ion. */
const SCATTER_PERCENT = { N2: 72, He: 48 };
/** The error is itself estimated to about 12%, so only one that is this many times the target is known to miss it. */
const CLEAR_MISS = 1.35;

const column = (description: string) => Type.Array(Type.Array(Type.Number()), { description });

export const ensemble = defineNode({
  description:
    'The cross sections of equally likely geometries of one ion, as one integral: only their mean has the ' +
    '`precision`. It takes under half the time of mobcal/batch.',
  version: 4,
  inputs: Type.Object({
    molecules: Type.Array(Molecule, { minItems: 1, description: 'With coordinates and partial charges.' }),
    gas: conditions.gas,
    temperature: conditions.temperature,
    precision: conditions.precision,
    seed: conditions.seed,
    parameters,
  }),
  outputs: Type.Object({
    ccs: column('Å², each in a list of one, as mobcal/batch gives them for one table.'),
    stderr: column('Standard errors in Å², likewise.'),
    notes,
  }),
  programs: [kernel],
  typicalSeconds: 0.1,
  methods: ({ settings: { precision, parameters, ...settings }, outputs: { notes } }) =>
    trajectoryMethods({ ...settings, tables: parameters ? [parameters] : [], notes }),
  async run({ molecules, seed, ...inputs }, context) {
    const integrate = (scatter: number) => {
      const trajectories = Math.min(2 ** 32, Math.ceil((scatter / inputs.precision) ** 2 / molecules.length));
      const shared = { ...inputs, trajectories, care: 'member' as const };
      return calculate(
        molecules.map((molecule, index) => ({ ...shared, molecule, seed: memberSeed(seed, index) })),
        context,
      );
    };
    let results = await integrate(SCATTER_PERCENT[inputs.gas]);
    const excess = (100 * pooledError(results)) / Math.sqrt(molecules.length) / inputs.precision;
    if (excess > CLEAR_MISS) results = await integrate(excess * SCATTER_PERCENT[inputs.gas]);
    const error = pooledError(results);
    return {
      ccs: results.map(({ ccs }) => [ccs]),
      stderr: results.map(({ ccs }) => [error * ccs]),
      notes: distinctNotes(results),
    };
  },
});

/** As a share of a value. The members' errors are alike, and each by itself is known only roughly. */
function pooledError(results: CrossSection[]): number {
  return Math.sqrt(mean(results, ({ ccs, stderr }) => (stderr / ccs) ** 2)!);
}
