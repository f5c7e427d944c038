import { counted } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Conformer, IonDetails } from '../../model.ts';
import { Table, type TableColumn } from '../controls/table.tsx';
import { colourAt } from '../figures/colours.ts';
import { fixed, percent } from '../format.ts';

interface Props {
  details: IonDetails;
  chosen: Conformer;
  choose(conformer: Conformer): void;
}

const energyColumn: TableColumn<Conformer> = {
  title: 'ΔE',
  unit: 'kcal/mol',
  style: 'number',
  cell: ({ energy }) => fixed(energy, 2),
};

function ccsColumn(title: string, factor: number): TableColumn<Conformer> {
  return { title, unit: 'Å²', style: 'number', cell: ({ ccs }) => fixed(factor * ccs, 1) };
}

export function ConformerTable({ details, chosen, choose }: Props): JSX.Element {
  const { sites, conformers, energyMethod, correction } = details;
  const columns: TableColumn<Conformer>[] = [
    { title: 'No.', cell: (conformer) => <button>{conformers.indexOf(conformer) + 1}</button> },
    { title: 'Site', cell: ({ site }) => <span style={{ color: colourAt(site) }}>{sites[site]!.label}</span> },
    ...(energyMethod ? [energyColumn] : []),
    { title: 'Weight', style: 'number', cell: ({ weight }) => percent(weight) },
    ccsColumn('CCS', 1),
    ...(correction ? [ccsColumn('Uncorrected', 1 / correction)] : []),
  ];
  return (
    <div class="conformers whole-width">
      <h3>
        {counted(conformers.length, 'conformer')} {energyMethod && <small>energies: {energyMethod}</small>}
      </h3>
      <Table columns={columns} items={conformers} chosen={chosen} pick={choose} />
    </div>
  );
}
