import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import type { Conformer, IonDetails } from '../../model.ts';
import { colourAt } from '../figures/colours.ts';
import { Figure } from '../figures/figure.tsx';
import type { Legend } from '../figures/legend.ts';
import { fixed, percent } from '../format.ts';

interface Props {
  details: IonDetails;
  choose(conformer: Conformer): void;
}

/** Each conformer's energy, or else its weight, against its CCS. */
export function Landscape({ details: { conformers, sites, energyMethod }, choose }: Props): JSX.Element {
  const height = (conformer: Conformer): number => conformer.energy ?? 100 * conformer.weight;
  const position = { x: 'ccs', y: height };
  const sizes = conformers.map((conformer) => conformer.ccs);
  const highest = Math.max(1, ...conformers.map(height));
  const title = (conformer: Conformer): string =>
    `Conformer ${conformers.indexOf(conformer) + 1}\n${fixed(conformer.ccs, 1)} Å², ${percent(conformer.weight)}`;
  const options = (): Plot.PlotOptions => ({
    height: 340,
    inset: 22,
    x: { label: 'CCS (Å²)', domain: [Math.min(...sizes) - 1, Math.max(...sizes) + 1], ticks: 6 },
    y: { label: energyMethod ? 'Relative energy (kcal/mol)' : 'Weight (%)', domain: [0, highest] },
    r: { domain: [0, 1], range: [3, 18] },
    marks: [
      Plot.dot(conformers, { ...position, r: 'weight', fill: (c: Conformer) => colourAt(c.site), fillOpacity: 0.7 }),
      Plot.tip(conformers, Plot.pointer({ ...position, title })),
    ],
  });
  const legend = sites.flatMap(({ label, topology }, site): Legend => (topology ? [[label, colourAt(site)]] : []));
  return <Figure title="Conformers, sized by weight" content={conformers} pick={choose} {...{ options, legend }} />;
}
