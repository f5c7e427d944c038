import { grouped } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Step } from '../../model.ts';
import { timeTaken } from '../format.ts';
import { Graph } from './graph.tsx';

const outcomes = { ran: 'Ran', cached: 'Cached', failed: 'Failed', skipped: 'Skipped' } as const;
const fields = Object.keys(outcomes) as (keyof typeof outcomes)[];

export function Workflow({ steps, command }: { steps: Step[]; command: string | undefined }): JSX.Element {
  const sum = (field: keyof typeof outcomes | 'seconds' | 'savedSeconds'): number =>
    steps.reduce((total, step) => total + step[field], 0);
  const saved = sum('cached') > 0 ? ` The cache saved ${timeTaken(sum('savedSeconds'))}.` : '';
  return (
    <div class="workflow">
      <div class="card scroll">
        <Graph steps={steps} />
      </div>
      <div class="card">
        <div class="scroll">
          <table>
            <thead>
              <tr>
                <th>Step</th>
                {fields.map((field) => (
                  <th class="number">{outcomes[field]}</th>
                ))}
                <th class="number">Time</th>
              </tr>
            </thead>
            <tbody>
              {steps.map((step) => (
                <tr>
                  <td>
                    {step.id}{' '}
                    <small>
                      {step.uses}
                      {step.axes.length > 0 && `, per ${step.axes.at(-1)}`}
                    </small>
                  </td>
                  {fields.map((field) => (
                    <td class={`number ${step[field] > 0 ? field : 'zero'}`}>{grouped(step[field])}</td>
                  ))}
                  <td class="number">{step.ran + step.failed > 0 ? timeTaken(step.seconds) : ''}</td>
                </tr>
              ))}
            </tbody>
            <tfoot>
              <tr>
                <td>All tasks</td>
                {fields.map((field) => (
                  <td class="number">{grouped(sum(field))}</td>
                ))}
                <td class="number">{timeTaken(sum('seconds'))}</td>
              </tr>
            </tfoot>
          </table>
        </div>
        <p class="note">Times are summed over tasks, which run side by side.{saved}</p>
        {command && <pre>{command}</pre>}
      </div>
    </div>
  );
}
