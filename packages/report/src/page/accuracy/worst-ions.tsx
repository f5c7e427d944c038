import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Table, type TableColumn } from '../controls/table.tsx';
import { adductLabel, fixed } from '../format.ts';
import { errorColumn } from '../ions/columns.ts';
import { openIon, type Ion } from '../ions/ion.ts';
import { sortIons } from '../ions/order.ts';

const listed = 10;

const columns: TableColumn<Ion>[] = [
  { title: 'Name', style: 'label', cell: ({ name }) => <button>{name}</button> },
  { title: 'Adduct', style: 'adduct', cell: ({ adduct }) => adductLabel(adduct) },
  { title: 'CCS', unit: 'Å²', style: 'number', cell: ({ ccs }) => fixed(ccs, 1) },
  { title: 'Measured', unit: 'Å²', style: 'number', cell: ({ measured }) => fixed(measured, 1) },
  { title: 'Error', unit: '%', style: 'number', cell: errorColumn.text },
];

export function WorstIons({ ions }: { ions: Ion[] }): JSX.Element {
  const worst = useMemo(() => sortIons(ions, { column: errorColumn, direction: -1 }).slice(0, listed), [ions]);
  return (
    <div class="card worst">
      <h3>Worst ions</h3>
      <Table columns={columns} items={worst} pick={openIon} />
    </div>
  );
}
