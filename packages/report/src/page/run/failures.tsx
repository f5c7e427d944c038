import { grouped } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Failure } from '../../model.ts';
import { Pager } from '../controls/pager.tsx';
import { usePages } from '../state/pages.ts';
import { usePrinting } from '../state/printing.ts';

const placesInView = 6;

export function Failures({ failures }: { failures: Failure[] }): JSX.Element {
  const pages = usePages('failures', failures, 10);
  const printing = usePrinting();
  return (
    <div class="card">
      {pages.shown.map(({ step, reason, effect, places }) => (
        <div class="failure">
          <p>
            <span class={`badge ${effect}`}>{effect === 'failed' ? 'No result' : 'Left out of a result'}</span>
            <strong>{places.slice(0, placesInView).join('; ')}</strong> <small>at {step}</small>
          </p>
          {places.length > placesInView && (
            <details open={printing}>
              <summary>and {grouped(places.length - placesInView)} more</summary>
              {places.slice(placesInView).join('; ')}
            </details>
          )}
          <pre>{reason}</pre>
        </div>
      ))}
      <Pager pages={pages} />
    </div>
  );
}
