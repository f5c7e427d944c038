import { toSmiles, type Molecule } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import type { IonRow } from '../prediction/ions.ts';

const MOST_PAIRS = 500_000;

/** The positions of the rows that have the same formula and adduct, two by two, in the order of the input. */
export function isomerPairs(rows: IonRow[]): [first: number, second: number][] {
  const families = new Map<string, number[]>();
  for (const [at, { ion, formula, adduct }] of rows.entries()) {
    if (!ion) continue;
    const key = `${formula} ${adduct}`;
    if (!families.has(key)) families.set(key, []);
    families.get(key)!.push(at);
  }
  const count = [...families.values()].reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0);
  if (count > MOST_PAIRS) {
    throw new InputError(
      `The input has ${count} pairs of isomers, and the limit is ${MOST_PAIRS}. Compare fewer at once.`,
    );
  }
  return [...families.values()].flatMap((family) =>
    family.flatMap((first, at) => family.slice(at + 1).map((second): [number, number] => [first, second])),
  );
}

/** The same for stereoisomers. */
export function constitutionOf({ stereocentres, stereobonds, coordinates, ...graph }: Molecule): string {
  return toSmiles(graph);
}
