import type { IonDetails, Report } from '@ccsflow/report/model.ts';
import { DetailsSource } from '@ccsflow/report/page/ion/unpack.ts';
import { Section, useSections } from '@ccsflow/report/page/sections.tsx';
import type { JSX } from 'preact';
import { get } from '../connections/server.ts';

interface Props {
  report: Report;
  /** The server's run that has the ions' details. */
  run?: string | undefined;
  /** The names of sections to leave out. */
  without?: string[];
  /** The name of a section to put before the others. */
  first?: string;
}

export function ReportSections({ report, run, without = [], first }: Props): JSX.Element {
  const { sections, dialog } = useSections(report);
  const detailsOf = async (row: number): Promise<IonDetails | undefined> =>
    (run && (await get<IonDetails | null>(`runs/${run}/ions/${row}`))) || undefined;
  return (
    <DetailsSource.Provider value={detailsOf}>
      {[...sections]
        .sort(([a], [b]) => Number(b === first) - Number(a === first))
        .map(
          ([name, content]) =>
            !without.includes(name) && (
              <Section key={name} name={name}>
                {content}
              </Section>
            ),
        )}
      {dialog}
    </DetailsSource.Provider>
  );
}
