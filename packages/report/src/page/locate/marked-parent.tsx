import { Molecule } from 'openchemlib';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Position } from '../../model.ts';
import { drawingOf, sourceOf } from '../figures/drawing.tsx';

/** The margin leaves room for the labels. */
const [width, height, margin] = [470, 290, 24];

interface Props {
  smiles: string;
  positions: Position[];
  chosen: Position | undefined;
  pick(position: Position): void;
}

/** The parent, with a disc on each position whose depth of colour is its probability. */
export function MarkedParent({ smiles, positions, chosen, pick }: Props): JSX.Element {
  const { source, atoms } = useMemo(() => draw(smiles), [smiles]);
  const highest = Math.max(...positions.map(({ probability = 0 }) => probability));
  const marks = atoms.flatMap((point, at) => {
    const here = positions.filter((position) => position.atoms.includes(at + 1));
    return here.length === 0
      ? []
      : { ...point, here, probability: here.reduce((all, { probability = 0 }) => all + probability, 0) };
  });
  return (
    <svg
      class="marked-parent"
      viewBox={`${-margin} ${-margin} ${width + 2 * margin} ${height + 2 * margin}`}
      role="img"
      aria-label="The parent, with each position's probability"
    >
      <image class="drawing" href={source} width={width} height={height} />
      {marks.map(({ x, y, here, probability }) => (
        <g
          class={chosen && here.includes(chosen) ? 'chosen' : ''}
          transform={`translate(${x} ${y})`}
          onClick={() => pick(here[0]!)}
        >
          <title>{here.map(({ site }) => site).join(', ')}</title>
          <circle r={13} fill-opacity={0.08 + 0.5 * Math.min(1, probability / highest)} />
          {here[0]!.site.startsWith('C') && (
            <text class="site-name" y={3}>
              {here[0]!.site.split('-')[0]}
            </text>
          )}
          <text class="chance" y={-16}>
            {probability < 0.005 ? '<1' : Math.round(100 * probability)}%
          </text>
        </g>
      ))}
    </svg>
  );
}

/** The drawing, and where each heavy atom lies in it, in the order of the SMILES. */
function draw(smiles: string): { source: string; atoms: { x: number; y: number }[] } {
  // For a stereocentre, OpenChemLib makes an atom of its hydrogen, and then gives the atoms another order.
  const molecule = Molecule.fromSmiles(smiles.replaceAll('@', ''));
  const svg = drawingOf(molecule, width, height, { maxAVBL: 44 });
  const drawn = new DOMParser().parseFromString(svg, 'image/svg+xml');
  const atoms = [...drawn.querySelectorAll('circle[id*=":Atom:"]')]
    .filter((_, atom) => molecule.getAtomicNo(atom) !== 1)
    .map((circle) => ({ x: Number(circle.getAttribute('cx')), y: Number(circle.getAttribute('cy')) }));
  return { source: sourceOf(svg), atoms };
}
