// Node starts a child by copying itself, which takes the longer the more memory it has, and blocks it meanwhile. That is
// half of what a run of very short commands costs. Such a run has them started by small processes of its own.
import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { least } from 'd3-array';
import { Fault, type FailureCause } from '../errors/fault.ts';
import { runChild, type ChildEnd, type ChildOptions } from './child.ts';

export type SpawnerRequest = { id: number } & (
  { file: string; args: string[]; options: Pick<ChildOptions, 'cwd' | 'env' | 'stdin'> } | { stop: true }
);

/** `output` is what the command has printed since the last reply. */
export interface SpawnerReply {
  id: number;
  output: string;
  end?: ChildEnd;
  fault?: { kind: FailureCause; message: string };
}

const briefSeconds = 0.03;
/** By then the time saved has paid for its start. */
const briefCommandsInARow = 20;
/** A start blocks a spawner for twice as long as the driver takes over a task, so two keep up with it. */
const mostSpawners = 2;

let briefCommands = 0;
const spawners = new Set<Spawner>();

/** As `runChild`. */
export async function runCommand(file: string, args: string[], options: ChildOptions): Promise<ChildEnd> {
  if (briefCommands >= briefCommandsInARow) return freestSpawner().run(file, args, options);
  const end = await runChild(file, args, options);
  briefCommands = end.seconds < briefSeconds ? briefCommands + 1 : 0;
  return end;
}

function freestSpawner(): Spawner {
  const freest = least(spawners, ({ commandCount }) => commandCount);
  if (freest && (freest.commandCount === 0 || spawners.size === mostSpawners)) return freest;
  const spawner = new Spawner();
  spawners.add(spawner);
  return spawner;
}

/** Waits for them, so that their children's CPU time counts as this process's. */
export async function closeIdleSpawners(): Promise<void> {
  await Promise.all([...spawners].map((spawner) => spawner.closeIfIdle()));
}

/** It spends its time in the system, so the optimising compiler would cost more than it saves. */
const execArgv = ['--no-opt', '--v8-pool-size=1'];

export class Spawner {
  readonly #entry = fileURLToPath(new URL('../../../../dist/spawner.js', import.meta.url));
  // In a session of its own, so that Ctrl-C reaches its children only through the driver. It ends with its channel.
  readonly #process: ChildProcess = fork(this.#entry, { cwd: '/', execArgv, detached: true, stdio: 'ignore' });
  readonly #exited = new Promise((resolve) => this.#process.once('exit', resolve));
  readonly #listeners = new Map<number, (reply: SpawnerReply) => void>();
  #count = 0;

  constructor() {
    this.#process.on('message', (reply: SpawnerReply) => this.#listeners.get(reply.id)?.(reply));
    for (const event of ['disconnect', 'error']) this.#process.on(event, () => this.#retire());
  }

  get commandCount(): number {
    return this.#listeners.size;
  }

  async run(file: string, args: string[], { cwd, env, stdin, signal, onOutput }: ChildOptions): Promise<ChildEnd> {
    signal?.throwIfAborted();
    const id = this.#count++;
    const stop = (): void => this.#send({ id, stop: true });
    signal?.addEventListener('abort', stop);
    const { end, fault } = await new Promise<SpawnerReply>((resolve) => {
      this.#listeners.set(id, (reply) => {
        if (reply.output) onOutput?.(Buffer.from(reply.output));
        if (reply.end ?? reply.fault) resolve(reply);
      });
      this.#holdDriver();
      this.#send({ id, file, args, options: { cwd, env, stdin } });
    });
    signal?.removeEventListener('abort', stop);
    this.#listeners.delete(id);
    this.#holdDriver();
    if (fault) throw new Fault(fault.kind, fault.message);
    return end!;
  }

  async closeIfIdle(): Promise<void> {
    if (this.#listeners.size > 0) return;
    this.#retire();
    this.#process.ref();
    this.#process.disconnect();
    await this.#exited;
  }

  #send(request: SpawnerRequest): void {
    this.#process.send(request);
  }

  #holdDriver(): void {
    for (const handle of [this.#process, this.#process.channel]) {
      if (this.#listeners.size > 0) handle?.ref();
      else handle?.unref();
    }
  }

  #retire(): void {
    if (spawners.delete(this)) briefCommands = 0;
    const fault = { kind: 'killed' as const, message: 'the process that starts commands was killed' };
    for (const [id, listener] of this.#listeners) listener({ id, output: '', fault });
  }
}
