import type { JSX } from 'preact';
import type { Accuracy } from '../../model.ts';
import { Table, type TableColumn } from '../controls/table.tsx';

interface Props {
  breakdown: Accuracy['breakdowns'][number];
  titles: string[];
}

/** The figures of each adduct, source or the like. */
export function Breakdown({ breakdown: { title, groups }, titles }: Props): JSX.Element {
  const figures = titles.map((title, at): TableColumn<(typeof groups)[number]> => ({
    title,
    style: 'number',
    cell: (group) => group.figures[at],
  }));
  return (
    <div class="card breakdown">
      <h3>{title}</h3>
      <Table columns={[{ title: 'Group', cell: ({ name }) => name }, ...figures]} items={groups} />
    </div>
  );
}
