import { counted } from '@ccsflow/base';
import { findGas, GAS_FORMULAS } from '@ccsflow/chem';
import type { IonRows } from './ions.ts';

/** Leaves each row with a gas that it can be predicted in, or with none. One that the user has chosen counts for all. */
export function withRowGases(input: IonRows, chosen: string | undefined): IonRows {
  const overruled = input.rows.filter(({ gas }) => chosen && gas && gas !== chosen).length;
  const rows = input.rows.map((row) => {
    if (chosen && row.gas) return { ...row, gas: chosen };
    if (!row.gas || !row.ion || findGas(row.gas)) return row;
    const error = `Its gas is "${row.gas}", and only ${GAS_FORMULAS.join(' and ')} are predicted. --gas sets one for all rows.`;
    return { ...row, ion: undefined, error };
  });
  const note = `The table has another gas for ${counted(overruled, 'row')}, but all are predicted in ${chosen}, as asked.`;
  return { ...input, rows, notes: overruled > 0 ? [...input.notes, note] : input.notes };
}
