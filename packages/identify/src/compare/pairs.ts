import { InputError, remembered } from '@ccsflow/base';
import { parseAdduct, standardForm, toSmiles, type Ion } from '@ccsflow/chem';
import type { IonRow } from '@ccsflow/compounds';
import { ascending, groups, sort } from 'd3-array';

const MOST_PAIRS = 500_000;

/** How two ions differ. Spellings of one molecule, and mirror images, are `identical`. */
export type Relation = 'isobar' | 'constitutional' | 'stereo' | 'identical';

export type Positions = [first: number, second: number];

type PairedRow = Pick<IonRow, 'ion' | 'formula' | 'adduct' | 'mz'>;

/** The rows with the same formula and adduct, or else with the same charge and an m/z within `ppm`, two by two. */
export function pairsAmong(rows: PairedRow[], ppm?: number): Positions[] {
  const chargeOf = remembered((adduct: string) => parseAdduct(adduct).charge);
  const familyOf = ({ formula, adduct }: PairedRow) => (ppm === undefined ? `${formula} ${adduct}` : chargeOf(adduct));
  const readable = [...rows.keys()].filter((at) => rows[at]!.ion);
  const ratio = ppm === undefined ? Infinity : 1 + 1e-6 * ppm;
  const pairs: Positions[] = [];
  for (const [, family] of groups(readable, (at) => familyOf(rows[at]!))) {
    const byMz = sort(family, (at) => rows[at]!.mz);
    for (const [place, first] of byMz.entries()) {
      for (let next = place + 1; next < byMz.length && rows[byMz[next]!]!.mz! <= rows[first]!.mz! * ratio; next++) {
        pairs.push([Math.min(first, byMz[next]!), Math.max(first, byMz[next]!)]);
      }
      if (pairs.length > MOST_PAIRS)
        throw new InputError(`The input has over ${MOST_PAIRS} pairs, which is the limit. Compare fewer at once.`);
    }
  }
  return pairs.sort((a, b) => ascending(a[0], b[0]) || ascending(a[1], b[1]));
}

/** Makes a judge of how two ions differ, which looks at each once. */
export function relationFinder(): (first: PairedRow, second: PairedRow) => Relation {
  const keysOf = remembered((ion: Ion) => {
    const { molecule } = standardForm(ion.molecule);
    const { stereocentres, stereobonds, coordinates, ...graph } = molecule;
    return { identity: toSmiles(molecule), constitution: toSmiles(graph) };
  });
  return (first, second) => {
    if (first.formula !== second.formula || first.adduct !== second.adduct) return 'isobar';
    const [a, b] = [keysOf(first.ion!), keysOf(second.ion!)];
    if (a.identity === b.identity) return 'identical';
    return a.constitution === b.constitution ? 'stereo' : 'constitutional';
  };
}
