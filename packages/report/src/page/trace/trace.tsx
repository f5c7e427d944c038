import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import { colourAt } from '../figures/colours.ts';
import { Figure } from '../figures/figure.tsx';
import { ccsAxisLabel, fixed } from '../format.ts';
import { traceOf, type Species } from './curve.ts';
import { ResolvingPower, useResolvingPower } from './resolving-power.tsx';

interface Props {
  species: Species[];
  measured: number[];
  gas: string | undefined;
  /** Until the reader chooses one. */
  resolvingPower?: number;
}

/** That of a drift tube. */
const usualResolvingPower = 60;
/** The intervals lie in rows under the baseline, this far apart. */
const rowHeight = 0.06;

/** The predicted mobility traces of some ions, overlaid. */
export function Trace({ species, measured, gas, resolvingPower = usualResolvingPower }: Props): JSX.Element {
  const power = useResolvingPower(resolvingPower);
  const options = (): Plot.PlotOptions => ({
    height: 300,
    x: { label: `${ccsAxisLabel(gas)}, at resolving power ${power}`, ticks: 6 },
    y: { label: 'Intensity', ticks: [0, 0.5, 1] },
    marks: [
      Plot.ruleY([0], { strokeOpacity: 0.3 }),
      species.map((one, position) => speciesMarks(one, position, power)),
      Plot.ruleX(measured, { strokeDasharray: '5 3', strokeWidth: 1.5, ariaDescription: 'Measured' }),
    ],
  });
  const legend = [
    ...species.map(({ label }, position): [string, string] => [label, colourAt(position)]),
    ...measured.map((ccs): [string, string] => [`Measured ${fixed(ccs, 1)} Å² (dashed)`, 'currentColor']),
  ];
  return (
    <div class="trace">
      <Figure title="Mobility trace" content={JSON.stringify([species, measured, power])} {...{ options, legend }}>
        <ResolvingPower unlessChosen={resolvingPower} />
      </Figure>
      <p class="note">
        {species.some(({ low }) => low !== undefined) && 'A bar is the 90% interval of a main peak. '}
        Heights are not predicted: an ion's main peak is drawn at 1, and its others at a half.
      </p>
    </div>
  );
}

function speciesMarks({ peaks, low, high }: Species, position: number, power: number): Plot.Markish {
  const colour = colourAt(position);
  const points = traceOf(peaks, power);
  const axes = { x: 'ccs', y: 'height' };
  const bar = { x1: low, x2: high, stroke: colour, strokeWidth: 3, strokeLinecap: 'round' };
  return [
    Plot.areaY(points, { ...axes, fill: colour, fillOpacity: 0.14 }),
    Plot.line(points, { ...axes, stroke: colour, strokeWidth: 1.8 }),
    low === undefined ? null : Plot.ruleY([-rowHeight * (position + 1)], bar),
  ];
}
