import { createHash } from 'node:crypto';
import { readIons } from '../../packages/compounds/src/files/index.ts';
import type { Ion } from '../../packages/chem/src/index.ts';
import type { PredictedValue } from '../../packages/identify/src/compare/verdict.ts';
import { mean } from '../statistics.ts';

/** One laboratory's value for an ion, with a prediction by a model that never saw the ion's skeleton. */
export interface Measurement {
  ion: Ion;
  smiles: string;
  source: string;
  /** The same for isomers with one adduct. */
  family: string;
  /** 0 or 1, by formula. What is fitted to one half is tested on the other. */
  half: number;
  measured: number;
  predicted: PredictedValue;
}

/** The small ions in N2. A laboratory's repeated values are averaged. */
export async function readMeasurements(path: string): Promise<Measurement[]> {
  const { rows } = await readIons([path], {});
  // Under folds by skeleton, each isomer is pulled toward the other's measurement, which may reverse their order.
  const scheme = rows.some(({ others }) => others.get('scheme') === 'formula') ? 'formula' : 'skeleton';
  console.log(`Folds by ${scheme}.`);
  const wanted = { set: 'small', scheme, gas: 'N2' };
  const usable = rows.filter(
    ({ ion, others }) =>
      ion && others.get('ccs') && Object.entries(wanted).every(([column, value]) => others.get(column) === value),
  );
  const repeats = groupsOf(usable, ({ smiles, adduct, others }) => `${smiles} ${adduct} ${others.get('source')}`);
  return repeats.map((group) => {
    const { ion, smiles, formula, adduct, others } = group[0]!;
    const number = (column: string): number => Number(others.get(column) ?? 0);
    return {
      ion: ion!,
      smiles,
      source: others.get('source')!,
      family: `${formula} ${adduct}`,
      half: createHash('sha256').update(formula!).digest()[0]! % 2,
      measured: mean(group.map((row) => Number(row.others.get('measured')))),
      predicted: {
        ccs: number('ccs'),
        interval: [number('low'), number('high')],
        samplingError: number('sampling_error'),
      },
    };
  });
}

export function groupsOf<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

export function percent(share: number): string {
  return Number.isNaN(share) ? '-' : `${(100 * share).toFixed(0)}%`;
}

/** The choice with the least cost. */
export function cheapest<Choice>(choices: Choice[], costOf: (choice: Choice) => number): Choice {
  const costs = choices.map(costOf);
  return choices[costs.indexOf(Math.min(...costs))]!;
}

export function steps(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.round((last - first) / step) + 1 }, (_, at) =>
    Number((first + at * step).toFixed(3)),
  );
}
