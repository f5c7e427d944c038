import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { IonRow, Report } from '../model.ts';
import { AccuracySection } from './accuracy/accuracy.tsx';
import { ComparisonSection } from './compare/comparison.tsx';
import { adductColours } from './figures/colours.ts';
import { counted, timeTaken, whole } from './format.ts';
import { Header } from './header.tsx';
import { IonDialog } from './ion/dialog.tsx';
import { useListing } from './ions/listing.ts';
import { Predictions } from './ions/predictions.tsx';
import { Failures } from './run/failures.tsx';
import { Methods } from './run/methods.tsx';
import { OutputCard } from './run/output.tsx';
import { Workflow } from './run/workflow.tsx';

export function ReportPage({ report }: { report: Report }): JSX.Element {
  const { comparison, accuracy, outputs, failures, steps, methods, incomplete, gas, run } = report;
  const ions = useMemo(() => report.rows.map((row, position) => ({ ...row, position })), [report]);
  const colours = useMemo(() => adductColours(ions), [ions]);
  const listing = useListing(ions);
  const sections = Object.entries({
    Comparison: comparison && <ComparisonSection {...{ comparison, ions, gas }} />,
    Predictions: ions.length > 0 && <Predictions {...{ ions, listing, colours, gas }} />,
    Accuracy: accuracy && <AccuracySection {...{ accuracy, ions, colours }} />,
    Outputs: outputs.length > 0 && outputs.map((output) => <OutputCard output={output} />),
    Failures: failures.length > 0 && <Failures failures={failures} />,
    Workflow: steps.length > 0 && <Workflow steps={steps} command={run.command} />,
    Methods: methods && <Methods methods={methods} />,
  }).filter(([, content]) => content);
  return (
    <>
      <Header title={report.title} facts={facts(report)} sections={sections.map(([name]) => name)} />
      <main>
        {incomplete && (
          <p class="warning">
            {incomplete.reason} <code>{incomplete.command}</code>
          </p>
        )}
        {sections.map(([name, content]) => (
          <section id={name.toLowerCase()} tabIndex={-1}>
            <h2>{name}</h2>
            {content}
          </section>
        ))}
      </main>
      <footer>
        ccsflow {run.version}, run {run.id}. Drawn with OpenChemLib, Observable Plot, 3Dmol.js and dagre.
      </footer>
      <IonDialog report={report} ions={ions} listed={listing.sorted} />
    </>
  );
}

function facts({ rows, run }: Report): string[] {
  return [
    rows.length > 0 && tally(rows),
    `workflow ${run.workflow}`,
    new Date(run.started).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
    run.seconds !== undefined && timeTaken(run.seconds),
  ].filter((fact) => fact !== false);
}

function tally(rows: IonRow[]): string {
  const count = (status: IonRow['status']): number => rows.filter((row) => row.status === status).length;
  const [finished, failed, waiting] = [count('ok'), count('failed'), count('waiting')];
  const parts = Object.entries(waiting > 0 ? { finished, failed, waiting } : { failed }).filter(
    ([, count]) => count > 0,
  );
  return [counted(rows.length, 'ion'), ...parts.map(([name, count]) => `${whole(count)} ${name}`)].join(', ');
}
