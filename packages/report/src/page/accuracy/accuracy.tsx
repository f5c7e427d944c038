import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Accuracy } from '../../model.ts';
import { KeyFigures } from '../controls/key-figures.tsx';
import type { Ion } from '../ions/ion.ts';
import { Agreement } from './agreement.tsx';
import { Breakdown } from './breakdown.tsx';
import { WorstIons } from './worst-ions.tsx';

interface Props {
  accuracy: Accuracy;
  ions: Ion[];
  colours: Map<string, string>;
}

export function AccuracySection({ accuracy: { titles, overall, breakdowns }, ions, colours }: Props): JSX.Element {
  const compared = useMemo(() => ions.filter((ion) => ion.error !== undefined), [ions]);
  return (
    <div class="stack">
      <div class="card">
        <KeyFigures figures={titles.map((title, at) => ({ title, text: overall[at]! }))} />
        <p class="note">
          The figures of <code>ccsflow evaluate</code>. A row that failed counts as a miss, and the bias is the median
          signed error. The plots show the rows that have a result, with a grey band at ±3%.
        </p>
      </div>
      {compared.length > 0 && <Agreement ions={compared} colours={colours} />}
      <div class="pair">
        {compared.length > 0 && <WorstIons ions={compared} />}
        {breakdowns.map((breakdown) => (
          <Breakdown breakdown={breakdown} titles={titles} />
        ))}
      </div>
    </div>
  );
}
