import { grouped } from '@ccsflow/base';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Pages } from '../state/pages.ts';
import { StepButton } from './step-button.tsx';

export function Pager({ pages }: { pages: Pages<unknown> }): JSX.Element | null {
  const { shown, total, start, page, lastPage, turnTo } = pages;
  const pager = useRef<HTMLDivElement>(null);
  const pressedAt = useRef<number | undefined>(undefined);
  const top = (): number => pager.current!.getBoundingClientRect().top;
  // Pages differ in height. The buttons stay under the pointer, and so the list stays in view above them.
  useLayoutEffect(() => {
    if (pressedAt.current !== undefined) scrollBy(0, top() - pressedAt.current);
    pressedAt.current = undefined;
  }, [page]);
  if (lastPage <= 1) return null;
  const button = (label: string, target: number): JSX.Element => {
    const go = (): void => {
      pressedAt.current = top();
      turnTo(target);
    };
    return <StepButton label={label} go={target !== page && target >= 1 && target <= lastPage ? go : undefined} />;
  };
  return (
    <div class="pager" ref={pager}>
      {button('First', 1)}
      {button('Previous', page - 1)}
      <span>
        {grouped(start + 1)}–{grouped(start + shown.length)} of {grouped(total)}
      </span>
      {button('Next', page + 1)}
      {button('Last', lastPage)}
    </div>
  );
}
