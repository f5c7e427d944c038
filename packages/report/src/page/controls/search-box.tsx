import type { JSX } from 'preact';

interface Props {
  hint: string;
  query: string;
  setQuery(query: string): void;
}

export function SearchBox({ hint, query, setQuery }: Props): JSX.Element {
  return (
    <input
      type="search"
      aria-label="Search"
      placeholder={hint}
      value={query}
      onInput={(event) => setQuery(event.currentTarget.value)}
    />
  );
}
