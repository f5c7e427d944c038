import type { ComponentChildren, JSX } from 'preact';
import { Problem } from '../controls/action.tsx';
import type { Calculation } from '../state/calculation.ts';

interface Props {
  of: Calculation<unknown>;
  /** Whether the server has an answer, so that it does not matter if `instant` has none. */
  isSuperseded?: boolean;
  children: ComponentChildren;
}

/** The results of a calculation. Those of earlier inputs stay in place, dimmed and out of reach, until it ends. */
export function Outcome({ of, isSuperseded, children }: Props): JSX.Element {
  return (
    <div class="outcome" aria-busy={of.isBusy}>
      {of.isBusy && <progress aria-label="Calculating" value={of.progress} key={of.progress === undefined} />}
      <div inert={of.isBusy}>
        {!isSuperseded && <Problem text={of.error} />}
        {children}
      </div>
    </div>
  );
}
