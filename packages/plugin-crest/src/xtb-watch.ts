// CREST calls xtb for each candidate structure, and drops the candidate in silence if that call is killed.
import { readFile, writeFile } from 'node:fs/promises';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Accident, xtbProgram, type Context } from '@ccsflow/backend-kit';

const wrapperFolder = fileURLToPath(new URL('../assets/bin', import.meta.url));

/** A shell gives 128 plus the signal's number. A crash of xtb's own, such as SIGSEGV, is not among these. */
const KILLED = (['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGTERM'] as const).map((name) => 128 + constants.signals[name]);

export interface XtbWatch {
  /** For CREST, so that it calls xtb through the wrapper. */
  env: Record<string, string>;
  /** Throws if any call was lost. */
  check(): Promise<void>;
}

export async function watchXtb(context: Context): Promise<XtbWatch> {
  const xtb = context.locate(xtbProgram).path;
  const callsFile = join(context.scratch, 'ccsflow-calls');
  await writeFile(callsFile, '');
  return {
    env: {
      PATH: [wrapperFolder, dirname(xtb), process.env.PATH ?? '/usr/bin:/bin'].join(delimiter),
      CCSFLOW_XTB: xtb,
      CCSFLOW_XTB_CALLS: callsFile,
    },
    async check() {
      const calls = await readFile(callsFile, 'utf8');
      const statuses = [...calls.matchAll(/^ended (\d+)$/gm)].map(([, status]) => Number(status));
      const lost =
        (calls.match(/^began$/gm)?.length ?? 0) - statuses.filter((status) => !KILLED.includes(status)).length;
      if (lost > 0) throw new Accident(`xtb was killed while CREST was using it, in ${lost} of its calls`);
    },
  };
}
