import type { JSX } from 'preact';
import { whole } from '../format.ts';
import type { Pages } from '../state/pages.ts';

export function Pager({ pages }: { pages: Pages<unknown> }): JSX.Element | null {
  const { shown, total, start, page, lastPage, turnTo } = pages;
  if (lastPage <= 1) return null;
  const button = (label: string, target: number): JSX.Element => (
    <button disabled={target === page || target < 1 || target > lastPage} onClick={() => turnTo(target)}>
      {label}
    </button>
  );
  return (
    <div class="pager">
      {button('First', 1)}
      {button('Previous', page - 1)}
      <span>
        {whole(start + 1)}–{whole(start + shown.length)} of {whole(total)}
      </span>
      {button('Next', page + 1)}
      {button('Last', lastPage)}
    </div>
  );
}
