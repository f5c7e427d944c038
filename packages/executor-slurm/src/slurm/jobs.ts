import { call, rowsOf, SlurmError } from './call.ts';

export interface JobStatus {
  /** `12`, or `12_3` in an array, or `12_*` for the elements of an array that ended before they started. */
  id: string;
  state: string;
  /** Why it is pending. */
  reason: string;
}

const user = `--user=${process.getuid?.()}`;

/** All of the user's jobs, by name, in one call. Those that have ended are listed for some minutes more. */
export async function listJobs(signal: AbortSignal): Promise<Map<string, JobStatus[]>> {
  const args = [user, '--noheader', '--all', '--array', '--states=all', '--format=%i|%T|%j|%r'];
  const jobs = new Map<string, JobStatus[]>();
  for (const [id = '', state = '', name = '', reason = ''] of rowsOf(await call('squeue', args, { signal }))) {
    if (!jobs.has(name)) jobs.set(name, []);
    jobs.get(name)!.push({ id: id.replace(/\[.*/, '*'), state, reason });
  }
  return jobs;
}

/**
 * Submits `count` copies of a script, and returns their ids. An interruption waits for the answer, because a job
 * that arrives after the scancel would be left behind.
 */
export async function submit(script: string, options: string[], count: number): Promise<string[]> {
  const array = count > 1 ? [`--array=0-${count - 1}`] : [];
  const answer = await call('sbatch', ['--parsable', ...array, ...options], { input: script });
  const id = /^(\d+)(;.*)?$/m.exec(answer)?.[1];
  if (id === undefined) throw new SlurmError(`sbatch: expected a job id, got "${answer}"`, false);
  return count > 1 ? Array.from({ length: count }, (_, index) => `${id}_${index}`) : [id];
}

/** By name, which also reaches a job whose sbatch never answered. */
export async function cancel(name: string): Promise<void> {
  await call('scancel', [user, `--name=${name}`], { seconds: 15 });
}

export function hasEnded(state: string): boolean {
  return /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT|GONE)$/.test(
    state,
  );
}

/** Whether the job was ended from outside, through no fault of its own. */
export function wasTakenAway(state: string): boolean {
  return /^(BOOT_FAIL|CANCELLED|NODE_FAIL|PREEMPTED)$/.test(state);
}

/** Whether a job that is pending for this reason will stay so for ever. */
export function isHopeless(reason: string): boolean {
  return /^(Partition(Config|TimeLimit)|BadConstraints|(Account|QOS)NotAllowed|DependencyNeverSatisfied|MaxMemPerLimit|QOSMin\w+|(QOS|Assoc)Max\w+Per(Job|Node)\w*)$/.test(
    reason,
  );
}

/**
 * Whether the wait may end, but not through the ordinary turning of the queue. An invalid account or QoS is such a
 * reason: sbatch refuses one that does not exist, and the scheduler tests a pending job's again on each pass.
 */
export function isObstacle(reason: string): boolean {
  return /Held|held|^Invalid(Account|QOS)|^Partition(Down|Inactive|NodeLimit)|ReqNodeNotAvail|DOWN|Minutes|PerUser/.test(
    reason,
  );
}
