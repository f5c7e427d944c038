import { counted } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Candidate, Feature } from '../../model.ts';
import { Pager } from '../controls/pager.tsx';
import { Table, type TableColumn } from '../controls/table.tsx';
import { Drawing } from '../figures/drawing.tsx';
import { adductLabel, fixed, interval, percent, signed } from '../format.ts';
import { usePages } from '../state/pages.ts';
import { Trace } from '../trace/trace.tsx';

const columns: TableColumn<Candidate>[] = [
  { title: 'Structure', style: 'structure', cell: ({ smiles }) => <Drawing smiles={smiles} width={96} height={64} /> },
  {
    title: 'Candidate',
    style: 'label',
    cell: ({ name, synonyms, adduct, isotope, basis }) => (
      <>
        <strong>{name}</strong> <small>{[adductLabel(adduct), isotope, basis].filter(Boolean).join(', ')}</small>
        {synonyms.length > 0 && <small>Also {synonyms.join(', ')}</small>}
      </>
    ),
  },
  {
    title: 'CCS',
    unit: 'Å²',
    style: 'number',
    cell: (candidate) => (
      <>
        {fixed(candidate.ccs, 1)} <small>{interval(candidate)}</small>
      </>
    ),
  },
  {
    title: 'Error',
    style: 'number',
    cell: ({ ccsError, ppm, rtError }) => (
      <>
        {ccsError !== undefined && `${signed(ccsError, 1)}%`} <small>{signed(ppm, 1)} ppm</small>
        {rtError !== undefined && <small> {signed(rtError, 2)} min</small>}
      </>
    ),
  },
  { title: 'Probability', style: 'number', cell: ({ probability }) => percent(probability) },
];

/** One feature's candidates, with their traces against its measured CCS. */
export function FeatureView({ feature, gas }: { feature: Feature; gas: string }): JSX.Element {
  const { name, mz, ccs, offset, message, candidates, leftOut, none } = feature;
  const pages = usePages('candidates', candidates, 6);
  const species = pages.shown.map(({ name, ccs, low, high }) => ({ label: name, peaks: [ccs], low, high }));
  const ofLeftOut = leftOut.reduce((all, probability) => all + probability, 0);
  return (
    <div class="card feature">
      <h2>
        {name} {mz !== undefined && <small>m/z {fixed(mz, 4)}</small>}
      </h2>
      {message && <p class="warning">{message}</p>}
      {species.length > 0 && (
        <Trace species={species} measured={ccs === undefined ? [] : [ccs / (1 + offset / 100)]} gas={gas} />
      )}
      {species.length > 0 && offset !== 0 && (
        <p class="note">The measurement is shown without the run's offset of {signed(offset, 1)}%.</p>
      )}
      {candidates.length > 0 && <Table columns={columns} items={pages.shown} />}
      <Pager pages={pages} />
      {leftOut.length > 0 && (
        <p class="number">
          {counted(leftOut.length, 'candidate')} beyond the tolerance: {percent(ofLeftOut)}
        </p>
      )}
      {candidates.length + leftOut.length > 0 && <p class="number">None of these: {percent(none)}</p>}
    </div>
  );
}
