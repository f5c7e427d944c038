import type { JSX } from 'preact';
import type { Candidate, Feature } from '../../model.ts';
import { Pager } from '../controls/pager.tsx';
import { Table, type TableColumn } from '../controls/table.tsx';
import { Drawing } from '../figures/drawing.tsx';
import { adductLabel, fixed, percent, signed } from '../format.ts';
import { usePages } from '../state/pages.ts';
import { Trace } from '../trace/trace.tsx';

const columns: TableColumn<Candidate>[] = [
  { title: 'Structure', style: 'structure', cell: ({ smiles }) => <Drawing smiles={smiles} width={110} height={64} /> },
  {
    title: 'Candidate',
    style: 'label',
    cell: ({ name, adduct, basis }) => (
      <>
        <strong>{name}</strong> <small>{[adductLabel(adduct), basis].filter(Boolean).join(', ')}</small>
      </>
    ),
  },
  { title: 'Δm/z', unit: 'ppm', style: 'number', cell: ({ ppm }) => signed(ppm, 1) },
  { title: 'ΔCCS', unit: '%', style: 'number', cell: ({ ccsError }) => signed(ccsError, 1) },
  { title: 'Probability', style: 'number', cell: ({ probability }) => percent(probability) },
];

/** One feature's candidates, with their traces against its measured CCS. */
export function FeatureView({ feature: { name, mz, ccs, message, candidates } }: { feature: Feature }): JSX.Element {
  const pages = usePages('candidates', candidates, 6);
  const species = pages.shown.flatMap(({ name, ccs, low, high }) =>
    ccs === undefined ? [] : { label: name, peaks: [ccs], low, high },
  );
  const probabilities = candidates.flatMap(({ probability }) => probability ?? []);
  const noneOfThese = Math.max(0, 1 - probabilities.reduce((sum, probability) => sum + probability, 0));
  return (
    <div class="card feature">
      <h2>
        {name} {mz !== undefined && <small>m/z {fixed(mz, 4)}</small>}
      </h2>
      {message && <p class="warning">{message}</p>}
      {species.length > 0 && <Trace species={species} measured={ccs === undefined ? [] : [ccs]} gas={undefined} />}
      {candidates.length > 0 && <Table columns={columns} items={pages.shown} />}
      <Pager pages={pages} />
      {probabilities.length > 0 && <p class="number">None of these: {percent(noneOfThese)}</p>}
    </div>
  );
}
