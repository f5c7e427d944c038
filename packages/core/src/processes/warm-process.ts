import type { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { graceMs, startChild, type ChildExit, type RunningChild } from './child.ts';
import { makeScratch, removeScratch } from './scratch.ts';

export interface WarmCommand {
  file: string;
  args: string[];
  /** Processes serve each other's tasks only if these two are the same too. */
  cores: number;
  variables?: Record<string, string>;
  /** The whole environment, given the process's own folder. */
  environment(folder: string): NodeJS.ProcessEnv;
}

/** The answer, or how the process ended without one. `unasked` is what it printed beyond its one line. */
export type Reply = { answer: string } | { exit: ChildExit } | { unasked: string };

/** After this, an idle process gives its memory back. */
const longestIdleMs = 60_000;

const idle = new Set<WarmProcess>();

/** A long-lived program that answers each line on its standard input with one line on its standard output. */
export class WarmProcess {
  readonly #identity: string;
  readonly #child: RunningChild;
  readonly #gone: Promise<void>;
  #usable = true;
  #printed = '';
  #lastReply: Reply | undefined;
  #onReply: ((reply: Reply) => void) | undefined;
  #onStderr: ((chunk: Buffer) => void) | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  /** An idle process of this command, or else a new one. It is the caller's alone until `release`. */
  static async take(command: WarmCommand, onStderr: (chunk: Buffer) => void): Promise<WarmProcess> {
    const identity = JSON.stringify([command.file, command.args, command.cores, command.variables]);
    const taken = [...idle].findLast((each) => each.#identity === identity) ?? (await this.#start(command, identity));
    taken.#leaveIdle();
    taken.#onStderr = onStderr;
    return taken;
  }

  static async #start({ file, args, environment }: WarmCommand, identity: string): Promise<WarmProcess> {
    const folder = makeScratch();
    try {
      return new WarmProcess(identity, await startChild(file, args, folder, environment(folder), 'pipe'), folder);
    } catch (error) {
      await removeScratch(folder);
      throw error;
    }
  }

  private constructor(identity: string, child: RunningChild, folder: string) {
    this.#identity = identity;
    this.#child = child;
    child.process.stdout!.setEncoding('utf8').on('data', (text: string) => this.#read(text));
    child.process.stderr!.on('data', (chunk: Buffer) => this.#onStderr?.(chunk));
    child.process.once('exit', () => this.#retire());
    this.#gone = child.ended.then((exit) => {
      this.#reply((this.#lastReply ??= { exit }));
      return removeScratch(folder);
    });
  }

  /** One request at a time. An abort stops the process. */
  async ask(request: string, signal: AbortSignal): Promise<Reply> {
    signal.throwIfAborted();
    if (this.#lastReply) return this.#lastReply;
    const stop = (): void => this.#stop();
    signal.addEventListener('abort', stop);
    const reply = await new Promise<Reply>((resolve) => {
      this.#onReply = resolve;
      this.#child.process.stdin!.write(`${request}\n`);
    });
    signal.removeEventListener('abort', stop);
    // What it wrote to standard error before answering may still be in that pipe.
    await nextTurn();
    return reply;
  }

  /** Offers it to later tasks. If it cannot serve them, this waits until it has gone. */
  async release(): Promise<void> {
    this.#onStderr = undefined;
    if (!this.#usable) return this.#gone;
    if (idle.size === 0) process.on('beforeExit', closeIdleProcesses);
    idle.add(this);
    this.#idleTimer = setTimeout(() => void this.close(), longestIdleMs).unref();
    this.#holdDriver(false);
  }

  /** Ends its input, and stops it if it does not then end by itself. */
  async close(): Promise<void> {
    this.#retire();
    this.#child.process.stdin!.end();
    const patience = setTimeout(this.#child.stop, graceMs);
    await this.#gone;
    clearTimeout(patience);
  }

  #read(text: string): void {
    this.#printed += text;
    if (this.#onReply && !text.includes('\n')) return;
    const printed = this.#printed;
    this.#printed = '';
    const isOneLine = printed.indexOf('\n') === printed.length - 1;
    if (this.#onReply && isOneLine) return this.#reply({ answer: printed.slice(0, -1) });
    // From here on, a request could be given the answer to another.
    this.#stop();
    this.#reply((this.#lastReply ??= { unasked: printed }));
  }

  #reply(reply: Reply): void {
    this.#onReply?.(reply);
    this.#onReply = undefined;
  }

  #stop(): void {
    this.#retire();
    this.#child.stop();
  }

  #retire(): void {
    this.#usable = false;
    this.#leaveIdle();
  }

  #leaveIdle(): void {
    if (!idle.delete(this)) return;
    if (idle.size === 0) process.off('beforeExit', closeIdleProcesses);
    clearTimeout(this.#idleTimer);
    this.#holdDriver(true);
  }

  #holdDriver(held: boolean): void {
    const child = this.#child.process;
    for (const handle of [child, ...(child.stdio as unknown as Socket[])]) {
      if (held) handle.ref();
      else handle.unref();
    }
  }
}

/** The system counts a child's CPU time as its parent's only if the parent has waited for it, as this does. */
export async function closeIdleProcesses(): Promise<void> {
  await Promise.all([...idle].map((each) => each.close()));
}
