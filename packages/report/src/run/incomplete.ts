import { createHash } from 'node:crypto';
import { listRuns, type RecordedRun } from '@ccsflow/core';
import { commandOnRun } from '@ccsflow/host/cache-folder';
import type { Report } from '../model.ts';

/** For a run that has no result. The command names the cache in full, since a report does not know its reader's folder. */
export function whyIncomplete(run: RecordedRun, cache: string): Report['incomplete'] {
  const { state, error, id, invocation } = run;
  if (state === 'running') return { reason: 'This run was still going when the report was written.' };
  const cause = error ? `stopped: ${error}\n` : `was ${state === 'killed' ? 'killed' : 'interrupted'}. `;
  const later = latestRepeat(run, listRuns(cache));
  if (later) {
    const fate = later.readLosses() ? 'has finished' : later.state === 'running' ? 'is still going' : 'stopped too';
    const reason = `This run ${cause}It was resumed as run ${later.id}, which ${fate}. For its report:`;
    return { reason, command: commandOnRun('report', later.id, { cache }) };
  }
  if (!invocation) return { reason: `This run ${cause}To go on with it, run its script again.` };
  return { reason: `This run ${cause}To go on with it:`, command: commandOnRun('resume', id, { cache }) };
}

/** Neither changes once a run has begun, and the inputs are slow to read. */
const digests = new Map<string, string>();

function digestOf({ id, workflow, readInputs }: RecordedRun): string {
  if (!digests.has(id)) {
    const text = JSON.stringify([Object.values(workflow.sources), readInputs()]);
    digests.set(id, createHash('sha256').update(text).digest('hex'));
  }
  return digests.get(id)!;
}

/** Repeating a command resumes it as `resume` does, so what counts is the same workflow with the same inputs. */
export function latestRepeat(run: RecordedRun, newestFirst: RecordedRun[]): RecordedRun | undefined {
  return newestFirst.find(
    (other) => other.id > run.id && other.workflow.name === run.workflow.name && digestOf(other) === digestOf(run),
  );
}
