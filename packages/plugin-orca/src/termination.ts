import { Accident, NodeFailure } from '@ccsflow/backend-kit';

/** Failures that the same input would repeat. ORCA can end "normally" after them, with an energy. */
const DIAGNOSES = [
  /SCF NOT CONVERGED AFTER +\d+ CYCLES/,
  /The optimization did not converge[^.]*\./,
  /INPUT ERROR(?:\n.*){0,3}/,
  /Zero distance (?:encountered )?between atoms.*/,
  /multiplicity \(\d+\) is (?:odd|even) and number of electrons.*/,
];

/** What is said when one of ORCA's modules is killed or cannot start. ORCA itself may then still exit with 0. */
const ACCIDENT =
  /exited on signal (?:1|2|9|15)\b.*|\b(?:Killed|Terminated)\b|No space left on device|Disk quota exceeded|OUT OF MEMORY|mpirun: .*?not found|not enough slots|error while loading shared libraries.*/;

const NORMAL_END =
  /ORCA TERMINATED NORMALLY\*+\s+TOTAL RUN TIME: \d+ days \d+ hours \d+ minutes \d+ seconds \d+ msec\s*$/;

/** ORCA's exit status says little, so this goes by its words. */
export function checkTermination(text: string): void {
  const endedNormally = NORMAL_END.test(text.slice(-500));
  const accident = endedNormally ? undefined : ACCIDENT.exec(text.slice(-8000))?.[0];
  if (accident !== undefined) throw new Accident(`ORCA failed for a reason outside the calculation: ${accident}`);
  for (const diagnosis of DIAGNOSES) {
    const reason = diagnosis.exec(text)?.[0];
    if (reason !== undefined) throw new NodeFailure(`ORCA failed: ${oneLine(reason)}`);
  }
  // Faults of the machine that are not recognised above end like this too, so it is no diagnosis.
  const aborted = /ORCA finished by error termination in.*/.exec(text);
  if (aborted) {
    const before = lastLines(text.slice(0, aborted.index));
    throw new Error(`ORCA failed: ${before} ${oneLine(text.slice(aborted.index, aborted.index + 800))}`);
  }
  if (!endedNormally) throw new Accident(`ORCA's output is cut short, after: ${lastLines(text)}`);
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
