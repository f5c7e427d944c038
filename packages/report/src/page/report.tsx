import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Report } from '../model.ts';
import { adductColours } from './figures/colours.ts';
import { counted, timeTaken } from './format.ts';
import { Agreement } from './ions/agreement.tsx';
import { IonDialog } from './ions/dialog.tsx';
import { Predictions } from './ions/predictions.tsx';
import { numberRows, type Ion } from './ions/selection.ts';
import { Failures } from './run/failures.tsx';
import { MethodsText } from './run/methods.tsx';
import { Outputs } from './run/outputs.tsx';
import { Workflow } from './run/workflow.tsx';

export function ReportPage({ report }: { report: Report }): JSX.Element {
  const ions = useMemo(() => numberRows(report.rows), [report]);
  const colours = useMemo(() => adductColours(ions), [ions]);
  const compared = useMemo(() => ions.filter((ion) => ion.error !== undefined), [ions]);
  const [opened, setOpened] = useState<{ ion: Ion; among: Ion[] }>();
  const open = useMemo(() => (ion: Ion, among: Ion[]) => setOpened({ ion, among }), []);
  const sections = Object.entries({
    Predictions: ions.length > 0 && <Predictions ions={ions} colours={colours} gas={report.gas} open={open} />,
    Accuracy: compared.length > 0 && <Agreement ions={compared} colours={colours} open={open} />,
    Outputs: report.outputs.length > 0 && <Outputs outputs={report.outputs} />,
    Failures: report.failures.length > 0 && <Failures failures={report.failures} />,
    Workflow: <Workflow steps={report.steps} command={report.run.command} />,
    Methods: <MethodsText methods={report.methods} />,
  }).filter(([, content]) => content);
  return (
    <>
      <header>
        <div>
          <h1>{report.title}</h1>
          <p class="facts">
            {facts(report).map((fact) => (
              <span>{fact}</span>
            ))}
          </p>
        </div>
        <nav>
          {sections.map(([name]) => (
            <a href={`#${name.toLowerCase()}`}>{name}</a>
          ))}
        </nav>
      </header>
      <main>
        {report.warning && <p class="warning">{report.warning}</p>}
        {sections.map(([name, content]) => (
          <section id={name.toLowerCase()}>
            <h2>{name}</h2>
            {content}
          </section>
        ))}
      </main>
      <footer>
        ccsflow {report.run.version}, run {report.run.id}. Drawn with OpenChemLib, Observable Plot, 3Dmol.js and dagre.
      </footer>
      {opened && <IonDialog {...opened} open={open} close={() => setOpened(undefined)} />}
    </>
  );
}

function facts({ rows, run }: Report): string[] {
  const failed = rows.filter((row) => row.failed).length;
  return [
    rows.length > 0 && counted(rows.length, 'ion') + (failed > 0 ? `, ${failed} failed` : ''),
    `workflow ${run.workflow}`,
    new Date(run.started).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
    run.seconds !== undefined && timeTaken(run.seconds),
  ].filter((fact) => fact !== false);
}
