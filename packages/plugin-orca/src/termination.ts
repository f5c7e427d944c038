import { NodeFailure } from '@ccsflow/backend-kit';

/** Failures that the same input would repeat. ORCA can end "normally" after them, with an energy. */
const DIAGNOSES = [
  /SCF NOT CONVERGED AFTER +\d+ CYCLES/,
  /The optimization did not converge[^.]*\./,
  /INPUT ERROR(?:\n.*){0,3}/,
  /Zero distance (?:encountered )?between atoms.*/,
  /multiplicity \(\d+\) is (?:odd|even) and number of electrons.*/,
];

const NORMAL_END =
  /ORCA TERMINATED NORMALLY\*+\s+TOTAL RUN TIME: \d+ days \d+ hours \d+ minutes \d+ seconds \d+ msec\s*$/;

/** ORCA's exit status says little, so this goes by its words. */
export function checkTermination(text: string): void {
  for (const diagnosis of DIAGNOSES) {
    const reason = diagnosis.exec(text)?.[0];
    if (reason !== undefined) throw new NodeFailure(`ORCA failed: ${oneLine(reason)}`);
  }
  // MPI, memory and disk faults end like this too, so it is no diagnosis.
  const aborted = /ORCA finished by error termination in.*/.exec(text);
  if (aborted) {
    const before = lastLines(text.slice(0, aborted.index));
    throw new Error(`ORCA failed: ${before} ${oneLine(text.slice(aborted.index, aborted.index + 800))}`);
  }
  if (!NORMAL_END.test(text.slice(-500))) throw new Error(`ORCA's output is cut short, after: ${lastLines(text)}`);
}

function lastLines(text: string): string {
  return oneLine(text.slice(-1000).trim().split('\n').slice(-5).join('\n')) || 'nothing';
}

function oneLine(text: string): string {
  return text
    .replace(/[!*-]{4,}/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
