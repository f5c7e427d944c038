import type { RecordedRun } from '@ccsflow/core';
import { commandOnRun } from '@ccsflow/host/cache-folder';
import type { Report } from '../model.ts';

/** For a run that has no result. The command names the cache in full, since a report does not know its reader's folder. */
export function whyIncomplete(
  { state, error, id, invocation }: RecordedRun,
  cacheFolder: string,
): Report['incomplete'] {
  if (state === 'running') return { reason: 'This run was still going when the report was written.' };
  const cause = error ? `stopped: ${error}\n` : `was ${state === 'killed' ? 'killed' : 'interrupted'}. `;
  if (!invocation) return { reason: `This run ${cause}To go on with it, run its script again.` };
  return { reason: `This run ${cause}To go on with it:`, command: commandOnRun('resume', id, { cache: cacheFolder }) };
}
