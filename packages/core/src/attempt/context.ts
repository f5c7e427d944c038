import { existsSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { isAbsolute, join, normalize } from 'node:path';
import { Fault, isAccident, isLackOfSpace, whyNotWritten } from '../errors/fault.ts';
import type { Context, ExecOptions, ExecResult } from '../plugin/context.ts';
import type { Resources } from '../plugin/resources.ts';
import type { LocatedProgram, Program } from '../plugin/program.ts';
import { addToLog, commandLine, type LogEntry } from '../processes/log.ts';
import { makeScratch, removeScratch } from '../processes/scratch.ts';
import { runCommand } from '../processes/spawner.ts';
import { accidentIn, fullScratchDisk, lastWords, refuseFailedStart } from './accidents.ts';
import { commandOf, locatedAmong, type Command, type CommandSetting } from './command.ts';
import { Conversation } from './conversation.ts';

/** A command as it is about to be started. */
export interface IntendedCommand extends Pick<Command, 'file' | 'args' | 'shown'> {
  scratch: string;
  env: NodeJS.ProcessEnv;
  stdin?: string;
}

interface Watcher {
  onOutput?(output: Buffer | string): void;
  beforeCommand?(command: IntendedCommand): void;
}

/** The context of one attempt. It makes nothing until the node asks, so a trivial node pays for nothing. */
export class TaskContext implements Context {
  readonly resources: Resources;
  readonly entries: LogEntry[] = [];
  /** It discredits whatever the node returns or diagnoses afterwards. */
  accident: Fault | undefined;
  readonly #setting: CommandSetting;
  readonly #watcher: Watcher;
  readonly #children: Promise<unknown>[] = [];
  readonly #conversations = new Map<string, Conversation>();
  readonly #toKeep: string[] = [];
  #running = 0;
  #controller: AbortController | undefined;
  #scratch: string | undefined;
  #ended = false;

  constructor(resources: Resources, setting: Omit<CommandSetting, 'cores'>, watcher: Watcher = {}) {
    this.#watcher = watcher;
    this.resources = resources;
    this.#setting = { ...setting, cores: resources.cores };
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
    args: readonly (string | number)[] = [],
    { stdin, env, allowFailure, stdoutIsData }: ExecOptions = {},
  ): Promise<ExecResult> => {
    const command = commandOf(program, args, this.#setting, this.scratch, env);
    const { name, shown } = command;
    const cwd = this.scratch;
    const options = { cwd, env: command.environment(cwd), stdin, signal: this.signal };
    this.#watcher.beforeCommand?.({ ...command, scratch: cwd, env: options.env, stdin });
    this.#watcher.onOutput?.(`${commandLine(shown)}\n`);
    const child = runCommand(command.file, command.args, { ...options, onOutput: this.#watcher.onOutput });
    const logged = child.then(({ truncated, ...end }) => {
      if (stdoutIsData && end.exitCode === 0) end.stdout = '';
      addToLog(this.entries, { command: shown, ...end });
    });
    this.#children.push(logged.catch(() => {}));
    return this.#noteAccidents(async () => {
      const end = await child;
      this.signal.throwIfAborted();
      if (command.isContained) refuseFailedStart(end);
      const accident = accidentIn(name, stdoutIsData ? { ...end, stdout: '' } : end) ?? this.diskFault();
      if (accident) throw accident;
      const { exitCode = 0, stdout, stderr, truncated, seconds } = end;
      if (exitCode === 0 || allowFailure) return { exitCode, stdout, stderr, truncated, seconds };
      throw new Fault('exit', `${name} exited with status ${exitCode}${lastWords(end)}`);
    });
  };

  readonly ask = async (
    program: Program | string,
    args: readonly (string | number)[],
    request: string,
  ): Promise<string> => {
    if (this.#ended) throw new Error('the task has ended');
    if (/[\n\r]/.test(request)) throw new Error('ask: expected a request of one line, got one with a line break');
    const command = commandOf(program, args, this.#setting, this.scratch);
    const { name, shown } = command;
    this.#watcher.beforeCommand?.({
      ...command,
      scratch: this.scratch,
      env: command.environment(this.scratch),
      stdin: `${request}\n`,
    });
    this.signal.throwIfAborted();
    const identity = JSON.stringify(shown);
    if (!this.#conversations.has(identity))
      this.#conversations.set(identity, new Conversation(name, shown, command, this.#watcher.onOutput));
    return this.#noteAccidents(() => this.#conversations.get(identity)!.ask(request, this.signal));
  };

  readonly locate = (program: Program): LocatedProgram => locatedAmong(this.#setting.programs, program);

  readonly log = (message: string): void => {
    addToLog(this.entries, { message: String(message) });
    this.#watcher.onOutput?.(`${message}\n`);
  };

  readonly keep = (...names: string[]): void => {
    for (const name of names.map((each) => normalize(each))) {
      if (isAbsolute(name) || name.split('/')[0] === '..') {
        throw new Error(`keep: expected a name inside the scratch folder, got "${name}"`);
      }
      if (!this.#toKeep.includes(name)) this.#toKeep.push(name);
    }
  };

  diskFault(): Fault | undefined {
    return this.#scratch === undefined ? undefined : fullScratchDisk(this.#scratch);
  }

  abort(reason: Error): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }

  /** Stops what still runs, copies the kept files to `keepIn` and removes the scratch folder. Returns their names. */
  async end(keepIn: string | undefined): Promise<string[]> {
    this.#ended = true;
    if (this.#running > 0) this.abort(new Error('the task has ended'));
    for (const conversation of this.#conversations.values()) {
      const entry = await conversation.end();
      if (entry) addToLog(this.entries, entry);
    }
    const scratch = this.#scratch;
    if (scratch === undefined) return [];
    await Promise.all(this.#children);
    const kept = [];
    for (const name of this.#toKeep) {
      if (keepIn === undefined || !existsSync(join(scratch, name))) continue;
      try {
        await cp(join(scratch, name), join(keepIn, name), { recursive: true, dereference: true });
        kept.push(name);
      } catch (error) {
        if (isLackOfSpace(error)) await rm(join(keepIn, name), { recursive: true, force: true });
        this.log(`${name} could not be kept: ${whyNotWritten(error)}`);
      }
    }
    await removeScratch(scratch);
    return kept;
  }

  async #noteAccidents<T>(work: () => Promise<T>): Promise<T> {
    this.#running++;
    try {
      return await work();
    } catch (error) {
      if (error instanceof Fault && isAccident(error.kind)) this.accident ??= error;
      throw error;
    } finally {
      this.#running--;
    }
  }
}
