import { adductLabel, fixed, signed } from '../format.ts';
import type { Ion } from './selection.ts';

export interface Column {
  title: string;
  unit?: string;
  hint?: string;
  /** A narrow table leaves out the minor columns, which an opened ion still shows. */
  style: string;
  value(ion: Ion): string | number | undefined;
  text(ion: Ion): string;
}

type NumberField = 'mz' | 'ccs' | 'spread' | 'conformers' | 'measured';

function numeric(field: NumberField, digits: number, column: Omit<Column, 'value' | 'text'>): Column {
  return { ...column, value: (ion) => ion[field], text: (ion) => fixed(ion[field], digits) };
}

export const nameColumn: Column = { title: 'Name', style: 'name', value: (ion) => ion.name, text: (ion) => ion.name };

export const adductColumn: Column = {
  title: 'Adduct',
  style: 'adduct',
  value: (ion) => ion.adduct,
  text: (ion) => adductLabel(ion.adduct),
};

export const numberColumns: Column[] = [
  numeric('mz', 4, { title: 'm/z', style: 'number' }),
  numeric('ccs', 1, { title: 'CCS', unit: 'Å²', style: 'number ccs' }),
  numeric('measured', 1, { title: 'Measured', unit: 'Å²', style: 'number minor' }),
  {
    title: 'Error',
    unit: '%',
    hint: 'Predicted less measured',
    style: 'number minor',
    value: (ion) => ion.error,
    text: (ion) => signed(ion.error, 1),
  },
  {
    title: '90% interval',
    unit: 'Å²',
    hint: 'Where a measurement is expected to fall',
    style: 'number minor',
    value: (ion) => ion.low,
    text: ({ low, high }) => (low === undefined ? '' : `${fixed(low, 1)}–${fixed(high, 1)}`),
  },
  numeric('spread', 1, { title: 'Spread', unit: 'Å²', hint: 'Boltzmann standard deviation', style: 'number least' }),
  numeric('conformers', 0, { title: 'Conformers', style: 'number least' }),
];
