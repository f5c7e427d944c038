// A search engine puts some modifications on every peptide, and then leaves them out of its tables. The masses show them.
import { counted } from '@ccsflow/base';
import type { Compound } from '../read/compound.ts';
import { sequenceIn, withListed } from '../read/peptides.ts';
import type { IonRow } from './rows.ts';

const ON_CYSTEINE = ['Carbamidomethyl', 'Propionamide', 'Methylthio', 'Carboxymethyl', 'Nethylmaleimide'];
const ON_AMINES = ['TMT6plex', 'TMTpro', 'iTRAQ4plex', 'Dimethyl'].map((label) => [`${label}@K,N-term`]);
const LABELS = [...ON_AMINES, ['Label:13C(6)15N(2)@K', 'Label:13C(6)15N(4)@R']];

/** The commonest first. */
const USUALLY_FIXED = [
  ...ON_CYSTEINE.map((name) => [`${name}@C`]),
  ...LABELS.flatMap((label) => [label, ['Carbamidomethyl@C', ...label]]),
];

type Read = (compound: Compound) => IonRow[];

/** The rows of all compounds. A peptide gets the usual fixed modification that makes its row agree with itself. */
export function withFixedModifications(compounds: Compound[], read: Read): { rows: IonRow[]; note?: string } {
  const shown = new Set<string>();
  let hasFreeThiolByMass = false;
  const rows = compounds.map((compound) => {
    const asWritten = read(compound);
    if (!hasMass(compound) || sequenceIn(compound.notation) === undefined) return asWritten;
    if (!asWritten.some(({ contradicted }) => contradicted)) {
      hasFreeThiolByMass ||= hasFreeThiol(compound);
      return asWritten;
    }
    for (const fixed of USUALLY_FIXED.filter(([first]) => hasFreeThiol(compound) || !first!.endsWith('@C'))) {
      const modified = rowsWith(fixed, compound, read, "the row's own mass needs it");
      if (!modified) continue;
      for (const rule of fixed) shown.add(rule);
      return modified;
    }
    return asWritten;
  });

  // A row without a mass is like the others of its table, if those all say the same.
  const gaps = [...compounds.keys()].filter((at) => compounds[at]!.stated && !hasMass(compounds[at]!));
  const places = [...shown].map((rule) => rule.split('@')[1]);
  if (shown.size > 0 && !hasFreeThiolByMass && new Set(places).size === places.length) {
    const reason = "the other rows' masses need it";
    for (const at of gaps) rows[at] = rowsWith([...shown], compounds[at]!, read, reason) ?? rows[at]!;
    if (places.includes('C')) return { rows: rows.flat() };
  }
  const { length } = gaps.filter((at) => hasFreeThiol(compounds[at]!));
  const note = `The cysteines of ${counted(length, 'peptide')} are free. If they were alkylated, give --fixed Carbamidomethyl@C.`;
  return { rows: rows.flat(), ...(length > 0 && { note }) };
}

function hasMass({ stated }: Compound): boolean {
  return (stated?.mz ?? stated?.mass ?? stated?.formula) !== undefined;
}

/** A C that neither has a tag nor is part of one. */
function hasFreeThiol({ notation }: Compound): boolean {
  return /(?<![[(][^\])]*)C(?![[(a-z])/.test(sequenceIn(notation) ?? '');
}

/** Undefined if the modifications change nothing, or leave a fault. */
function rowsWith(fixed: string[], compound: Compound, read: Read, reason: string): IonRow[] | undefined {
  const { notation } = withListed(compound.notation ?? '', { fixed });
  if (!notation || notation === compound.notation) return undefined;
  const rows = read({ ...compound, notation });
  if (rows.some(({ error }) => error)) return undefined;
  const note = `${fixed.join(' and ')} was applied, because ${reason}`;
  const name = compound.name === sequenceIn(compound.notation) ? sequenceIn(notation)! : compound.name;
  return rows.map((row) => ({ ...row, name, notes: [...row.notes, note] }));
}
