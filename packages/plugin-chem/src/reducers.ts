import {
  boltzmannWeights,
  checkAligned,
  checkOneSpecies,
  defineNode,
  described,
  Energy,
  Member,
  Molecule,
  NodeFailure,
  relativeEnergies,
  Type,
  weightedAverage,
  withDefault,
  withinWindow,
  type Static,
} from '@ccsflow/backend-kit';

const ensemble = {
  values: described(Type.Array(Type.Number()), 'Any property of the structures, such as the CCS.'),
  molecules: Type.Optional(described(Type.Array(Molecule), 'The structures, for `members`.')),
};
const energies = described(Type.Array(Energy), 'All of one method.');

const outputs = Type.Object({
  mean: Type.Number(),
  std: Type.Number({ description: 'The weighted standard deviation of the population.' }),
  count: Type.Integer({ description: 'How many values took part.' }),
  weights: described(Type.Array(Type.Number()), 'One for each value. They add up to 1.'),
  members: described(Type.Array(Member), 'The structures that took part, heaviest first. Empty without `molecules`.'),
});

interface Ensemble {
  values: number[];
  energies?: Energy[];
  molecules?: Molecule[];
}

/** `factors` are the weights before scaling; a value without one takes no part. */
function reduce({ values, energies, molecules }: Ensemble, factors: (number | undefined)[]): Static<typeof outputs> {
  checkAligned({ values, energies, molecules });
  if (energies && molecules) checkOneSpecies(molecules);
  const average = weightedAverage(
    values,
    factors.map((factor) => factor ?? 0),
  );
  const taking = [...values.keys()].filter((index) => factors[index] !== undefined);
  const members = molecules
    ? taking.map((index) => ({ molecule: molecules[index]!, ccs: values[index]!, weight: average.weights[index]! }))
    : [];
  return { ...average, count: taking.length, members: members.sort((a, b) => b.weight - a.weight) };
}

function evenly(values: readonly number[], chosen: readonly number[]): (number | undefined)[] {
  const taking = new Set(chosen);
  return values.map((_, index) => (taking.has(index) ? 1 : undefined));
}

const reducer = { version: 2, trivial: true, outputs };

export const boltzmann = defineNode({
  ...reducer,
  description: 'Averages values by the Boltzmann weights of their energies.',
  inputs: Type.Object({
    ...ensemble,
    energies,
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 298.15, 'Kelvin.'),
  }),
  methods: ({ settings: { temperature } }) => ({
    sentence: `The result is the Boltzmann average${temperature ? ` at ${temperature} K` : ''}.`,
  }),
  run: (inputs) => reduce(inputs, boltzmannWeights(relativeEnergies(inputs.energies), inputs.temperature)),
});

export const mean = defineNode({
  ...reducer,
  description: 'Averages values with equal weights.',
  inputs: Type.Object(ensemble),
  methods: () => ({ sentence: 'The result is the unweighted mean.' }),
  run: (inputs) =>
    reduce(
      inputs,
      inputs.values.map(() => 1),
    ),
});

export const lowest = defineNode({
  ...reducer,
  description: 'Gives the value of the structure of lowest energy, as `mean`.',
  inputs: Type.Object({ ...ensemble, energies }),
  methods: () => ({ sentence: 'The result is that of the structure of lowest energy.' }),
  run: (inputs) => reduce(inputs, evenly(inputs.values, withinWindow(inputs.energies).slice(0, 1))),
});

export const windowMean = defineNode({
  ...reducer,
  description: 'Averages, with equal weights, the values of the structures within an energy window.',
  inputs: Type.Object({
    ...ensemble,
    energies,
    window: withDefault(Type.Number({ minimum: 0 }), 5, 'kcal/mol above the lowest energy.'),
  }),
  methods: ({ settings: { window } }) => ({
    sentence: `The result is the unweighted mean of the lowest structures${window === undefined ? '' : `, within ${window} kcal/mol`}.`,
  }),
  run: (inputs) => reduce(inputs, evenly(inputs.values, withinWindow(inputs.energies, inputs.window))),
});

const Entry = Type.Union([Type.Number(), Type.Record(Type.String(), Type.Unknown())]);
type Entry = Static<typeof Entry>;

/** In a map, the numbers are averaged, and what all lists agree on stays exactly as it is. */
function averageOf(entries: unknown[], weights: number[]): unknown {
  const [first] = entries;
  if (entries.every((entry) => entry === first)) return first;
  if (entries.every((entry) => typeof entry === 'number')) return weightedAverage(entries, weights).mean;
  if (!entries.every((entry) => typeof entry === 'object' && entry !== null && !Array.isArray(entry))) {
    throw new NodeFailure(`Only numbers can be averaged, but the lists have ${JSON.stringify(entries.slice(0, 3))}.`);
  }
  const field = (key: string) => entries.map((entry) => (entry as Record<string, unknown>)[key]);
  return Object.fromEntries(Object.keys(first as object).map((key) => [key, averageOf(field(key), weights)]));
}

export const boltzmannLists = defineNode({
  description: 'Averages lists of one length, such as spectra on one grid, place by place by Boltzmann weights.',
  version: 1,
  trivial: true,
  inputs: Type.Object({
    values: described(Type.Array(Type.Array(Entry)), 'For each structure, a list of numbers or of maps with numbers.'),
    energies,
    temperature: withDefault(Type.Number({ exclusiveMinimum: 0 }), 298.15, 'Kelvin.'),
  }),
  outputs: Type.Object({ mean: Type.Array(Entry), weights: outputs.properties.weights }),
  methods: ({ settings: { temperature } }) => ({
    sentence: `Lists were averaged by Boltzmann weights at ${temperature} K.`,
  }),
  run({ values, energies, temperature }) {
    checkAligned({ values, energies });
    const weights = boltzmannWeights(relativeEnergies(energies), temperature);
    checkAligned(Object.fromEntries(values.map((list, index) => [`in list ${index + 1}`, list])));
    const place = (index: number) => values.map((list) => list[index]);
    return { mean: values[0]!.map((_, index) => averageOf(place(index), weights) as Entry), weights };
  },
});
