import type { JSX } from 'preact';

interface Props {
  /** Each value with its label. */
  options: [string, string][];
  chosen: string;
  choose(value: string): void;
}

/** A row of buttons of which one is pressed. */
export function Chips({ options, chosen, choose }: Props): JSX.Element {
  return (
    <div class="chips" role="group">
      {options.map(([value, label]) => (
        <button class="chip" aria-pressed={value === chosen} onClick={() => choose(value)}>
          {label}
        </button>
      ))}
    </div>
  );
}
