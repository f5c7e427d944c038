import { choose, useChoice } from './address.ts';
import { usePrinting } from './printing.ts';

export interface Pages<Item> {
  shown: Item[];
  total: number;
  /** The position of the first item shown. */
  start: number;
  /** Both count from 1. */
  page: number;
  lastPage: number;
  turnTo(page: number): void;
}

/** One page of a list, or all of it for printing. The address keeps the page under `name`. */
export function usePages<Item>(name: string, items: Item[], sizeOnScreen: number): Pages<Item> {
  const size = usePrinting() ? Math.max(1, items.length) : sizeOnScreen;
  const lastPage = Math.ceil(items.length / size);
  const page = Math.max(1, Math.min(parseInt(useChoice(name)) || 1, lastPage));
  const start = (page - 1) * size;
  const turnTo = (target: number): void => choose({ [name]: target });
  return { shown: items.slice(start, start + size), total: items.length, start, page, lastPage, turnTo };
}
