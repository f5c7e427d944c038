import { execa } from 'execa';
import { clusterVariables } from './cluster.ts';

export class SlurmError extends Error {
  /** The controller is busy or away, or the user's queue is full, so the same call may succeed later. */
  readonly transient: boolean;

  constructor(message: string, transient: boolean) {
    super(message);
    this.transient = transient;
  }
}

const transientMessage =
  /timed out|Unable to contact|temporarily un|Connection (refused|reset)|Zero Bytes|try again|standby mode|Communication (connection )?failure|Transport endpoint|Unexpected message|MaxSubmit|GrpSubmit/i;

/** Runs one of Slurm's commands and returns what it printed. */
export async function call(
  command: string,
  args: string[],
  { input, signal, seconds = 120 }: { input?: string; signal?: AbortSignal; seconds?: number },
): Promise<string> {
  const result = await execa(command, args, {
    input: input ?? '',
    env: environment(),
    extendEnv: false,
    cancelSignal: signal,
    timeout: seconds * 1000,
    // Ctrl-C reaches the driver alone, so a second one cannot kill the scancel that the first has started.
    detached: true,
    reject: false,
  });
  signal?.throwIfAborted();
  if (!result.failed) return result.stdout;
  const said = result.stderr.replaceAll(`${command}: error: `, '').trim().split('\n').join('; ');
  const message = `${command}: ${result.timedOut ? `no answer in ${seconds} s` : said || result.shortMessage}`;
  throw new SlurmError(message, result.isTerminated || transientMessage.test(said));
}

/** Without the user's display preferences, and without the settings of a job in which the driver itself may run. */
function environment(): NodeJS.ProcessEnv {
  const unwanted = /^(SQUEUE_|SINFO_|SCANCEL_|SBATCH_(WAIT|ARRAY_INX)$|SLURM_(?!CONF|JWT))/;
  const wanted = Object.entries(process.env).filter(([name]) => !unwanted.test(name));
  return { ...Object.fromEntries(wanted), ...clusterVariables() };
}

/** The fields of a listing. Some versions put the line "CLUSTER: name" above it, even with --noheader. */
export function rowsOf(listing: string): string[][] {
  return listing
    .split('\n')
    .filter((line) => line.includes('|'))
    .map((line) => line.split('|'));
}
