import type { JSX } from 'preact';
import type { Failure } from '../../model.ts';
import { whole } from '../format.ts';
import { usePages } from '../pager.tsx';

const placesInView = 6;

export function Failures({ failures }: { failures: Failure[] }): JSX.Element {
  const { shown, pager } = usePages(failures, 10);
  return (
    <div class="card">
      {shown.map(({ step, reason, effect, places }) => (
        <div class="failure">
          <p>
            <span class={`badge ${effect}`}>{effect === 'failed' ? 'No result' : 'Left out of a result'}</span>
            <strong>{places.slice(0, placesInView).join('; ')}</strong> <small>at {step}</small>
          </p>
          {places.length > placesInView && (
            <details>
              <summary>and {whole(places.length - placesInView)} more</summary>
              {places.slice(placesInView).join('; ')}
            </details>
          )}
          <pre>{reason}</pre>
        </div>
      ))}
      {pager}
    </div>
  );
}
