import { join } from 'node:path';
import { InputError, NodeFailure } from '@ccsflow/base';
import {
  describeIon,
  formula,
  fromLipidName,
  fromSequence,
  fromSmiles,
  neighbours,
  parseAdduct,
  standardise,
  toSmiles,
  type Gas,
  type Molecule,
} from '@ccsflow/chem';
import { profileOf, subjectOfParent, type Profile } from '@ccsflow/model/parts';
import { readTable } from '@ccsflow/tables/files';

/** Each table of measured values, with the set that it belongs to and the column that holds its compounds. */
const TABLES = {
  small: ['small', 'smiles'],
  'more-small': ['small', 'smiles'],
  lipids: ['lipids', 'name'],
  peptides: ['peptides', 'sequence'],
  'more-peptides': ['peptides', 'sequence'],
  'helium-and-nitrogen': ['helium-and-nitrogen', 'smiles'],
} as const;

const MZ_TOLERANCE = 0.1;

/** A row of one of those tables. */
export interface TableRow {
  table: string;
  set: string;
  source: string;
  instrument: string;
  name: string;
  /** The compound as the table writes it. */
  input: string;
  inchikey: string;
  adduct: string;
  gas: Gas;
  measured: number;
  /** Rows that share it stay on one side of every split. */
  skeleton: string;
  /** Whether the table's m/z is not that of the ion that it names. Such a row is scored, but not fitted. */
  isMisnamed?: boolean;
  /** Absent if ccsflow refuses the row, which then counts as a miss. Rows of one ion share the object. */
  ion?: TableIon;
  error?: string;
}

export type Measurement = TableRow & { ion: TableIon };

export interface TableIon {
  smiles: string;
  /** The parent's. */
  formula: string;
  /** Its rings and what links them, by their elements and connections. Empty if it has no ring. */
  scaffold: string;
  mz: number;
  profile: Profile;
}

interface Compound {
  molecule: Molecule;
  smiles: string;
  /** Compounds that share any of these have one skeleton. */
  aliases: string[];
}

export async function readMeasured(folder: string): Promise<TableRow[]> {
  const compounds = new Map<string, Compound>();
  const ions = new Map<string, TableIon>();
  const skeletons = new Skeletons();
  const rows: TableRow[] = [];
  for (const [name, [set, column]] of Object.entries(TABLES)) {
    const table = await readTable(join(folder, `${name}.csv`), { columns: {} });
    for (const { cells } of table.rows) {
      const cell = (header: string) => cells[table.columns.indexOf(header)] ?? '';
      const input = cell(column);
      const row: TableRow = {
        table: name,
        set,
        source: cell('source'),
        instrument: cell('instrument'),
        name: cell('name') || input,
        input,
        inchikey: cell('inchikey'),
        adduct: cell('adduct'),
        gas: (cell('gas') || 'N2') as Gas,
        measured: Number(cell('ccs')),
        skeleton: input,
      };
      rows.push(row);
      try {
        const compound = kept(compounds, input, () => compoundOf(column, input));
        row.skeleton = skeletons.join([row.inchikey.slice(0, 14), ...compound.aliases].filter(Boolean));
        row.adduct = parseAdduct(row.adduct).name;
        row.ion = kept(ions, `${compound.smiles} ${row.adduct}`, () => ionOf(compound, row.adduct));
        row.isMisnamed = cell('mz') !== '' && Math.abs(Number(cell('mz')) - row.ion.mz) > MZ_TOLERANCE;
      } catch (error) {
        if (!(error instanceof InputError || error instanceof NodeFailure)) throw error;
        row.error = error.message;
      }
    }
  }
  for (const row of rows) row.skeleton = skeletons.nameOf(row.skeleton);
  return rows;
}

/** A structure may lie in two tables under different names, and must not be on both sides of a split. */
export class Skeletons {
  readonly #joinedTo = new Map<string, string>();

  nameOf(alias: string): string {
    const next = this.#joinedTo.get(alias) ?? alias;
    return next === alias ? alias : this.nameOf(next);
  }

  /** Makes one skeleton of all these, which keeps the name that one of them already had. */
  join(aliases: string[]): string {
    const name = this.nameOf(aliases.find((alias) => this.#joinedTo.has(alias)) ?? aliases[0]!);
    for (const alias of aliases) this.#joinedTo.set(this.nameOf(alias), name);
    return name;
  }
}

function kept<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

function compoundOf(column: string, input: string): Compound {
  const lipid = column === 'name' ? fromLipidName(input) : undefined;
  const written = lipid?.molecule ?? (column === 'sequence' ? fromSequence(input).molecule : fromSmiles(input));
  const { molecule } = standardise(written, { largest: true });
  const { stereocentres, stereobonds, isotopes, ...flat } = molecule;
  // Most names do not tell the lipids of one class and formula apart. A peptide goes with its modified forms.
  const kin = lipid ? `${lipid.lipidClass} ${formula(flat)}` : column === 'sequence' && input.replace(/\[.*?\]|-/g, '');
  return { molecule, smiles: toSmiles(molecule), aliases: [kin || '', toSmiles(flat)] };
}

function ionOf({ molecule, smiles }: Compound, adduct: string): TableIon {
  return {
    smiles,
    formula: formula(molecule),
    scaffold: scaffoldOf(molecule),
    mz: describeIon(molecule, adduct).mz,
    profile: profileOf(subjectOfParent(molecule, adduct)),
  };
}

function scaffoldOf(molecule: Molecule): string {
  const adjacent = neighbours(molecule).map((around) => new Set(around));
  const ends = [...adjacent.keys()].filter((atom) => adjacent[atom]!.size === 1);
  for (const end of ends) {
    for (const next of adjacent[end]!) {
      adjacent[next]!.delete(end);
      if (adjacent[next]!.size === 1) ends.push(next);
    }
    adjacent[end]!.clear();
  }
  return adjacent
    .flatMap(({ size }, atom) => (size > 0 ? `${molecule.elements[atom]}${size}` : []))
    .sort()
    .join('');
}
