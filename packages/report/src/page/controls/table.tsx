import type { ComponentChildren, JSX } from 'preact';

export interface TableColumn<Item> {
  title: string;
  unit?: string;
  /** The class of its cells. */
  style?: string;
  cell(item: Item): ComponentChildren;
}

interface Props<Item> {
  columns: TableColumn<Item>[];
  items: Item[];
  chosen?: Item;
  /** Called for a click on a row. For the keyboard, one of its cells must have a button. */
  pick?(item: Item): void;
}

export function Table<Item>({ columns, items, chosen, pick }: Props<Item>): JSX.Element {
  return (
    <div class="scroll stacking">
      <table class={pick && 'pickable'}>
        <thead>
          <tr>
            {columns.map(({ title, unit, style }) => (
              <th class={style}>
                {title}
                {unit && <small> {unit}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <tr class={item === chosen ? 'chosen' : ''} onClick={() => pick?.(item)}>
              {columns.map((column) => (
                <td class={column.style} data-title={titleOf(column)}>
                  {column.cell(item)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** On a phone, each cell stands under its own title. */
export function titleOf({ title, unit }: { title: string; unit?: string }): string {
  return unit ? `${title}, ${unit}` : title;
}
