import type { JSX } from 'preact';
import { choose, useChoice } from '../state/address.ts';

const limits = { min: 5, max: 5000 };

/** The reader's choice, which all traces share. */
export function useResolvingPower(unlessChosen: number): number {
  const chosen = Number(useChoice('power'));
  return chosen >= limits.min && chosen <= limits.max ? chosen : unlessChosen;
}

export function ResolvingPower({ unlessChosen }: { unlessChosen: number }): JSX.Element {
  const typed = useChoice('power');
  return (
    <label class="power" title="CCS over the full width of a peak at half its height">
      Resolving power{' '}
      <input
        type="number"
        {...limits}
        step="any"
        // A blank marks a box that was emptied, so that the default does not come back while the reader types.
        value={typed === '' ? unlessChosen : typed.trim()}
        placeholder={String(unlessChosen)}
        onInput={(event) => choose({ power: event.currentTarget.value || ' ' })}
      />
    </label>
  );
}
