import { counted, grouped } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { IonRow, Report } from '../model.ts';
import { timeTaken } from './format.ts';
import { Header } from './header.tsx';
import { Section, useSections } from './sections.tsx';

export function ReportPage({ report }: { report: Report }): JSX.Element {
  const { incomplete, run } = report;
  const { sections, dialog } = useSections(report);
  return (
    <>
      <Header title={report.title} facts={facts(report)} sections={[...sections.keys()]} />
      <main>
        {incomplete && (
          <p class="warning">
            {incomplete.reason} <code>{incomplete.command}</code>
          </p>
        )}
        {[...sections].map(([name, content]) => (
          <Section name={name}>{content}</Section>
        ))}
      </main>
      <footer>
        ccsflow {run.version}, run {run.id}. Drawn with OpenChemLib, Observable Plot, 3Dmol.js and dagre.
      </footer>
      {dialog}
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
  return [counted(rows.length, 'ion'), ...parts.map(([name, count]) => `${grouped(count)} ${name}`)].join(', ');
}
