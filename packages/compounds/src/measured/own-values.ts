import { counted, grouped, InputError, orError } from '@ccsflow/base';
import { parseAdduct, toSmiles, type Gas } from '@ccsflow/chem';
import { parseTable, usualColumns, type Source, type Table } from '@ccsflow/tables';
import { loadInchikeys } from '../inchi/key.ts';
import { ionsOfCompounds } from '../ions/ions.ts';
import type { IonRow } from '../ions/rows.ts';
import type { ReadOptions } from '../read/compound.ts';
import { compoundsOfSource } from '../read/source.ts';
import { crossSections, measuredColumn, measuredSpec, otherGases, positiveNumbers } from './columns.ts';
import { quantile } from './quantile.ts';

type Options = ReadOptions & { adduct?: string[] };

/** Says which ion a row is about. Undefined where that cannot be told. */
type Identify = (row: Pick<IonRow, 'name' | 'adduct' | 'ion'> & { inchikey?: string }) => string | undefined;

const byStructure: Identify = ({ ion }) => ion && `${toSmiles(ion.molecule)} ${ion.adduct}`;
const byInchikey: Identify = ({ inchikey, adduct }) => (inchikey ? `${inchikey.toUpperCase()} ${adduct}` : undefined);
const byName: Identify = ({ name, adduct }) => (name ? `${name.toLowerCase()} ${adduct}` : undefined);

const columns = {
  ccs: { ...measuredSpec, flag: undefined },
  structure: { ...usualColumns.structure, flag: undefined },
  name: { ...usualColumns.name, flag: undefined },
  adduct: { ...usualColumns.adduct, flag: undefined },
  inchikey: { ...usualColumns.inchikey, flag: undefined },
};

/** Values further apart than this share are not of one peak. Laboratories differ by a fifth as much. */
const AGREEMENT = 0.05;

export interface MeasuredValues {
  /** Gives the row the median of the values for its ion. */
  addTo(row: IonRow): void;
  /** What the user should know, once this many rows have been gone through. */
  notes(rows: number): string[];
}

/** Reads a laboratory's values. The table names an ion by a structure, or else by an InChIKey or a name. */
export async function readMeasuredValues(source: Source, gas: Gas, options: Options): Promise<MeasuredValues> {
  const path = source.name;
  const table = await parseTable(source, { columns, encoding: options.encoding });
  const { found } = table;
  if (found.adduct === undefined && options.adduct?.length !== 1) {
    throw new InputError(`${path}: a measured value needs exactly one adduct, in a column or by --adduct`);
  }
  const identify = found.structure !== undefined ? byStructure : found.inchikey !== undefined ? byInchikey : byName;
  const measurements = identify === byStructure ? await ionsOf(source, table, options) : labelsOf(table, options);
  const column = measuredColumn(table, columns.ccs, gas);
  const [readings, areaAt] = [positiveNumbers(table, column, 'CCS'), crossSections(table, column, gas)];
  const strayGases = otherGases(table, gas);

  const notes = [...table.notes];
  const valuesOf = new Map<string, { at: number; place: string }[]>();
  for (const [at, { row, problem }] of table.rows.entries()) {
    const [measurement, value, place] = [measurements[at]!, readings[at]!, `${path}, row ${row}`];
    if (strayGases[at]) continue;
    const key = identify(measurement);
    const fault =
      problem ?? measurement.error ?? (key === undefined ? 'it has no structure, InChIKey or name' : undefined);
    if (fault || typeof value !== 'number')
      notes.push(`${place} is left out: ${fault ?? (value as { problem: string }).problem}`);
    else valuesOf.set(key!, [...(valuesOf.get(key!) ?? []), { at, place }]);
  }

  const inchikeyOf = identify === byInchikey ? await loadInchikeys() : undefined;
  let given = 0;
  function addTo(row: IonRow): void {
    const values = row.ion && valuesOf.get(identify({ ...row, inchikey: inchikeyOf?.(row) }) ?? '');
    if (!values) return;
    const ion = { mz: row.mz!, charge: parseAdduct(row.adduct).charge };
    const areas = values.flatMap(({ at, place }) => {
      const ccs = areaAt(at, ion);
      if (typeof ccs !== 'number') notes.push(`${place} is left out: ${ccs.problem}`);
      return typeof ccs === 'number' ? [ccs] : [];
    });
    row.measured = consensusOf(areas);
    if (row.measured !== undefined) given++;
    else if (areas.length > 0) {
      const disagreement = `its measured values disagree (${areas.join(', ')}), so none is used`;
      row.notes = [...row.notes, disagreement];
      notes.push(`${values[0]!.place}: ${disagreement}`);
    }
  }
  return {
    addTo,
    notes: (rows) => [
      `${path} has a value in ${gas} for ${grouped(given)} of ${counted(rows, 'row')}.`,
      ...new Set(notes),
    ],
  };
}

/** The median of the values that agree with each other, if those are the most. */
function consensusOf(areas: number[]): number | undefined {
  const clusters = areas.map((least) => areas.filter((ccs) => ccs >= least && ccs <= least * (1 + AGREEMENT)));
  const [largest = []] = clusters.sort((a, b) => b.length - a.length);
  return largest.length > areas.length / 2 ? quantile(largest, 0.5)! : undefined;
}

type Measurement = Parameters<Identify>[0] & { error?: string | undefined };

/** One for each row of the table. */
async function ionsOf(source: Source, { rows }: Table, options: Options): Promise<Measurement[]> {
  const { adduct, encoding, fixed } = options;
  // The options name the other table's columns, but a kind of column that is set aside is so in both.
  const setAside = Object.entries(options).filter(([name, value]) => value === '' && name !== 'adductColumn');
  const listed = await compoundsOfSource(source, { encoding, fixed, ...Object.fromEntries(setAside) });
  const byPlace = new Map<string, Measurement>();
  for (const row of (await ionsOfCompounds(listed, { adduct })).rows) {
    byPlace.set(
      row.place,
      byPlace.has(row.place) ? { ...row, error: 'a measured value needs exactly one adduct' } : row,
    );
  }
  return rows.map(({ row }) => byPlace.get(`${source.name}, row ${row}`) ?? { name: '', adduct: '' });
}

function labelsOf({ rows, found }: Table, options: Options): Measurement[] {
  return rows.map(({ cells }) => {
    const written = cells[found.adduct ?? -1] || (options.adduct?.length === 1 ? options.adduct[0]! : '');
    const adduct = orError(() => ({ adduct: parseAdduct(written).name }));
    return { name: cells[found.name ?? -1] ?? '', inchikey: cells[found.inchikey ?? -1], adduct: written, ...adduct };
  });
}
