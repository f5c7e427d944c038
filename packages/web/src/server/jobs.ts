import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { listRuns, type RecordedRun } from '@ccsflow/core';
import { HTTPException } from 'hono/http-exception';
import type { Flags } from '../protocol/input.ts';
import { flagPairs, type JobCommand, type JobStatus } from '../protocol/job.ts';
import type { Submission } from './job-request.ts';
import { Processes } from './processes.ts';
import { interrupt } from './runs.ts';

/** `jobs/ID/job.json`. */
interface StoredJob {
  version: 1;
  /** Those after `ccsflow`. */
  args: string[];
  /** The name of the file that it writes. */
  result?: string | undefined;
}

/** `fit` calls a calibration after its file. */
const resultFiles: Record<JobCommand, string> = {
  predict: 'predictions.json',
  compare: 'pairs.json',
  locate: 'positions.json',
  fit: 'calibration.json',
};

/**
 * A job is a command that the application asked for, with its uploads and its result in a folder of the cache. Its
 * state is read from that folder and the runs' records, so a restarted server knows it too.
 */
export class Jobs {
  readonly #cacheFolder: string;
  readonly #engineFlags: Flags;
  readonly #processes: Processes;

  constructor(cacheFolder: string, engineFlags: Flags) {
    this.#cacheFolder = cacheFolder;
    this.#engineFlags = engineFlags;
    this.#processes = new Processes(cacheFolder);
  }

  async submit({ command, flags, parent, table, calibration }: Submission): Promise<string> {
    this.#processes.checkRoom();
    const id = randomBytes(8).toString('hex');
    const input = table ? await save(this.#path(id, 'input', table.name), table) : parent!.trim();
    const files = {
      parameters: calibration && (await save(this.#path(id, 'parameters.json'), calibration)),
      out: this.#path(id, resultFiles[command]),
      rows: command === 'fit' ? this.#path(id, 'rows.json') : undefined,
    };
    return this.#create(id, command, input, { ...flags, ...files }, resultFiles[command]);
  }

  /** A second request for the same run is the same job, and so starts nothing. */
  resumeRun({ id }: RecordedRun): Promise<string> {
    return this.#create(createHash('sha256').update(id).digest('hex').slice(0, 16), 'resume', id, {});
  }

  /** Also starts a job that was stopped before it had a run. */
  resume(id: string): void {
    const { args } = this.#stored(id);
    if (this.#latestRun(id)?.state !== 'running') this.#processes.start(id, args, this.#path(id, 'messages.txt'));
  }

  stop(id: string): void {
    const [launch, run] = [this.#processes.find(id), this.#latestRun(id)];
    if (launch && launch.state !== 'ended') launch.stop('SIGINT');
    else if (run?.state === 'running') interrupt(run);
  }

  stopAll(): Promise<void> {
    return this.#processes.stopAll();
  }

  status(id: string): JobStatus {
    const { result } = this.#stored(id);
    const [launch, run] = [this.#processes.find(id), this.#latestRun(id)];
    if (launch && launch.state !== 'ended') return { state: launch.state, run: run?.id };
    if (run?.state === 'running') return { state: 'running', run: run.id };
    if (run && result && existsSync(this.#path(id, result))) return { state: 'done', run: run.id };
    return { state: launch?.complaint ? 'failed' : 'stopped', run: run?.id, error: launch?.complaint };
  }

  /** As JSON. */
  resultOf(id: string): string {
    const { result } = this.#stored(id);
    if (result === undefined) throw new HTTPException(404, { message: 'This job only resumes a run.' });
    return this.#read(id, result);
  }

  /** The standards of a fit, as JSON. */
  rowsOf(id: string): string {
    return this.#read(id, 'rows.json');
  }

  #stored(id: string): StoredJob {
    return JSON.parse(this.#read(id, 'job.json')) as StoredJob;
  }

  #read(id: string, name: string): string {
    const path = this.#path(id, name);
    if (!existsSync(path)) throw new HTTPException(404, { message: "This job is not in the server's cache." });
    return readFileSync(path, 'utf8');
  }

  /** In JSON. A user knows an upload by its name, and not by where the server keeps it. */
  withoutFolders(json: string): string {
    const [first, ...others] = json.split(JSON.stringify(this.#path('') + sep).slice(1, -1));
    return first + others.map((rest) => rest.replace(/^[\da-f]{16}\/(?:input\/)?/, '')).join('');
  }

  async #create(id: string, command: string, input: string, flags: Flags, result?: string): Promise<string> {
    // Joined to its flag, no value can pass for a flag itself.
    const options = flagPairs({ ...flags, ...this.#engineFlags }).map((pair) => pair.join('='));
    const job: StoredJob = { version: 1, args: [command, '--quiet', ...options, '--', input], result };
    await save(this.#path(id, 'job.json'), new Blob([JSON.stringify(job)]));
    this.resume(id);
    return id;
  }

  /** However it was started: by this server, an earlier one, or `ccsflow resume`. */
  #latestRun(id: string): RecordedRun | undefined {
    const out = `--out=${this.#path(id)}${sep}`;
    return listRuns(this.#cacheFolder).find(({ invocation }) => invocation?.args.some((arg) => arg.startsWith(out)));
  }

  #path(id: string, ...inside: string[]): string {
    return join(this.#cacheFolder, 'jobs', id, ...inside);
  }
}

async function save(path: string, content: Blob): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, Buffer.from(await content.arrayBuffer()));
  return path;
}
