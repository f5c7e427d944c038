import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import { fixed, percent, signed, whole } from '../format.ts';
import { IonScatter } from './scatter.tsx';
import type { Ion, Open } from './selection.ts';

interface Props {
  /** Those with both a prediction and a measured value. */
  ions: Ion[];
  colours: Map<string, string>;
  open: Open;
}

export function Agreement({ ions, colours, open }: Props): JSX.Element {
  const values = ions.flatMap((ion) => [ion.ccs!, ion.measured!]).sort((a, b) => a - b);
  const domain = [0.97 * values[0]!, 1.03 * values.at(-1)!];
  const x = { label: 'Measured CCS (Å²)', domain };
  const band = { fill: '#64748b', fillOpacity: 0.12 };
  const parity = {
    x,
    y: { label: 'Predicted CCS (Å²)', domain },
    marks: [
      Plot.areaY(domain, { x: (v) => v, y1: (v) => 0.97 * v, y2: (v) => 1.03 * v, clip: true, ...band }),
      Plot.line(domain, { x: (v) => v, y: (v) => v, stroke: '#64748b', strokeWidth: 1 }),
    ],
  };
  const residuals = {
    x,
    y: { label: 'Predicted − measured (%)' },
    marks: [Plot.areaY(domain, { x: (v) => v, y1: -3, y2: 3, ...band }), Plot.ruleY([0], { stroke: '#64748b' })],
  };
  const shared = { ions, colours, open, x: 'measured' as const };
  return (
    <>
      <dl class="figures card">
        {statistics(ions).map(([name, value]) => (
          <div>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div class="pair">
        <div class="card">
          <IonScatter title="Predicted against measured" y="ccs" options={parity} {...shared} />
        </div>
        <div class="card">
          <IonScatter title="Errors" y="error" options={residuals} {...shared} />
        </div>
      </div>
      <p class="note">The grey band is ±3%. Ions that failed are left out.</p>
    </>
  );
}

function statistics(ions: Ion[]): [string, string][] {
  const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const errors = ions.map((ion) => ion.error!);
  const sizes = errors.map(Math.abs).sort((a, b) => a - b);
  const median = mean([sizes[(sizes.length - 1) >> 1]!, sizes[sizes.length >> 1]!]);
  return [
    ['Ions compared', whole(ions.length)],
    ['Mean absolute error', `${fixed(mean(sizes), 2)}%`],
    ['Median absolute error', `${fixed(median, 2)}%`],
    ['Bias', `${signed(mean(errors), 2)}%`],
    ['Within 3%', percent(mean(sizes.map((size) => Number(size <= 3))))],
  ];
}
