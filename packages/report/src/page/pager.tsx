import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { whole } from './format.ts';

/** One page of a list, and the buttons that turn it. A new list starts at its first page. */
export function usePages<Item>(items: Item[], size: number): { shown: Item[]; pager: JSX.Element | null } {
  const [state, setState] = useState({ items, page: 0 });
  const page = state.items === items ? state.page : 0;
  const last = Math.ceil(items.length / size) - 1;
  const shown = items.slice(page * size, (page + 1) * size);
  const button = (label: string, target: number): JSX.Element => (
    <button disabled={target === page || target < 0 || target > last} onClick={() => setState({ items, page: target })}>
      {label}
    </button>
  );
  const pager = (
    <div class="pager">
      {button('First', 0)}
      {button('Previous', page - 1)}
      <span>
        {whole(page * size + 1)}–{whole(page * size + shown.length)} of {whole(items.length)}
      </span>
      {button('Next', page + 1)}
      {button('Last', last)}
    </div>
  );
  return { shown, pager: last > 0 ? pager : null };
}
