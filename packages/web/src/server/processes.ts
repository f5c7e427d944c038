import { closeSync, openSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { lastLines } from '@ccsflow/core';
import { execa } from 'execa';
import { HTTPException } from 'hono/http-exception';
import PQueue from 'p-queue';
import { limits } from '../protocol/job.ts';

const commandLine = fileURLToPath(new URL('../../../../dist/cli.js', import.meta.url));

interface Launch {
  state: 'queued' | 'running' | 'ended';
  stop(signal: NodeJS.Signals): void;
  /** What it said last, if it ended by itself with a failure. */
  complaint?: string;
}

/**
 * Runs ccsflow's own command line, a few at a time. A process of its own makes a run the same as one from a terminal,
 * and keeps its faults from the server and from other users.
 */
export class Processes {
  readonly #queue = new PQueue({ concurrency: limits.jobsAtOnce });
  readonly #launches = new Map<string, Launch>();
  readonly #cacheFolder: string;

  constructor(cacheFolder: string) {
    this.#cacheFolder = cacheFolder;
  }

  find(id: string): Launch | undefined {
    return this.#launches.get(id);
  }

  checkRoom(): void {
    if (this.#queue.size < limits.jobsWaiting) return;
    const message = `${limits.jobsWaiting} runs are waiting already, which is the limit. Try again when one has ended.`;
    throw new HTTPException(429, { message });
  }

  /** Does nothing if the one of this id has not ended. */
  start(id: string, args: string[], messagesFile: string): void {
    if ((this.find(id)?.state ?? 'ended') !== 'ended') return;
    this.checkRoom();
    const waiting = new AbortController();
    const launch: Launch = { state: 'queued', stop: () => waiting.abort() };
    this.#launches.set(id, launch);
    this.#queue
      .add(() => this.#run(launch, args, messagesFile), { signal: waiting.signal })
      .catch((error: Error) => (launch.complaint = waiting.signal.aborted ? undefined : error.message))
      .finally(() => (launch.state = 'ended'));
  }

  /** Unlike an interrupt, this signal leaves a cluster's jobs going, for a later resume to find. */
  async stopAll(): Promise<void> {
    for (const launch of this.#launches.values()) launch.stop('SIGTERM');
    await this.#queue.onIdle();
  }

  async #run(launch: Launch, args: string[], messagesFile: string): Promise<void> {
    // A pipe would break if the server were killed, and the run with it.
    const messages = openSync(messagesFile, 'w');
    const child = execa(process.execPath, [commandLine, ...args], {
      env: { CCSFLOW_CACHE: this.#cacheFolder },
      stdio: ['ignore', 'ignore', messages as 2],
      detached: true,
      forceKillAfterDelay: false,
      reject: false,
    });
    closeSync(messages);
    launch.state = 'running';
    launch.stop = (signal) => child.kill(signal);
    const { exitCode } = await child;
    if (exitCode === 1 || exitCode === 2) launch.complaint = lastLines(readFileSync(messagesFile, 'utf8'), 12);
  }
}
