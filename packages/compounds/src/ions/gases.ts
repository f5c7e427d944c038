import { counted } from '@ccsflow/base';
import { findGas, GAS_FORMULAS } from '@ccsflow/chem';
import type { IonRows } from './ions.ts';
import type { IonRow } from './rows.ts';

/** Leaves a row with a gas that it can be predicted in, or with no ion. One that the user has chosen counts for all. */
export function inChosenGas(row: IonRow, chosen: string | undefined): IonRow {
  if (chosen && row.gas) return { ...row, gas: chosen };
  if (!row.gas || !row.ion || findGas(row.gas)) return row;
  const error = `Its gas is "${row.gas}", and only ${GAS_FORMULAS.join(' and ')} are predicted. --gas sets one for all rows.`;
  return { ...row, ion: undefined, error };
}

/** `overruled` is the number of rows whose gas was changed. */
export function overruledGasNotes(overruled: number, chosen: string | undefined): string[] {
  if (overruled === 0) return [];
  return [`The table has another gas for ${counted(overruled, 'row')}, but all are predicted in ${chosen}, as asked.`];
}

export function withRowGases(input: IonRows, chosen: string | undefined): IonRows {
  const rows = input.rows.map((row) => inChosenGas(row, chosen));
  const overruled = rows.filter(({ gas }, at) => gas !== input.rows[at]!.gas).length;
  return { ...input, rows, notes: [...input.notes, ...overruledGasNotes(overruled, chosen)] };
}
