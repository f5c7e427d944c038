import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import { Figure } from '../figures/figure.tsx';
import { adductLabel, fixed } from '../format.ts';
import type { Ion, Open } from './selection.ts';

interface Props {
  title: string;
  ions: Ion[];
  colours: Map<string, string>;
  x: 'mz' | 'measured';
  y: 'ccs' | 'error';
  /** Axes, and marks to go under the points. */
  options: Plot.PlotOptions;
  open: Open;
}

/** Ions as points, coloured by adduct. */
export function IonScatter({ title, ions, colours, x, y, options, open }: Props): JSX.Element {
  const adducts = new Set(ions.map((ion) => ion.adduct));
  const crowded = ions.length > 300;
  const points = {
    x,
    y,
    fill: (ion: Ion) => colours.get(ion.adduct),
    r: crowded ? 2.2 : 4.5,
    fillOpacity: crowded ? 0.55 : 0.85,
  };
  const marks = (): Plot.Markish[] => [
    ...(options.marks ?? []),
    Plot.dot(ions, points),
    Plot.tip(ions, Plot.pointer({ x, y, title: describe, maxRadius: 20 })),
  ];
  return (
    <Figure
      title={title}
      items={ions}
      options={() => ({ ...options, marks: marks() })}
      legend={[...colours].filter(([adduct]) => adducts.has(adduct)).map(([adduct, c]) => [adductLabel(adduct), c])}
      pick={(ion) => open(ion, ions)}
    />
  );
}

function describe({ name, adduct, mz, ccs, measured }: Ion): string {
  const comparison = measured === undefined ? '' : `, measured ${fixed(measured, 1)} Å²`;
  return `${name} ${adductLabel(adduct)}\nm/z ${fixed(mz, 4)}\nCCS ${fixed(ccs, 1)} Å²${comparison}`;
}
