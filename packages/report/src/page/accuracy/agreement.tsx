import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import type { Ion } from '../ions/ion.ts';
import { IonScatter } from '../ions/scatter.tsx';

interface Props {
  /** Those with both a prediction and a measured value. */
  ions: Ion[];
  colours: Map<string, string>;
}

/** Predictions against measurements, with a band at ±3%. */
export function Agreement({ ions, colours }: Props): JSX.Element {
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
  const shared = { ions, colours, x: 'measured' as const };
  return (
    <div class="pair">
      <div class="card">
        <IonScatter title="Predicted against measured" y="ccs" options={parity} {...shared} />
      </div>
      <div class="card">
        <IonScatter title="Errors" y="error" options={residuals} {...shared} />
      </div>
    </div>
  );
}
