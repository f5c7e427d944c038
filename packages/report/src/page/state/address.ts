import { useLayoutEffect, useState } from 'preact/hooks';

// What the reader has chosen is kept after the # of the address, so that Back, a reload and a link all restore it.

type Choices = Record<string, string | number | undefined>;

const changed = 'addresschange';

function read(): URLSearchParams {
  return new URLSearchParams(location.hash.includes('=') ? location.hash.slice(1) : '');
}

/** Changes the present entry of the browser's history. An empty value removes a choice. */
export function choose(choices: Choices): void {
  write(choices, (address) => history.replaceState(null, '', address));
}

/** As `choose`, but as a step that Back undoes. */
export function navigate(choices: Choices): void {
  write(choices, (address) => history.pushState(null, '', address));
}

function write(choices: Choices, record: (address: string) => void): void {
  const next = read();
  for (const [name, value = ''] of Object.entries(choices)) {
    if (value === '') next.delete(name);
    else next.set(name, String(value));
  }
  if (next.toString() === read().toString()) return;
  record(`#${next}`);
  dispatchEvent(new Event(changed));
}

/** One choice, or an empty text. The component is drawn again when it changes. */
export function useChoice(name: string): string {
  const current = (): string => read().get(name) ?? '';
  const [value, setValue] = useState(current);
  useLayoutEffect(() => {
    const listeners = new AbortController();
    for (const event of [changed, 'hashchange']) {
      addEventListener(event, () => setValue(current()), { signal: listeners.signal });
    }
    return () => listeners.abort();
  }, [name]);
  return value;
}
