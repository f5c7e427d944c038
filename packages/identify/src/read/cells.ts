import { mzOfMass, type Adduct } from '@ccsflow/chem';
import { eitherColumn, fitsColumn, usualColumns, type Table, type TableRow } from '@ccsflow/tables';

/** An m/z, or else a neutral mass. */
export const massColumn = { ...eitherColumn(usualColumns.mz, usualColumns.mass), required: true };

/** Whether the column `mz` holds the mass of the neutral molecule. MetaboScape writes that as PEPMASS. */
export function holdsNeutralMass({ columns, found }: Table): boolean {
  const header = columns[found.mz!]!;
  return /^pepmass$/i.test(header) ? isFromMetaboScape(columns) : fitsColumn(header, usualColumns.mass);
}

export function isFromMetaboScape(headers: string[]): boolean {
  return headers.some((header) => /metaboscape|sigma_score|^(?:m\/z|M) meas\.$/i.test(header));
}

export function mzOfAdduct(massDa: number, adduct: Adduct): number {
  return Number(mzOfMass(massDa, adduct).toFixed(5));
}

/** Why a row's cells cannot be trusted to be in their columns, with the cells. */
export function shiftOf({ problem, cells }: TableRow): string | undefined {
  return problem && `${problem} (${cells.filter(Boolean).join(' | ')})`;
}

/** The positions of the columns that `match` only passes on. */
export function columnsBesides(table: Table, consumed: (number | undefined)[]): number[] {
  return [...table.columns.keys()].filter((at) => !consumed.includes(at));
}
