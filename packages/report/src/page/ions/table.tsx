import type { JSX } from 'preact';
import { Drawing } from '../figures/drawing.tsx';
import { usePages } from '../pager.tsx';
import { adductColumn, nameColumn, type Column } from './columns.ts';
import type { Ion, Open } from './selection.ts';

export interface Order {
  column: Column;
  direction: 1 | -1;
}

interface Props {
  ions: Ion[];
  numbers: Column[];
  colours: Map<string, string>;
  order: Order | undefined;
  setOrder(order: Order): void;
  open: Open;
}

export function IonTable({ ions, numbers, colours, order, setOrder, open }: Props): JSX.Element {
  const { shown, pager } = usePages(ions, 20);
  const heading = (column: Column): JSX.Element => {
    const direction = order?.column === column ? order.direction : undefined;
    return (
      <th
        class={column.style}
        aria-sort={direction && (direction > 0 ? 'ascending' : 'descending')}
        title={column.hint}
      >
        <button onClick={() => setOrder({ column, direction: direction === 1 ? -1 : 1 })}>
          {column.title}
          {column.unit && <small> {column.unit}</small>}
        </button>
      </th>
    );
  };
  const row = (ion: Ion): JSX.Element => (
    <tr key={ion.position} class={ion.failed ? 'failed' : ''} onClick={() => open(ion, ions)}>
      <td class="structure">
        <Drawing smiles={ion.smiles} width={132} height={72} />
      </td>
      <td class="name">
        <button title={ion.name}>{ion.name || ion.smiles}</button>
        {ion.message && <small title={ion.message}>{ion.message}</small>}
      </td>
      <td class="adduct" style={{ color: colours.get(ion.adduct) }}>
        {adductColumn.text(ion)}
      </td>
      {numbers.map((column) => (
        <td class={column.style}>{ion.failed && column.title === 'CCS' ? 'failed' : column.text(ion)}</td>
      ))}
    </tr>
  );
  return (
    <div class="card ion-table">
      <div class="scroll">
        <table>
          <thead>
            <tr>
              <th class="structure">Structure</th>
              {[nameColumn, adductColumn, ...numbers].map(heading)}
            </tr>
          </thead>
          <tbody>{shown.map(row)}</tbody>
        </table>
      </div>
      {ions.length === 0 && <p class="empty">No ion matches.</p>}
      {pager}
    </div>
  );
}
