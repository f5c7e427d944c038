import { options } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Whether the page is being laid out for paper, where nothing can be scrolled or turned. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(() => matchMedia('print').matches);
  useLayoutEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    addEventListener('beforeprint', () => withoutDelay(() => setPrinting(true)), { signal });
    addEventListener('afterprint', () => setPrinting(false), { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => setPrinting(matches), { signal });
    return () => listeners.abort();
  }, []);
  return printing;
}

/** Firefox copies the page for printing before a deferred render would run. */
function withoutDelay(changeState: () => void): void {
  options.debounceRendering = (render) => render();
  changeState();
  options.debounceRendering = undefined;
}
