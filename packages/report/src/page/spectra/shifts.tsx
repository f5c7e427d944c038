import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import type { ShiftMap } from '../../model.ts';
import { colourAt } from '../figures/colours.ts';
import { Figure } from '../figures/figure.tsx';
import { fixed } from '../format.ts';

type Atom = ShiftMap['atoms'][number];

/** In bond lengths. */
const [margin, lineGap, endGap] = [0.8, 0.09, 0.2];
const longestBondPixels = 100;

/** One line for each order of the bond, which stops short of the atoms' symbols. */
function bondLines({ atoms, bonds }: ShiftMap): { x1: number; y1: number; x2: number; y2: number }[] {
  return bonds.flatMap(([from, to, order]) => {
    const [a, b] = [atoms[from]!, atoms[to]!];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    return Array.from({ length: order }, (_, line) => {
      const aside = lineGap * (line - (order - 1) / 2);
      const [x, y] = [a.x - aside * dy, a.y + aside * dx];
      return { x1: x + endGap * dx, y1: y + endGap * dy, x2: x + (1 - endGap) * dx, y2: y + (1 - endGap) * dy };
    });
  });
}

const symbolOf = ({ element, charge }: Atom) => element + (charge > 0 ? '⁺' : charge < 0 ? '⁻' : '');
const hydrogenShifts = ({ hydrogens }: Atom) => [...new Set(hydrogens.map((ppm) => fixed(ppm, 2)))].join(', ');

export function ShiftDrawing({ map }: { map: ShiftMap }): JSX.Element {
  const { atoms, label } = map;
  const domain = (axis: 'x' | 'y'): [number, number] => {
    const values = atoms.map((atom) => atom[axis]);
    return [Math.min(...values) - margin, Math.max(...values) + margin];
  };
  const [[left, right], [bottom, top]] = [domain('x'), domain('y')];
  const options = (width: number): Plot.PlotOptions => {
    const pixels = Math.min((width - 20) / (right - left), longestBondPixels);
    const spare = ((width - 20) / pixels - (right - left)) / 2;
    const text = { x: 'x', y: 'y', stroke: 'var(--card, white)', strokeWidth: 4 };
    return {
      height: pixels * (top - bottom) + 40,
      marginLeft: 10,
      marginRight: 10,
      marginTop: 30,
      marginBottom: 10,
      inset: 0,
      x: { axis: null, grid: false, domain: [left - spare, right + spare] },
      y: { axis: null, grid: false, domain: [bottom, top] },
      marks: [
        Plot.link(bondLines(map), { x1: 'x1', y1: 'y1', x2: 'x2', y2: 'y2', strokeWidth: 1.4 }),
        Plot.text(atoms, { x: 'x', y: 'y', text: symbolOf, fontSize: 15 }),
        Plot.text(atoms, { ...text, text: ({ own }: Atom) => fixed(own, 1), dy: -16, fill: colourAt(0) }),
        Plot.text(atoms, { ...text, text: hydrogenShifts, dy: 16, fill: colourAt(1) }),
      ],
    };
  };
  const legend: [string, string][] = [
    ['The atom', colourAt(0)],
    ['Its hydrogens', colourAt(1)],
  ];
  return (
    <div class="card">
      <Figure title={`NMR shifts in ppm${label && `: ${label}`}`} content={map} options={options} legend={legend} />
    </div>
  );
}
