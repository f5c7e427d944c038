import { join } from 'node:path';
import {
  describeIon,
  formula,
  fromLipidName,
  fromSequence,
  fromSmiles,
  parseAdduct,
  standardise,
  toSmiles,
  type Gas,
  type Molecule,
} from '@ccsflow/chem';
import { InputError, NodeFailure } from '@ccsflow/core';
import { profileOf, subjectOfParent, type Profile } from '@ccsflow/model/parts';
import { readTable } from '@ccsflow/tables/files';

/** Each table of measured values, with the column that holds its compounds. */
const SETS = { small: 'smiles', lipids: 'name', peptides: 'sequence', 'helium-and-nitrogen': 'smiles' };

const MZ_TOLERANCE = 0.1;

/** A row of one of those tables. */
export interface TableRow {
  set: string;
  source: string;
  isDriftTube: boolean;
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
  mz: number;
  profile: Profile;
}

interface Compound {
  molecule: Molecule;
  smiles: string;
  skeleton: string;
}

export async function readMeasured(folder: string): Promise<TableRow[]> {
  const compounds = new Map<string, Compound>();
  const ions = new Map<string, TableIon>();
  const skeletons = new Map<string, string>();
  const rows: TableRow[] = [];
  for (const [set, column] of Object.entries(SETS)) {
    const table = await readTable(join(folder, `${set}.csv`), { columns: {} });
    for (const { cells } of table.rows) {
      const cell = (name: string) => cells[table.columns.indexOf(name)] ?? '';
      const input = cell(column);
      const row: TableRow = {
        ...{ set, source: cell('source'), isDriftTube: cell('instrument') === 'DT', name: cell('name') || input },
        ...{ input, adduct: cell('adduct'), gas: (cell('gas') || 'N2') as Gas, measured: Number(cell('ccs')) },
        ...{ inchikey: cell('inchikey'), skeleton: input },
      };
      rows.push(row);
      try {
        const compound = kept(compounds, input, () => compoundOf(column, input));
        // A compound that two tables hold keeps the name that the first gave its skeleton.
        row.skeleton = kept(skeletons, compound.skeleton, () => row.inchikey.slice(0, 14) || compound.skeleton);
        row.adduct = parseAdduct(row.adduct).name;
        row.ion = kept(ions, `${compound.smiles} ${row.adduct}`, () => ionOf(compound, row.adduct));
        row.isMisnamed = cell('mz') !== '' && Math.abs(Number(cell('mz')) - row.ion.mz) > MZ_TOLERANCE;
      } catch (error) {
        if (!(error instanceof InputError || error instanceof NodeFailure)) throw error;
        row.error = error.message;
      }
    }
  }
  return rows;
}

function kept<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

function compoundOf(column: string, input: string): Compound {
  const lipid = column === 'name' ? fromLipidName(input) : undefined;
  const written = lipid?.molecule ?? (column === 'sequence' ? fromSequence(input).molecule : fromSmiles(input));
  const { molecule } = standardise(written);
  const { stereocentres, stereobonds, isotopes, ...flat } = molecule;
  const smiles = toSmiles(molecule);
  // Lipids of one class and sum composition count as one skeleton, because most names do not tell them apart.
  if (lipid) return { molecule, smiles, skeleton: `${lipid.lipidClass} ${formula(flat)}` };
  return { molecule, smiles, skeleton: column === 'sequence' ? input : toSmiles(flat) };
}

function ionOf({ molecule, smiles }: Compound, adduct: string): TableIon {
  return {
    smiles,
    formula: formula(molecule),
    mz: describeIon(molecule, adduct).mz,
    profile: profileOf(subjectOfParent(molecule, adduct)),
  };
}
