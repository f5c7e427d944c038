import type { JSX } from 'preact';
import { Pager } from '../controls/pager.tsx';
import { titleOf } from '../controls/table.tsx';
import { Drawing } from '../figures/drawing.tsx';
import { choose } from '../state/address.ts';
import { usePages } from '../state/pages.ts';
import { adductColumn, nameColumn, type Column } from './columns.ts';
import { openIon, type Ion } from './ion.ts';
import { orderAfterClick, type Order } from './order.ts';

interface Props {
  ions: Ion[];
  numbers: Column[];
  colours: Map<string, string>;
  order: Order | undefined;
}

/** A longer printed table has no structures, since drawing thousands takes minutes. */
const mostDrawings = 300;

export function IonTable({ ions, numbers, colours, order }: Props): JSX.Element {
  const pages = usePages('page', ions, 20);
  const drawn = pages.shown.length <= mostDrawings;
  const heading = (column: Column): JSX.Element => {
    const direction = order?.column === column ? order.direction : undefined;
    return (
      <th
        class={column.style}
        aria-sort={direction && (direction > 0 ? 'ascending' : 'descending')}
        title={column.hint}
      >
        <button onClick={() => choose({ sort: orderAfterClick(column, order), page: '' })}>
          {column.title}
          {column.unit && <small> {column.unit}</small>}
        </button>
      </th>
    );
  };
  const row = (ion: Ion): JSX.Element => (
    <tr key={ion.position} class={ion.status} onClick={() => openIon(ion)}>
      {drawn && (
        <td class="structure">
          <Drawing smiles={ion.smiles} width={132} height={72} />
        </td>
      )}
      <td class="name">
        <button>{ion.name}</button>
        {ion.message && <small title={ion.message}>{ion.message}</small>}
      </td>
      <td class="adduct" style={{ color: colours.get(ion.adduct) }}>
        {adductColumn.text(ion)}
      </td>
      {numbers.map((column) => (
        <td class={column.style} data-title={titleOf(column)}>
          {column.text(ion) || (column.key === 'ccs' && ion.status)}
        </td>
      ))}
    </tr>
  );
  const columnsInView = numbers.filter(({ style }) => !style.includes('least')).length;
  return (
    <div class="card ion-table" style={{ '--numbers': columnsInView }}>
      <div class="scroll">
        <table class="pickable">
          <thead>
            <tr>
              {drawn && <th class="structure">Structure</th>}
              {[nameColumn, adductColumn, ...numbers].map(heading)}
            </tr>
          </thead>
          <tbody>{pages.shown.map(row)}</tbody>
        </table>
      </div>
      {ions.length === 0 && <p class="empty">No ion matches.</p>}
      <Pager pages={pages} />
    </div>
  );
}
