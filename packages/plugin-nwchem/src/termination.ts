import { Accident, NodeFailure } from '@ccsflow/backend-kit';

/** Failures that the same input would repeat. */
const NOT_CONVERGED = /Calculation failed to converge|Failed to converge in maximum number of steps.*/;
const BAD_INPUT =
  /There is an error in the (?:input file|specified (?:basis set|geometry))|scaling factors not available/;
const ACCIDENT =
  /exited on signal (?:1|2|9|15)\b.*|No space left on device|Disk quota exceeded|error while loading shared libraries.*/;
/** NWChem gives its reason between two rules, with an error code after it. */
const REASON = /^ -{72}\n (.*?) +-?\d+\n -{72}\n -{72}\n +current input line/m;

/** NWChem's exit status says little, so this goes by its words. */
export function checkTermination(text: string): void {
  const unconverged = NOT_CONVERGED.exec(text)?.[0];
  if (unconverged !== undefined) throw new NodeFailure(`NWChem failed: ${unconverged.trim()}.`);
  if (/^ Total times +cpu:/m.test(text.slice(-2000))) return;
  const accident = ACCIDENT.exec(text.slice(-8000))?.[0];
  if (accident !== undefined) throw new Accident(`NWChem failed for a reason outside the calculation: ${accident}`);
  const reason = REASON.exec(text)?.[1]!.trim();
  const kind = BAD_INPUT.exec(text)?.[0];
  if (reason !== undefined && kind !== undefined) throw new NodeFailure(`NWChem failed: ${reason}. ${kind}.`);
  if (reason !== undefined) throw new Error(`NWChem failed: ${reason}`);
  throw new Accident(
    `NWChem's output is cut short, after: ${text.slice(-400).replace(/\s+/g, ' ').trim() || 'nothing'}`,
  );
}
