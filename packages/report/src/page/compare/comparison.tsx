import type { JSX } from 'preact';
import type { Comparison, Pair } from '../../model.ts';
import { Pager } from '../controls/pager.tsx';
import { Table, type TableColumn } from '../controls/table.tsx';
import { adductLabel, fixed, percent, signed } from '../format.ts';
import type { Ion } from '../ions/ion.ts';
import { navigate, useChoice } from '../state/address.ts';
import { usePages } from '../state/pages.ts';
import { PairView } from './pair-view.tsx';

interface Props {
  comparison: Comparison;
  ions: Ion[];
  gas: string | undefined;
}

/** The pairs of isomers, beside the traces of the chosen one. */
export function ComparisonSection({ comparison: { pairs, resolvingPower }, ions, gas }: Props): JSX.Element {
  const pages = usePages('pairs', pairs, 10);
  const chosen = pairs[Number(useChoice('pair')) - 1] ?? pairs[0];
  if (!chosen) return <p class="card empty">No two of these ions are isomers.</p>;
  const namesOf = ({ first, second }: Pair): JSX.Element => (
    <button>
      {ions[first]!.name}{' '}
      {ions[first]!.adduct !== ions[second]!.adduct && <small>{adductLabel(ions[first]!.adduct)}</small>}
      <br />
      {ions[second]!.name} <small>{adductLabel(ions[second]!.adduct)}</small>
    </button>
  );
  const columns: TableColumn<Pair>[] = [
    { title: 'Isomers', style: 'label', cell: namesOf },
    { title: 'Difference', unit: '%', style: 'number', cell: differenceOf },
    { title: 'R needed', style: 'number', cell: ({ powerNeeded }) => fixed(powerNeeded, 0) },
    { title: 'Separable', style: 'number', cell: ({ separable }) => percent(separable) },
    { title: 'This order', style: 'number', cell: ({ order }) => percent(order) },
    { title: `Verdict at R = ${resolvingPower}`, cell: verdictOf },
  ];
  return (
    <div class="list-and-item">
      <div class="card">
        <Table
          columns={columns}
          items={pages.shown}
          chosen={chosen}
          pick={(pair) => navigate({ pair: pairs.indexOf(pair) + 1 })}
        />
        <Pager pages={pages} />
        <p class="note">
          A difference is the second's CCS less the first's, with its standard error. The percentages are the chances
          that an instrument separates the two, and that it finds them in this order. A verdict takes 90%.
        </p>
      </div>
      <PairView
        pair={[ions[chosen.first]!, ions[chosen.second]!]}
        message={chosen.message}
        {...{ gas, resolvingPower }}
      />
    </div>
  );
}

function differenceOf({ difference, error }: Pair): string {
  return signed(difference, 1) + (error === undefined ? '' : ` ± ${fixed(error, 1)}`);
}

function verdictOf({ verdict }: Pair): JSX.Element {
  const style = { separable: 'good', 'not separable': 'plain', '': 'failed' }[verdict] ?? '';
  return <span class={`badge ${style}`}>{verdict || 'No result'}</span>;
}
