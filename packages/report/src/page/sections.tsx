import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Report } from '../model.ts';
import { AccuracySection } from './accuracy/accuracy.tsx';
import { ComparisonSection } from './compare/comparison.tsx';
import { adductColours } from './figures/colours.ts';
import { IonDialog } from './ion/dialog.tsx';
import { useListing } from './ions/listing.ts';
import { Predictions } from './ions/predictions.tsx';
import { LocationSection } from './locate/location.tsx';
import { Failures } from './run/failures.tsx';
import { Methods } from './run/methods.tsx';
import { InputNotes } from './run/notes.tsx';
import { OutputCard } from './run/output.tsx';
import { Workflow } from './run/workflow.tsx';
import { MobilityByField } from './spectra/fields.tsx';
import { InfraredSpectra } from './spectra/infrared.tsx';
import { ShiftDrawing } from './spectra/shifts.tsx';

export interface Sections {
  /** Those of which the report has something to show, by name. */
  sections: Map<string, ComponentChildren>;
  /** Shows the ion that one of them has opened. */
  dialog: JSX.Element;
}

/** The parts of a report, for a saved page or the application to lay out. */
export function useSections(report: Report): Sections {
  const { comparison, location, accuracy, outputs, failures, steps, methods, gas, run, notes = [] } = report;
  const ions = useMemo(() => report.rows.map((row, position) => ({ ...row, position })), [report]);
  const colours = useMemo(() => adductColours(ions), [ions]);
  const listing = useListing(ions);
  const sections = Object.entries({
    Comparison: comparison && <ComparisonSection {...{ comparison, ions, gas }} />,
    Positions: location && <LocationSection location={location} />,
    Predictions: ions.length > 0 && <Predictions {...{ ions, listing, colours, gas }} />,
    Accuracy: accuracy && <AccuracySection {...{ accuracy, ions, colours }} />,
    Shifts: report.shifts?.length && report.shifts.map((map) => <ShiftDrawing map={map} />),
    Spectra: report.spectra?.length && <InfraredSpectra spectra={report.spectra} />,
    Fields: report.fields?.length && <MobilityByField curves={report.fields} />,
    Outputs: outputs.length > 0 && outputs.map((output) => <OutputCard output={output} />),
    Input: notes.length > 0 && <InputNotes notes={notes} />,
    Failures: failures.length > 0 && <Failures failures={failures} />,
    Workflow: steps.length > 0 && <Workflow steps={steps} command={run.command} />,
    Methods: methods && <Methods methods={methods} />,
  }).filter(([, content]) => content);
  return { sections: new Map(sections), dialog: <IonDialog report={report} ions={ions} listed={listing.sorted} /> };
}

export function Section({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  return (
    <section id={name.toLowerCase()} tabIndex={-1}>
      <h2>{name}</h2>
      {children}
    </section>
  );
}
