import { mzOfMass, type Adduct, type Gas } from '@ccsflow/chem';
import { findColumn, numbersOf, usualColumns, type Reading, type Table, type TableRow } from '@ccsflow/tables';
import { crossSectionOf, unitOfHeader } from '../mobility-columns.ts';
import type { IonKind } from './ion-kind.ts';

const neutralMassHeaders = [/^neutral(?:mono(?:isotopic)?)?mass$|^mmeas$/, /^(?:exact|mono(?:isotopic)?)mass$/];

/** The headers of an m/z, or else of a neutral mass. */
export const massHeaders = [...usualColumns.mz.headers, /^pepmass$/, ...neutralMassHeaders];

/** Whether the column `mz` holds the mass of the neutral molecule. MetaboScape writes that as PEPMASS. */
export function holdsNeutralMass({ columns, found }: Table): boolean {
  const header = columns[found.mz!]!;
  if (/^pepmass$/i.test(header)) return columns.some((column) => /metaboscape|sigma_score/i.test(column));
  return findColumn([header], { label: 'neutral mass', headers: neutralMassHeaders }).length > 0;
}

export function mzOfAdduct(massDa: number, adduct: Adduct): number {
  return Number(mzOfMass(massDa, adduct).toFixed(5));
}

/** The numbers of a column that must be above zero. Programs write 0 or -1 for a missing one. */
export function positiveNumbers(table: Table, column: number | undefined, label: string): Reading[] {
  if (column === undefined) return [];
  return numbersOf(table, column).map((reading) =>
    typeof reading === 'number' && reading <= 0 ? { problem: `the ${label} is ${reading}` } : reading,
  );
}

/** Makes a reader of a column in Å², whatever its header says the unit is. */
export function crossSections(
  table: Table,
  column: number | undefined,
  gas: Gas,
): (at: number, mz: number, kind: IonKind) => Reading {
  const absent = { problem: 'there is no such column' };
  if (column === undefined) return () => absent;
  const unit = unitOfHeader(table.columns[column]!);
  const values = positiveNumbers(table, column, 'CCS');
  return (at, mz, { charges = 1 }) => {
    const value = values[at]!;
    return typeof value === 'number' ? crossSectionOf(value, unit, { mz, charge: charges }, gas) : value;
  };
}

/** Why a row's cells cannot be trusted to be in their columns, with the cells. */
export function shiftOf({ problem, cells }: TableRow): string | undefined {
  return problem && `${problem} (${cells.filter(Boolean).join(' | ')})`;
}

/** The positions of the columns that `match` only passes on. */
export function columnsBesides(table: Table, consumed: (number | undefined)[]): number[] {
  return [...table.columns.keys()].filter((at) => !consumed.includes(at));
}
