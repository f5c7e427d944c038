import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { constants } from 'node:os';
import { basename, isAbsolute, join, normalize } from 'node:path';
import { diskFull, Fault, faultInOutput, isDiskFull } from '../errors/fault.ts';
import type { Context, ExecOptions, ExecResult } from '../plugin/context.ts';
import type { Resources } from '../plugin/plugin.ts';
import type { LocatedProgram, Program } from '../plugin/program.ts';
import { runChild, withLargeStack, type ChildEnd } from '../processes/child.ts';
import { childEnvironment } from '../processes/environment.ts';
import { addToLog, lastLines, type LogEntry } from '../processes/log.ts';
import { makeScratch, removeScratch } from '../processes/scratch.ts';

/** The context of one attempt. It makes nothing until the node asks, so a trivial node pays for nothing. */
export class TaskContext implements Context {
  readonly resources: Resources;
  readonly entries: LogEntry[] = [];
  /** Trouble with the machine. It discredits whatever the node diagnoses afterwards. */
  fault: Fault | undefined;
  readonly #programs: Record<string, LocatedProgram>;
  readonly #children: Promise<unknown>[] = [];
  readonly #toKeep: string[] = [];
  #running = 0;
  #controller: AbortController | undefined;
  #scratch: string | undefined;
  #ended = false;

  constructor(resources: Resources, programs: Record<string, LocatedProgram>) {
    this.resources = resources;
    this.#programs = programs;
  }

  get scratch(): string {
    if (this.#ended) throw new Error('the task has ended');
    return (this.#scratch ??= makeScratch());
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  // Arrow functions, because nodes destructure their context.
  readonly exec = async (
    program: Program | string,
    args: readonly (string | number)[],
    { stdin, env, allowFailure }: ExecOptions = {},
  ): Promise<ExecResult> => {
    const own = typeof program === 'string' ? [] : [this.locate(program)];
    const file = own[0]?.path ?? (program as string);
    const name = own[0]?.name ?? basename(file);
    const words = args.map(String);
    const cwd = this.scratch;
    const inherited = childEnvironment(cwd, this.resources.cores, [...own, ...Object.values(this.#programs)]);
    const command =
      typeof program !== 'string' && program.largeStack ? withLargeStack(file, words) : ([file, words] as const);
    const child = runChild(...command, { cwd, env: Object.assign(inherited, env), stdin, signal: this.signal });
    this.#running++;
    const logged = child.then(({ truncated, ...end }) => addToLog(this.entries, { command: [file, ...words], ...end }));
    this.#children.push(logged.catch(() => {}).then(() => this.#running--));
    const end = await child;
    this.signal.throwIfAborted();

    const fault = machineFault(name, end) ?? this.diskFault();
    if (fault) throw (this.fault = fault);
    const { exitCode = 0, stdout, stderr, truncated, seconds } = end;
    if (exitCode !== 0 && !allowFailure) throw new Fault('exit', `${name} exited with status ${exitCode}${said(end)}`);
    return { exitCode, stdout, stderr, truncated, seconds };
  };

  readonly locate = ({ name }: Program): LocatedProgram => {
    const located = this.#programs[name];
    if (!located) throw new Error(`the node uses the program "${name}" without listing it in its "programs"`);
    return located;
  };

  readonly log = (message: string): void => addToLog(this.entries, { message: String(message) });

  readonly keep = (...names: string[]): void => {
    for (const name of names.map((each) => normalize(each))) {
      if (isAbsolute(name) || name.split('/')[0] === '..') {
        throw new Error(`keep: expected a name inside the scratch folder, got "${name}"`);
      }
      if (!this.#toKeep.includes(name)) this.#toKeep.push(name);
    }
  };

  diskFault(): Fault | undefined {
    return this.#scratch !== undefined && isDiskFull(this.#scratch) ? diskFull(this.#scratch) : undefined;
  }

  abort(reason: Error): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }

  /** Stops what still runs, copies the kept files to `keepIn` and removes the scratch folder. Returns their names. */
  async end(keepIn: string | undefined): Promise<string[]> {
    this.#ended = true;
    const scratch = this.#scratch;
    if (scratch === undefined) return [];
    if (this.#running > 0) this.abort(new Error('the task has ended'));
    await Promise.all(this.#children);
    const kept = [];
    for (const name of this.#toKeep) {
      if (keepIn === undefined || !existsSync(join(scratch, name))) continue;
      try {
        await cp(join(scratch, name), join(keepIn, name), { recursive: true, dereference: true });
        kept.push(name);
      } catch (error) {
        this.log(`${name} could not be kept: ${(error as Error).message}`);
      }
    }
    await removeScratch(scratch);
    return kept;
  }
}

/** A wrapper script reports the killing of its child as 128 plus the signal's number. */
const signalsByExitCode = new Map<number | undefined, string>(
  (['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGTERM'] as const).map((name) => [128 + constants.signals[name], name]),
);

function machineFault(name: string, end: ChildEnd): Fault | undefined {
  if (end.exitCode === 0) return undefined;
  const complaint = faultInOutput(name, `${end.stdout.slice(-2000)}\n${end.stderr.slice(-8000)}`);
  const signal = end.signal ?? signalsByExitCode.get(end.exitCode);
  if (complaint || !signal) return complaint;
  const hint = signal === 'SIGKILL' ? ', perhaps for lack of memory' : '';
  return new Fault('killed', `${name} was killed by ${signal}${hint}${said(end)}`);
}

function said({ stdout, stderr }: ChildEnd): string {
  const lines = lastLines(stderr) || lastLines(stdout);
  return lines && `: ${lines}`;
}
