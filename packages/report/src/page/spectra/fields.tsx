import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import type { FieldCurve } from '../../model.ts';
import { colourAt } from '../figures/colours.ts';
import { Figure } from '../figures/figure.tsx';

export function MobilityByField({ curves }: { curves: FieldCurve[] }): JSX.Element {
  const options = (): Plot.PlotOptions => ({
    height: 340,
    x: { label: 'Reduced field (Td)' },
    y: { label: 'Reduced mobility (cm²/Vs)' },
    marks: curves.map(({ points }, position) =>
      Plot.line(points, { x: 'field', y: 'mobility', sort: 'field', stroke: colourAt(position), marker: true }),
    ),
  });
  const legend = curves.map(({ label }, position): [string, string] => [label, colourAt(position)]);
  return (
    <div class="card">
      <Figure title="Mobility against field" content={curves} options={options} legend={legend} />
    </div>
  );
}
