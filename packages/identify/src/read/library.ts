import { InputError } from '@ccsflow/base';
import { measuredColumn, measuredSpec, otherGases, statedGases, USUAL_GAS } from '@ccsflow/compounds/measured';
import {
  chooseColumn,
  eitherColumn,
  findColumn,
  inGas,
  MissingColumn,
  OWN_PREFIX,
  parseTable,
  saysMeasured,
  usualColumns,
  type ColumnSpec,
  type Source,
  type Table,
} from '@ccsflow/tables';
import { errorModelOf } from '../errors/error-model.ts';
import { isFromSearch } from './belonging.ts';
import { columnsBesides, massColumn, shiftOf } from './cells.ts';
import { columnForEachAdduct } from './column-for-each-adduct.ts';
import type { Entry, Layout } from './entry.ts';
import { ionKindColumns } from './ion-kind.ts';
import { retentionTimes } from './retention-times.ts';
import { rowForEachIon } from './row-for-each-ion.ts';

export interface LibraryOptions {
  librarySheet?: string;
  encoding?: string;
  /** Which values to use, if the library has several gases. */
  gas?: string;
}

export interface Library {
  entries: Entry[];
  gas: string;
  table: Table;
  /** The positions of the columns that are only passed on. */
  passed: number[];
  /** Why a row gave no entry, by its position. */
  problems: Map<number, string>;
  notes: string[];
}

const INCHIKEY_LENGTH = 27;

const optional = (label: string, ...headers: RegExp[]): ColumnSpec => ({ label, headers });

/** A column of `predict`, which has a prefix where the user's table had one of that name. */
const ownColumn = (name: string): ColumnSpec =>
  optional(name, ...[OWN_PREFIX + name, name].map((header) => new RegExp(`^${header.replaceAll('_', '')}$`)));

const columns = {
  ...ionKindColumns,
  adduct: { ...ionKindColumns.adduct, flag: undefined, exact: 'adduct' },
  mz: { ...massColumn, flag: undefined, exact: 'mz', several: true },
  ccs: { ...eitherColumn(measuredSpec, usualColumns.predictedCcs), flag: undefined, exact: 'ccs' },
  name: { ...usualColumns.name, flag: undefined, exact: 'name' },
  smiles: { ...usualColumns.structure, flag: undefined, exact: 'smiles' },
  low: { ...optional('low', /^(?:ccs)?low$/), exact: 'low' },
  high: { ...optional('high', /^(?:ccs)?high$/), exact: 'high' },
  workflow: { ...optional('workflow', /^workflow$/), exact: 'workflow' },
  measured: ownColumn('measured'),
  otherPeaks: ownColumn('other_peaks'),
  formula: { ...eitherColumn(ownColumn('formula'), usualColumns.formula), several: true },
  inchikey: { ...eitherColumn(ownColumn('inchikey'), usualColumns.inchikey), several: true },
  retentionTime: { ...usualColumns.retentionTime, several: true },
};

/** `featureGases` are those that the features' table names. */
export async function readLibrary(
  input: Source,
  options: LibraryOptions,
  featureGases: string[] = [],
): Promise<Library> {
  const { librarySheet: sheet, encoding } = options;
  const table = await parseTable(input, { columns, sheet, encoding, sheetFlag: '--library-sheet' }).catch(
    (error: unknown) => {
      const lacksValues = error instanceof MissingColumn && error.message.includes('found no');
      throw lacksValues ? new InputError(`${error.message} For a list of structures, give --refine.`) : error;
    },
  );
  const { found, source } = table;
  const gas = options.gas ?? commonGas(table, featureGases);
  const strayGases = otherGases(table, gas);
  const layout = layoutOf(table, gas);
  const passed = columnsBesides(table, [...layout.consumed, found.name, found.smiles, found.adduct]);

  // SIRIUS copies each feature's own time to its candidates, which is no evidence for them.
  const times = isFromSearch(table.columns) ? [] : retentionTimes(table);
  const entries: Entry[] = [];
  const problems = new Map<number, string>();
  for (const [at, row] of table.rows.entries()) {
    if (strayGases[at]) continue;
    const cell = (column: number | undefined): string => (column === undefined ? '' : row.cells[column]!);
    for (const values of row.problem ? [{ problem: shiftOf(row)! }] : layout.valuesAt(at)) {
      if ('problem' in values) problems.set(at, values.problem);
      else
        entries.push({
          row: at,
          name: cell(found.name),
          smiles: cell(found.smiles),
          formula: cell(found.formula),
          // The first block alone is the same for stereoisomers.
          inchikey: cell(found.inchikey).length === INCHIKEY_LENGTH ? cell(found.inchikey) : '',
          adduct: values.adduct,
          kind: values.kind,
          mz: values.mz,
          isotope: 0,
          peaks: values.peaks,
          errorModel: errorModelOf(cell(found.workflow)),
          retentionTime: times[at],
        });
    }
  }
  const unusable = [...problems].map(
    ([at, problem]) => `${source}, row ${table.rows[at]!.row} is left out: ${problem}`,
  );
  if (entries.length === 0) {
    throw new InputError([`${source}: no entry has both an m/z and a CCS`, ...unusable.slice(0, 1)].join('\n'));
  }
  return { entries, gas, table, passed, problems, notes: table.notes.concat(unusable) };
}

function layoutOf(table: Table, gas: string): Layout {
  const wide = columnForEachAdduct(table, gas);
  if (wide) return wide;
  // In the usual layout, a second column of m/z or CCS is an ambiguity to refuse.
  chooseColumn({ name: table.source, headers: table.columns, rows: table.rows }, { ...columns.mz, several: false });
  const ccs = measuredColumn(table, columns.ccs, gas);
  if (!saysMeasured(table.columns[ccs]!)) return rowForEachIon({ ...table, found: { ...table.found, ccs } }, gas);
  // A library may have predictions for all its ions, and measurements for some.
  const [predicted = ccs] = findColumn(table.columns, inGas(usualColumns.predictedCcs, gas));
  return rowForEachIon({ ...table, found: { ...table.found, ccs: predicted, measured: ccs } }, gas);
}

/** Cross sections in different gases cannot be compared, so both tables must have the one that is used. */
function commonGas(table: Table, featureGases: string[]): string {
  const stated = statedGases(table, columns.ccs);
  const own = stated.length > 0 ? stated : [USUAL_GAS];
  const common = featureGases.length > 0 ? own.filter((gas) => featureGases.includes(gas)) : own;
  if (common.length === 1) return common[0]!;
  if (common.length > 1)
    throw new InputError(`${table.source} has values for ${common.join(' and ')}. Choose one with --gas.`);
  const library = stated.length > 0 ? `has only ${own.join(' and ')}` : 'names no gas. If it is the same, give --gas';
  throw new InputError(`The features were measured in ${featureGases.join(' and ')}, and ${table.source} ${library}.`);
}
