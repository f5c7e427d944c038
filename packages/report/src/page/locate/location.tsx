import type { JSX } from 'preact';
import type { Location, Position } from '../../model.ts';
import { Pager } from '../controls/pager.tsx';
import { Table, type TableColumn } from '../controls/table.tsx';
import { Drawing } from '../figures/drawing.tsx';
import { fixed, percent, signed } from '../format.ts';
import { navigate, useChoice } from '../state/address.ts';
import { usePages } from '../state/pages.ts';
import { Trace } from '../trace/trace.tsx';
import { MarkedParent } from './marked-parent.tsx';

const columns: TableColumn<Position>[] = [
  { title: 'Position', style: 'label', cell: ({ site }) => <button>{site}</button> },
  { title: 'CCS', unit: 'Å²', style: 'number', cell: ({ ccs }) => fixed(ccs, 1) || 'failed' },
  { title: 'From parent', unit: '%', style: 'number', cell: ({ difference }) => signed(difference, 1) },
  { title: 'Probability', style: 'number', cell: ({ probability }) => percent(probability) },
];

/** The parent and its positions, beside the product of the chosen one. */
export function LocationSection({ location }: { location: Location }): JSX.Element {
  const { parent, change, ccs, parentCcs, gas, conclusion, positions } = location;
  const pages = usePages('positions', positions, 12);
  const site = useChoice('position');
  const chosen = positions.find((position) => position.site === site) ?? positions[0]!;
  const pick = ({ site }: Position): void => navigate({ position: site });
  const species = [...new Set([chosen, ...positions.slice(0, 4)])].flatMap(({ site, ccs }) =>
    ccs === undefined ? [] : { label: site, peaks: [ccs] },
  );
  return (
    <div class="list-and-item location">
      <div class="card">
        <p class="conclusion">{conclusion}</p>
        <MarkedParent smiles={parent} {...{ positions, chosen, pick }} />
        <Table columns={columns} items={pages.shown} chosen={chosen} pick={pick} />
        <Pager pages={pages} />
        <p class="note">
          Equivalent atoms are one position, and each shows its whole probability.{' '}
          {parentCcs === undefined
            ? "The parent's own measurement would take out the error that all positions share."
            : `The values are on the scale of the parent, which was measured at ${fixed(parentCcs, 1)} Å².`}
        </p>
      </div>
      <div class="card">
        <h3>
          {change} at {chosen.site}
        </h3>
        <Drawing smiles={chosen.smiles} width={340} height={200} />
        {chosen.message && <p class="warning">{chosen.message}</p>}
        <Trace species={species} measured={[ccs]} gas={gas} />
      </div>
    </div>
  );
}
