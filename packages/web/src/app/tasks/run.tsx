import type { JSX } from 'preact';
import type { RunView, TaskLog } from '../../protocol/run.ts';
import { get } from '../connections/server.ts';
import { Problem } from '../controls/action.tsx';
import { RowProgress } from '../controls/engine.tsx';
import { RunButtons, StateBadge, startOf } from '../controls/run-controls.tsx';
import { ReportSections } from '../results/report-sections.tsx';
import { SaveBar } from '../results/save-bar.tsx';
import { savesOfRun } from '../results/saves.ts';
import { usePolled } from '../state/polled.ts';

/** One run: its report as it grows, and what its failed tasks printed. */
export function RunPage({ id }: { id: string }): JSX.Element {
  const path = `runs/${encodeURIComponent(id)}`;
  const { value: run, error, refresh } = usePolled(path, get<RunView>, ({ state }) => state !== 'running');
  if (!run) return error ? <Problem text={error} /> : <progress />;
  const failed = run.report.steps.reduce((count, step) => count + step.failed, 0);
  return (
    <>
      <Problem text={error} />
      <div class="card run">
        <div class="card-head">
          <h3>
            <a href="#task=runs">Runs</a> / {run.report.title} <StateBadge run={run} />
          </h3>
          <div class="row">
            <RunButtons run={run} onChange={refresh} />
          </div>
        </div>
        <div class="row job" role="status">
          <span>
            {run.workflow}, started {startOf(run)}
          </span>
          <RowProgress rows={run.report.rows} isGoing={run.state === 'running'} />
          {run.resumedAs && <a href={`#task=runs&run=${run.resumedAs}`}>Open the run that resumed it</a>}
        </div>
        <Problem text={run.error} />
        <SaveBar saves={savesOfRun(run)} />
      </div>
      <ReportSections report={run.report} run={run.id} first="Workflow" />
      {failed > 0 && <Logs key={failed} path={`${path}/logs`} failed={failed} />}
    </>
  );
}

function Logs({ path, failed }: { path: string; failed: number }): JSX.Element {
  const { value: logs = [], error } = usePolled(path, get<TaskLog[]>, () => true);
  return (
    <section id="logs">
      <h2>Logs of failed tasks</h2>
      <div class="card logs">
        <Problem text={error} />
        {logs.map(({ task, error, log }, at) => (
          <details open={at === 0}>
            <summary>{task}</summary>
            <pre>{[log, error].filter(Boolean).join('\n\n')}</pre>
          </details>
        ))}
        {logs.length > 0 && failed > logs.length && (
          <p class="hint">
            These are the first. <code>ccsflow logs --all</code> shows the others.
          </p>
        )}
      </div>
    </section>
  );
}
