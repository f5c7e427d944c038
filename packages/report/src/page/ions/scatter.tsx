import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import { asOnePathPerColour } from '../figures/crowd.ts';
import { Figure } from '../figures/figure.tsx';
import { adductLabel, fixed } from '../format.ts';
import { openIon, titleOf, type Ion } from './ion.ts';

interface Props {
  title: string;
  ions: Ion[];
  colours: Map<string, string>;
  x: 'mz' | 'measured';
  y: 'ccs' | 'error';
  /** Axes, and marks to go under the points. */
  options: Plot.PlotOptions;
}

const mostLargePoints = 300;
const mostSeparatePoints = 2000;

/** Ions as points, coloured by adduct. A click opens one. */
export function IonScatter({ title, ions, colours, x, y, options }: Props): JSX.Element {
  const adducts = new Set(ions.map((ion) => ion.adduct));
  const points: Plot.DotOptions = {
    x,
    y,
    fill: (ion: Ion) => colours.get(ion.adduct),
    ...(ions.length > mostLargePoints ? { r: 2.2, fillOpacity: 0.55 } : { r: 4.5, fillOpacity: 0.85 }),
    render: ions.length > mostSeparatePoints ? asOnePathPerColour : undefined,
  };
  const marks = (): Plot.Markish[] => [
    ...(options.marks ?? []),
    Plot.dot(ions, points),
    Plot.tip(ions, Plot.pointer({ x, y, title: describe, maxRadius: 20 })),
  ];
  return (
    <Figure
      title={title}
      content={ions}
      options={() => ({ ...options, marks: marks() })}
      legend={[...colours].filter(([adduct]) => adducts.has(adduct)).map(([adduct, c]) => [adductLabel(adduct), c])}
      pick={openIon}
    />
  );
}

function describe(ion: Ion): string {
  const comparison = ion.measured === undefined ? '' : `, measured ${fixed(ion.measured, 1)} Å²`;
  return `${titleOf(ion)}\nm/z ${fixed(ion.mz, 4)}\nCCS ${fixed(ion.ccs, 1)} Å²${comparison}`;
}
