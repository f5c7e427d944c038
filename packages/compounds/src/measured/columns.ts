// How every command reads a column of cross sections or mobilities: its gas, its unit, and what is possible.
import { findGas, inverseK0Of, possibleCrossSections, type Gas } from '@ccsflow/chem';
import { InputError, remembered } from '@ccsflow/base';
import {
  chooseColumn,
  eitherColumn,
  findColumn,
  fitsColumn,
  gasOfCell,
  gasOfHeader,
  isTimeHeader,
  parseNumbers,
  unitOfHeader,
  usualColumns,
  type ColumnSpec,
  type MobilityUnit,
  type Reading,
} from '@ccsflow/tables';

/** That of a value of which nothing says otherwise. */
export const USUAL_GAS = 'N2';

/** Cross sections, or else mobilities. Several may fit, until `measuredColumn` has chosen by the gas. */
export const measuredSpec: ColumnSpec = {
  ...eitherColumn(usualColumns.ccs, usualColumns.mobility),
  required: true,
  several: true,
};

/** A table, or the other cells of a list of ions. */
export interface Cells {
  source: string;
  columns: string[];
  rows: { cells: string[] }[];
  separator?: string | undefined;
}

/** The charge may be unknown. */
export interface MobileIon {
  mz: number;
  charge?: number | undefined;
}

/** As it was written, since a mobility gives a cross section only with the ion's charge. */
export interface Measurement {
  value: number;
  unit: MobilityUnit;
}

/** The gases that a table names, in a column or in its headers of cross sections. */
export function statedGases(table: Cells, spec: ColumnSpec): string[] {
  const ofHeaders = [...gasesOfHeaders(table, spec).values()];
  return [...new Set([...ofHeaders, ...gasesOfRows(table)])].filter((gas) => gas !== undefined);
}

function gasesOfRows({ source: name, columns: headers, rows }: Cells): (string | undefined)[] {
  const column = chooseColumn({ name, headers, rows }, { ...usualColumns.gas, exact: 'gas' });
  const gasOf = remembered(gasOfCell);
  return column === undefined ? [] : rows.map(({ cells }) => gasOf(cells[column]!));
}

/** Of "CCS" and "CCS (He)" side by side, the first is in the usual gas. */
function gasesOfHeaders({ columns }: Cells, spec: ColumnSpec): Map<string, string | undefined> {
  const isSettled = spec.chosen !== undefined || columns.includes(spec.exact ?? '');
  const headers = isSettled
    ? findColumn(columns, spec).map((at) => columns[at]!)
    : columns.filter((header) => fitsColumn(header, spec));
  const unnamed = headers.some(gasOfHeader) ? USUAL_GAS : undefined;
  return new Map(headers.map((header) => [header, gasOfHeader(header) ?? unnamed]));
}

/** For each row that is not in `gas`, the gas that it is in. Beside an unusual gas, an empty cell says too little. */
export function otherGases(table: Cells, gas: string): (string | undefined)[] {
  const gases = gasesOfRows(table);
  const blank = gases.some((stated) => stated && stated !== USUAL_GAS) ? 'an unstated gas' : gas;
  return gases.map((stated = blank) => (stated === gas ? undefined : stated));
}

/** The position of the column that is in `gas`. Refuses a table that has nothing in it. */
export function measuredColumn(table: Cells, spec: ColumnSpec, gas: string): number {
  const { source, columns, rows } = table;
  const gases = gasesOfHeaders(table, spec);
  const inGas = columns.map((header) => ((gases.get(header) ?? gas) === gas ? header : ''));
  const stated = statedGases(table, spec);
  const hasColumn = findColumn(inGas, spec).length > 0;
  if (stated.length > 0 && !(stated.includes(gas) && (hasColumn || gases.size === 0))) {
    const others = stated.filter((other) => other !== gas).join(' and ');
    throw new InputError(`${source} has no values for ${gas}, only for ${others}.`);
  }
  const column = chooseColumn({ name: source, headers: inGas, rows }, { ...spec, several: false })!;
  if (!isTimeHeader(columns[column]!)) return column;
  throw new InputError(
    `${source}: "${columns[column]}" holds times, not cross sections. Convert them with the instrument's calibration.`,
  );
}

/** The numbers of a column that must be above zero. Programs write 0 or -1 for a missing one. */
export function positiveNumbers(table: Cells, column: number | undefined, label: string): Reading[] {
  if (column === undefined) return [];
  const texts = table.rows.map(({ cells }) => cells[column]!);
  return parseNumbers(texts, table.columns[column]!, table.separator).map((reading) =>
    typeof reading === 'number' && reading <= 0 ? { problem: `the ${label} is ${reading}` } : reading,
  );
}

/** Makes a reader of a column in Å², whatever its header says the unit is. */
export function crossSections(
  table: Cells,
  column: number | undefined,
  gas: string,
): (row: number, ion: MobileIon) => Reading {
  const absent = { problem: 'there is no such column' };
  if (column === undefined) return () => absent;
  const unit = unitOfHeader(table.columns[column]!);
  const values = positiveNumbers(table, column, 'CCS');
  return (row, ion) => {
    const value = values[row]!;
    return typeof value === 'number' ? crossSectionOf({ value, unit }, ion, gas) : value;
  };
}

/** A measured value in Å², or why no instrument could give it for this ion. */
export function crossSectionOf(measurement: Measurement, ion: MobileIon, gas: string): Reading {
  const ccs = inSquareAngstroms(measurement, ion, gas);
  const [least, largest] = possibleCrossSections(ion, modelledGas(gas));
  if (ccs >= least && ccs <= largest) return ccs;
  const { value, unit } = measurement;
  if (unit === '1/K0') return { problem: `${value} is no 1/K0 in Vs/cm² for this ion in ${gas}` };
  if (unit === 'K0') return { problem: `${value} is no K0 in cm²/Vs for this ion in ${gas}` };
  const limit = ccs < least ? `at least ${least}` : `at most ${Math.round(largest)}`;
  const advice = ccs < least ? '. If it is in another gas or unit, or is 1/K0, say so in the header' : '';
  return { problem: `${value} is no cross section in ${unit}: in ${gas}, this ion has ${limit} Å²${advice}` };
}

export function inSquareAngstroms({ value, unit }: Measurement, { mz, charge = 1 }: MobileIon, gas: string): number {
  if (unit === 'Å²') return value;
  if (unit === 'nm²') return Number((value * 100).toPrecision(12));
  // 1/K0 is proportional to the cross section.
  return Number(((unit === 'K0' ? 1 / value : value) / inverseK0Of(1, { mz, charge }, modelledGas(gas))).toFixed(2));
}

/** Two tables may both be in a gas that nothing is predicted for. Air, argon and CO2 are nearest to nitrogen. */
const modelledGas = remembered((gas: string): Gas => findGas(gas) ?? USUAL_GAS);
