import { adductLabel, fixed, interval, signed } from '../format.ts';
import type { Ion } from './ion.ts';

export interface Column {
  key: string;
  title: string;
  unit?: string;
  hint?: string;
  /** A narrow table puts the `minor` columns on a line of their own, and leaves the `least` to an opened ion. */
  style: string;
  /** Whether the first click on its heading sorts downwards. */
  largestFirst?: boolean;
  /** Whether the search looks at its text. Small numbers would be found in every row. */
  searched?: boolean;
  /** What it is sorted by. */
  value(ion: Ion): string | number | undefined;
  text(ion: Ion): string;
}

type NumberField = 'mz' | 'ccs' | 'spread' | 'conformers' | 'measured';

function numeric(key: NumberField, digits: number, column: Omit<Column, 'key' | 'value' | 'text'>): Column {
  return { ...column, key, value: (ion) => ion[key], text: (ion) => fixed(ion[key], digits) };
}

export const nameColumn: Column = {
  key: 'name',
  title: 'Name',
  style: 'name',
  value: (ion) => ion.name,
  text: (ion) => ion.name,
};

export const adductColumn: Column = {
  key: 'adduct',
  title: 'Adduct',
  style: 'adduct',
  value: (ion) => ion.adduct,
  text: (ion) => adductLabel(ion.adduct),
};

export const errorColumn: Column = {
  key: 'error',
  title: 'Error',
  unit: '%',
  hint: 'Predicted less measured. It is sorted by its size.',
  style: 'number minor',
  largestFirst: true,
  value: ({ error }) => error && Math.abs(error),
  text: ({ error }) => signed(error, 1),
};

export const numberColumns: Column[] = [
  numeric('mz', 4, { title: 'm/z', style: 'number', searched: true }),
  numeric('ccs', 1, { title: 'CCS', unit: 'Å²', style: 'number ccs', searched: true }),
  numeric('measured', 1, { title: 'Measured', unit: 'Å²', style: 'number minor', searched: true }),
  errorColumn,
  {
    key: 'interval',
    title: '90% interval',
    unit: 'Å²',
    hint: 'Where a measurement is expected to fall',
    style: 'number minor',
    value: (ion) => ion.low,
    text: interval,
  },
  {
    key: 'peaks',
    title: 'Other peaks',
    unit: 'Å²',
    hint: 'Further peaks to expect, from other sites of the charge',
    style: 'number minor',
    searched: true,
    value: ({ peaks }) => peaks?.[1],
    text: ({ peaks = [] }) =>
      peaks
        .slice(1)
        .map((ccs) => fixed(ccs, 1))
        .join(', '),
  },
  numeric('spread', 1, { title: 'Spread', unit: 'Å²', hint: 'Boltzmann standard deviation', style: 'number least' }),
  numeric('conformers', 0, { title: 'Conformers', style: 'number least' }),
];

export const sortableColumns = [nameColumn, adductColumn, ...numberColumns];
