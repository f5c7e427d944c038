import { InputError, orError, remembered } from '@ccsflow/base';
import { chargeText, parseAdduct, type Ion } from '@ccsflow/chem';
import type { Compound, Compounds } from '../read/compound.ts';
import { readParents, type IonOrError, type Parent, type ParentOrError } from './parents.ts';
import { drawSample } from './sample.ts';

/** One compound with one adduct: a row of the result, before anything is computed. */
export interface IonRow {
  place: string;
  name: string;
  smiles: string;
  adduct: string;
  mz?: number;
  /** Of the molecule, not of the ion. */
  formula?: string;
  /** Å², where the row is to be compared with a measurement. */
  measured?: number;
  /** Rows of the same ion share this object, whose `molecule` is unpacked each time it is read. Absent when `error` says why. */
  ion?: Ion;
  error?: string;
  notes: string[];
  /** The input's other cells, under their own headers. */
  others: Map<string, string>;
}

export interface IonRows {
  rows: IonRow[];
  /** The headers of all `others`. */
  columns: string[];
  notes: string[];
  /** Where the rows are a sample: how many of the input's ions each of theirs stands for. */
  weight?: number;
}

export type IonOptions = {
  /** For rows that have none. */
  adduct?: string[];
  /** Whether a sample of a long table will do. */
  maySample?: boolean;
};

/** An adduct as it was written, with its usual spelling or why it has none. */
type AdductReading = { written: string } & ({ adduct: string } | { error: string });

const defaultAdducts = ['[M+H]+', '[M-H]-', '[M+Na]+'];
const peptideAdducts = ['[M+H]+', '[M+2H]2+', '[M+3H]3+'];

/** A row for each compound and each of its adducts. */
export async function ionsOfCompounds(listed: Compounds, options: IonOptions): Promise<IonRows> {
  const asked = [...new Set((options.adduct ?? []).flatMap(splitAdducts).map(checkedAdduct))];
  const { compounds: all, columns } = listed;
  const notes = [...listed.notes];
  const readCell = remembered((cell: string) => splitAdducts(cell).map(readAdduct));
  const adductsOf = (own: string | undefined, defaults: string[]): AdductReading[] =>
    readCell(own || (asked.length > 0 ? asked : own === undefined ? defaults : []).join());

  const sample = options.maySample ? drawSample(all, ({ adduct }) => adductsOf(adduct, defaultAdducts)) : undefined;
  const compounds = sample?.compounds ?? all;
  const parents = await readParents(compounds);
  const defaulted = new Set<Parent['shorthand']>();
  let isAskedUsed = false;
  const rows = compounds.flatMap((compound, at) => {
    const parent = parents[at]!;
    const own = compound.adduct || (('error' in parent ? undefined : parent.adduct) ?? compound.adduct);
    if (own === undefined && !('error' in parent)) defaulted.add(parent.shorthand);
    isAskedUsed ||= !own;
    return adductsOf(own, 'error' in parent ? [] : defaultsFor(parent)).map((adduct) =>
      rowOf(compound, parent, adduct),
    );
  });

  if (asked.length === 0 && defaulted.size > 0) notes.push(defaultsNote(defaulted));
  if (asked.length > 0 && !isAskedUsed)
    notes.push('--adduct was not used, because every row has an adduct of its own.');
  if (sample) notes.push(sample.note);
  // The input's structure column is kept only if `smiles` does not already say the same.
  const repeated = (column: string): boolean =>
    compounds.some(({ textColumn }) => textColumn === column) &&
    rows.every(({ others, smiles }) => (others.get(column) || smiles) === smiles);
  return { rows, columns: columns.filter((column) => !repeated(column)), notes, weight: sample?.weight };
}

function defaultsNote(kinds: Set<Parent['shorthand']>): string {
  const used = [
    [...kinds].some((kind) => kind !== 'peptide') &&
      `${defaultAdducts.join(', ')}, or the bare ion if it is always charged`,
    kinds.has('peptide') && `${peptideAdducts.join(', ')} for peptides`,
  ];
  return `No --adduct was given: using ${used.filter(Boolean).join(', and ')}.`;
}

function splitAdducts(text: string): string[] {
  const adducts = text.split(/[,;|\n]|(?<=\]\d?[+-])\s+(?=\[)/).map((adduct) => adduct.trim());
  return adducts.some(Boolean) ? adducts.filter(Boolean) : [text];
}

function checkedAdduct(text: string): string {
  const adduct = orError(() => parseAdduct(text));
  if ('error' in adduct) throw new InputError(`--adduct: ${adduct.error}`);
  return adduct.name;
}

function readAdduct(written: string): AdductReading {
  if (written === '') return { written, error: 'The adduct is empty. Fill it in, or give --adduct.' };
  return { written, ...orError(() => ({ adduct: parseAdduct(written).name })) };
}

function rowOf({ place, name, text, inchi, others }: Compound, parent: ParentOrError, reading: AdductReading): IonRow {
  const adduct = 'error' in reading ? reading.written : reading.adduct;
  if ('error' in parent)
    return { place, name, smiles: text ?? inchi ?? '', adduct, error: parent.error, notes: [], others };
  const { formula } = parent.molecule;
  // The user's own spelling is what they will search for, and join on.
  const smiles = text && parent.isAsWritten ? text : parent.molecule.smiles;
  const made = 'error' in reading ? reading : ionOf(parent, adduct);
  if ('error' in made) return { place, name, smiles, adduct, formula, error: made.error, notes: parent.notes, others };
  const notes = made.notes.length > 0 ? parent.notes.concat(made.notes) : parent.notes;
  return { place, name, smiles, adduct: made.ion.adduct, mz: made.mz, formula, ion: made.ion, notes, others };
}

/** `[M]+` of a structure that was written protonated means that ion, not its parent's radical cation. */
function ionOf({ molecule, protons }: Parent, adduct: string): IonOrError {
  const charge = molecule.charge + protons;
  if (protons === 0 || charge === 0 || adduct !== `[M]${chargeText(charge)}`) return molecule.ion(adduct);
  const made = molecule.ion(parseAdduct(`[M${protons > 0 ? '+' : ''}${protons}H]${chargeText(charge)}`).name);
  return 'error' in made ? made : { ...made, notes: [...made.notes, `${adduct} is taken as the ion that was written`] };
}

function defaultsFor({ molecule: { charge }, shorthand }: Parent): string[] {
  if (charge !== 0) return [`[M]${chargeText(charge)}`];
  return shorthand === 'peptide' ? peptideAdducts : defaultAdducts;
}
