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

/** Gives a peptide the usual fixed modification that makes its row agree with itself. `note` is of the rows so far. */
export function withFixedModifications(
  compounds: Iterable<Compound>,
  read: Read,
): { rowsOf: Read; note(): string | undefined } {
  let ofTable: string[] | undefined;
  let withFreeThiols = 0;
  function rowsOf(compound: Compound): IonRow[] {
    if (!isPeptideInTable(compound)) return read(compound);
    if (hasMass(compound)) return rowsByMass(compound, read).rows;
    // A row without a mass is like the others of its table.
    ofTable ??= agreedModifications(compounds, read);
    if (hasFreeThiol(compound) && !ofTable.some((rule) => rule.endsWith('@C'))) withFreeThiols++;
    return rowsWith(ofTable, compound, read, "the other rows' masses need it") ?? read(compound);
  }
  const note = (): string | undefined =>
    withFreeThiols > 0
      ? `The cysteines of ${counted(withFreeThiols, 'peptide')} are free. If they were alkylated, give --fixed Carbamidomethyl@C.`
      : undefined;
  return { rowsOf, note };
}

/** `fixed` is what the mass shows: none if it fits as written, and undefined if nothing fits. */
function rowsByMass(peptide: Compound, read: Read): { rows: IonRow[]; fixed?: string[] } {
  const asWritten = read(peptide);
  if (!asWritten.some(({ contradicted }) => contradicted)) return { rows: asWritten, fixed: [] };
  for (const fixed of USUALLY_FIXED.filter(([first]) => hasFreeThiol(peptide) || !first!.endsWith('@C'))) {
    const rows = rowsWith(fixed, peptide, read, "the row's own mass needs it");
    if (rows) return { rows, fixed };
  }
  return { rows: asWritten };
}

/** Those that the table's masses show, if they all say the same. */
function agreedModifications(compounds: Iterable<Compound>, read: Read): string[] {
  const shown = new Set<string>();
  for (const compound of compounds) {
    const { fixed } = isPeptideInTable(compound) && hasMass(compound) ? rowsByMass(compound, read) : {};
    if (fixed?.length === 0 && hasFreeThiol(compound)) return [];
    for (const rule of fixed ?? []) shown.add(rule);
  }
  const places = new Set([...shown].map((rule) => rule.split('@')[1]));
  return places.size === shown.size ? [...shown] : [];
}

function isPeptideInTable({ stated, notation }: Compound): boolean {
  return stated !== undefined && sequenceIn(notation) !== undefined;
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
