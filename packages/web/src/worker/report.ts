import { instantMethods } from '@ccsflow/model';
import { Bibliography } from '@ccsflow/report/methods/bibliography.ts';
import { openingSentence } from '@ccsflow/report/methods/opening.ts';
import type { MethodsText, Report } from '@ccsflow/report/model.ts';
import { describeAccuracy } from '@ccsflow/report/run/accuracy.ts';
import { ionRow } from '@ccsflow/report/run/predictions.ts';
import type { Sheet } from '@ccsflow/tables';
import { installation } from './host/page.ts';

/** The report of rows that no run of the engine has made. */
export function reportOf(title: string, { rows: cells, own }: Sheet & { own?: Record<string, string> }): Report {
  const { version } = installation;
  const rows = cells.map((cells) => ionRow({ cells }, () => undefined, own));
  const calibration = cells.find(({ status }) => status === 'ok')?.[own?.calibration ?? ''];
  return {
    kind: 'report',
    title,
    run: { id: 'in a browser', workflow: 'instant', started: new Date().toISOString(), version },
    rows,
    gas: cells[0]?.gas?.toString(),
    conditions: '',
    accuracy: describeAccuracy(rows),
    outputs: [],
    steps: [],
    failures: [],
    methods: calibration ? methodsOf(String(calibration)) : undefined,
  };
}

function methodsOf(calibration: string): MethodsText {
  const { sentence, citations = [] } = instantMethods({ calibration });
  const bibliography = new Bibliography();
  const opening = openingSentence('Collision cross sections were predicted', installation.version, 'instant');
  const text = `${opening} ${sentence.replace(/\.$/, '')}${bibliography.cite(citations)}.`;
  return { text, references: bibliography.references };
}
