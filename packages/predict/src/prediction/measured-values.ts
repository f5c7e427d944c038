import { findGas, parseAdduct, toSmiles, type Gas } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { numbersOf, usualColumns, type Table } from '@ccsflow/tables';
import { readSource, readTable } from '@ccsflow/tables/files';
import type { ReadOptions } from '../compounds/compound.ts';
import { ccsColumnSpec, crossSectionOf, unitOfHeader } from '../mobility-columns.ts';
import { orError } from '../or-error.ts';
import { quantile } from '../quantile.ts';
import { counted } from '../wording.ts';
import { loadInchikeys } from './inchikey.ts';
import { readIons, type IonRow } from './ions.ts';

type Options = Pick<ReadOptions, 'encoding' | 'announce'> & { adduct?: string[] };

/** Says which ion a row is about. Undefined where that cannot be told. */
type Identify = (row: Pick<IonRow, 'name' | 'adduct' | 'ion'> & { inchikey?: string }) => string | undefined;

const byStructure: Identify = ({ ion }) => ion && `${toSmiles(ion.molecule)} ${ion.adduct}`;
const byInchikey: Identify = ({ inchikey, adduct }) => (inchikey ? `${inchikey.toUpperCase()} ${adduct}` : undefined);
const byName: Identify = ({ name, adduct }) => (name ? `${name.toLowerCase()} ${adduct}` : undefined);

const columns = {
  ccs: { ...ccsColumnSpec, flag: undefined, required: true },
  structure: { ...usualColumns.structure, flag: undefined },
  name: { ...usualColumns.name, flag: undefined },
  adduct: { ...usualColumns.adduct, flag: undefined },
  inchikey: { label: 'InChIKey', headers: [/^inchikey$/] },
  gas: usualColumns.gas,
};

/**
 * Gives each row the median of a laboratory's values for its ion, which the table names by a structure, or else by an
 * InChIKey or a name. Returns what the user should know.
 */
export async function addMeasuredValues(rows: IonRow[], path: string, gas: Gas, options: Options): Promise<string[]> {
  const table = await readTable(await readSource(path), { columns, encoding: options.encoding });
  const { found } = table;
  if (found.adduct === undefined && options.adduct?.length !== 1) {
    throw new InputError(`${path}: a measured value needs exactly one adduct, in a column or by --adduct`);
  }
  const identify = found.structure !== undefined ? byStructure : found.inchikey !== undefined ? byInchikey : byName;
  const measurements = identify === byStructure ? await ionsOf(path, table, options) : labelsOf(table, options);
  const readings = numbersOf(table, found.ccs!);
  const unit = unitOfHeader(table.columns[found.ccs!]!);

  const notes = [...table.notes];
  const valuesOf = new Map<string, { value: number; place: string }[]>();
  for (const [at, { row, cells, problem }] of table.rows.entries()) {
    const [measurement, value, place] = [measurements[at]!, readings[at]!, `${path}, row ${row}`];
    const stated = cells[found.gas ?? -1];
    if (stated && findGas(stated) !== gas) continue;
    const key = identify(measurement);
    const fault =
      problem ?? measurement.error ?? (key === undefined ? 'it has no structure, InChIKey or name' : undefined);
    if (fault || typeof value !== 'number')
      notes.push(`${place} is left out: ${fault ?? (value as { problem: string }).problem}`);
    else valuesOf.set(key!, [...(valuesOf.get(key!) ?? []), { value, place }]);
  }

  const inchikeyOf = identify === byInchikey ? await loadInchikeys() : undefined;
  let given = 0;
  for (const row of rows) {
    const values = row.ion && valuesOf.get(identify({ ...row, inchikey: inchikeyOf?.(row) }) ?? '');
    if (!values) continue;
    const ion = { mz: row.mz!, charge: parseAdduct(row.adduct).charge };
    const areas = values.flatMap(({ value, place }) => {
      const ccs = crossSectionOf(value, unit, ion, gas);
      if (typeof ccs !== 'number') notes.push(`${place} is left out: ${ccs.problem}`);
      return typeof ccs === 'number' ? [ccs] : [];
    });
    if (areas.length === 0) continue;
    row.measured = quantile(areas, 0.5)!;
    given++;
  }
  return [`${path} has a value in ${gas} for ${given} of ${counted(rows.length, 'row')}.`, ...new Set(notes)];
}

type Measurement = Parameters<Identify>[0] & { error?: string | undefined };

/** One for each row of the table. */
async function ionsOf(path: string, { rows }: Table, { adduct, encoding, announce }: Options): Promise<Measurement[]> {
  const byPlace = new Map<string, Measurement>();
  for (const row of (await readIons([path], { adduct, encoding, announce })).rows) {
    byPlace.set(
      row.place,
      byPlace.has(row.place) ? { ...row, error: 'a measured value needs exactly one adduct' } : row,
    );
  }
  return rows.map(({ row }) => byPlace.get(`${path}, row ${row}`) ?? { name: '', adduct: '' });
}

function labelsOf({ rows, found }: Table, options: Options): Measurement[] {
  return rows.map(({ cells }) => {
    const written = cells[found.adduct ?? -1] || (options.adduct?.length === 1 ? options.adduct[0]! : '');
    const adduct = orError(() => ({ adduct: parseAdduct(written).name }));
    return { name: cells[found.name ?? -1] ?? '', inchikey: cells[found.inchikey ?? -1], adduct: written, ...adduct };
  });
}
