import { InputError, remembered } from '@ccsflow/base';
import { standardForm, toSmiles, type Ion } from '@ccsflow/chem';
import type { IonRow } from '@ccsflow/compounds';
import { group, sum } from 'd3-array';
import type { Relation } from './verdict.ts';

const MOST_PAIRS = 500_000;

/** The positions of the rows that have the same formula and adduct, two by two, in the order of the input. */
export function isomerPairs(rows: IonRow[]): [first: number, second: number][] {
  const readable = [...rows.keys()].filter((at) => rows[at]!.ion);
  const families = group(readable, (at) => `${rows[at]!.formula} ${rows[at]!.adduct}`);
  const count = sum(families.values(), ({ length }) => (length * (length - 1)) / 2);
  if (count > MOST_PAIRS) {
    throw new InputError(
      `The input has ${count} pairs of isomers, and the limit is ${MOST_PAIRS}. Compare fewer at once.`,
    );
  }
  return [...families.values()].flatMap((family) =>
    family.flatMap((first, at) => family.slice(at + 1).map((second): [number, number] => [first, second])),
  );
}

/** Makes a judge of how two isomers differ, which looks at each ion once. */
export function relationFinder(): (first: Ion, second: Ion) => Relation {
  const keysOf = remembered((ion: Ion) => {
    const { molecule } = standardForm(ion.molecule);
    const { stereocentres, stereobonds, coordinates, ...graph } = molecule;
    return { identity: toSmiles(molecule), constitution: toSmiles(graph) };
  });
  return (first, second) => {
    const [a, b] = [keysOf(first), keysOf(second)];
    if (a.identity === b.identity) return 'identical';
    return a.constitution === b.constitution ? 'stereo' : 'constitutional';
  };
}
