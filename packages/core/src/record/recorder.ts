import { randomBytes } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../errors/errors.ts';
import { whyNotWritten } from '../errors/fault.ts';
import { writeByRename } from '../files/atomic.ts';
import { heartbeatMs, processStart } from '../processes/liveness.ts';
import type { Workflow } from '../workflow/plan.ts';
import { recordFormat, type RunHeader, type TaskRecord } from './format.ts';
import { resultFile, resultLines } from './result-file.ts';
import type { RunResult, TaskCounts } from './results.ts';
import { documentFile, taskName } from './runs.ts';

interface RecorderSetting extends Pick<RunHeader, 'invocation' | 'ccsflow' | 'programs'> {
  cacheFolder: string;
  workflow: Workflow;
  notice(message: string): void;
}

const flushMs = 100;
const longestSetting = 200;

/** Writes one run's record. No result depends on it, so once the run has begun, a failure to write only warns. */
export class Recorder {
  readonly id: string;
  readonly #folder: string;
  readonly #header: RunHeader;
  readonly #notice: (message: string) => void;
  /** Not yet written. A task that ends before the next flush never has a `running` line. */
  readonly #lines = new Map<string, string>();
  #timer: NodeJS.Timeout | undefined;
  #headerDue = 0;
  #warned = false;

  constructor({ cacheFolder, workflow, programs, invocation, ccsflow, notice }: RecorderSetting) {
    const started = new Date().toISOString();
    // Ids sort by time.
    this.id = `${started.replace(/[-:Z]/g, '').replace(/[T.]/g, '-')}${randomBytes(2).toString('hex').slice(1)}`;
    this.#folder = join(cacheFolder, 'runs', this.id);
    this.#notice = notice;
    const { name, file, sources, graph } = workflow;
    this.#header = {
      format: recordFormat,
      id: this.id,
      state: 'running',
      started,
      invocation,
      ccsflow,
      host: hostname(),
      pid: process.pid,
      processStart: processStart(process.pid),
      programs,
      workflow: { name, file, sources },
      graph: structuredClone(graph),
    };
  }

  begin(inputs: Record<string, unknown>): void {
    try {
      this.#write('inputs.json', inputs);
      this.#write('run.json', this.#header);
    } catch (error) {
      const folder = join(this.#folder, '../..');
      throw new InputError(
        `Cannot write to the cache ${folder}: ${whyNotWritten(error)}.\n--cache chooses another folder.`,
      );
    }
    this.#timer = setInterval(() => this.#flush(), flushMs).unref();
  }

  addTask(task: TaskRecord): void {
    this.#lines.set(taskName(task), `${JSON.stringify(task)}\n`);
  }

  addSettings(id: string, inputs: Record<string, unknown>): void {
    const node = this.#header.graph.nodes.find((each) => each.id === id)!;
    if (!node.settings) this.#headerDue = 0;
    const names = Object.keys(node.settings ?? inputs);
    const settings = names.map((name) => [name, asSetting(inputs[name])] as const);
    const constant = settings.filter(
      ([name, value]) => value !== undefined && value === (node.settings?.[name] ?? value),
    );
    node.settings = Object.fromEntries(constant) as typeof node.settings;
  }

  attach(name: string, document: unknown): void {
    this.#tolerating(() => this.#write(documentFile(name), document));
  }

  finish(result: RunResult): void {
    this.#tolerating(() => writeByRename(join(this.#folder, resultFile), resultLines(result)));
    this.#end({ state: result.failures.length > 0 ? 'failed' : 'done', tasks: result.tasks });
  }

  /** With no error, the run was interrupted. */
  abandon(tasks: TaskCounts, error?: string): void {
    if (this.#timer) this.#end({ state: error === undefined ? 'interrupted' : 'failed', tasks, error });
  }

  #end(ending: Partial<RunHeader>): void {
    clearInterval(this.#timer);
    Object.assign(this.#header, ending, { ended: new Date().toISOString() });
    this.#headerDue = 0;
    this.#flush();
  }

  #flush(): void {
    if (this.#lines.size > 0) {
      // A write that failed may have left half a line.
      const text = (this.#warned ? '\n' : '') + [...this.#lines.values()].join('');
      this.#lines.clear();
      this.#tolerating(() => appendFileSync(join(this.#folder, 'tasks.jsonl'), text));
    }
    if (Date.now() < this.#headerDue) return;
    // Its time of change is the heartbeat.
    this.#headerDue = Date.now() + heartbeatMs;
    this.#tolerating(() => this.#write('run.json', this.#header));
  }

  #write(name: string, value: unknown): void {
    writeByRename(join(this.#folder, name), `${JSON.stringify(value)}\n`);
  }

  #tolerating(write: () => void): void {
    try {
      write();
    } catch (error) {
      if (!this.#warned) this.#notice(`The run's record is incomplete: ${whyNotWritten(error)}.`);
      this.#warned = true;
    }
  }
}

function asSetting(input: unknown): unknown {
  const value = typeof input === 'object' ? (input as { name?: unknown } | null)?.name : input;
  return typeof value !== 'object' && String(value).length <= longestSetting ? value : undefined;
}
