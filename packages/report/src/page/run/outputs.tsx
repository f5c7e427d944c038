import type { JSX } from 'preact';
import type { Report } from '../../model.ts';

export function Outputs({ outputs }: { outputs: Report['outputs'] }): JSX.Element {
  return (
    <dl class="card other">
      {outputs.map(({ name, text }) => (
        <div>
          <dt>{name}</dt>
          <dd>
            <pre>{text}</pre>
          </dd>
        </div>
      ))}
    </dl>
  );
}
