import { randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@ccsflow/base';
import { whyNotWritten } from '../errors/fault.ts';
import { writeByRename } from '../files/atomic.ts';
import type { Methods } from '../plugin/methods.ts';
import { heartbeatMs, processStart } from '../processes/liveness.ts';
import type { Ingredients } from '../store/key.ts';
import type { GraphNode, Workflow } from '../workflow/plan.ts';
import { recordFormat, type RecordedCall, type RecordedNode, type RunHeader, type TaskRecord } from './format.ts';
import { inPieces } from './json-pieces.ts';
import { interimFile, itemLine, itemsFile } from './output-items.ts';
import { resultFile, resultLines } from './result-file.ts';
import type { OutputItem, RunResult, TaskCounts } from './results.ts';
import { documentFile } from './runs.ts';
import { keepShared, settingsAmong } from './settings.ts';
import { taskName } from './task-lines.ts';

interface RecorderSetting extends Pick<RunHeader, 'invocation' | 'script' | 'ccsflow' | 'programs' | 'sharedCaches'> {
  cacheFolder: string;
  workflow: Pick<Workflow, 'name' | 'file' | 'sources' | 'graph'>;
  notice(message: string): void;
}

const flushMs = 100;
const shortestRewriteMs = 1000;
const mostMethodsPerNode = 200;
const mostInterimItems = 10_000;

/** Writes one run's record. No result depends on it, so once the run has begun, a failure to write only warns. */
export class Recorder {
  readonly id: string;
  readonly #cacheFolder: string;
  readonly #folder: string;
  readonly #header: RunHeader;
  readonly #nodes = new Map<string, { node: RecordedNode; methods: Map<string, number> }>();
  readonly #notice: (message: string) => void;
  /** Not yet written. A task that ends before the next flush never has a `running` line. */
  readonly #tasks = new Map<string, TaskRecord>();
  readonly #lines = new Map<string, string[]>();
  /** By task name. Nothing else would say what a task that was cut short had been given. */
  readonly #running = new Map<string, Ingredients>();
  #interimItems = 0;
  #runningChanged = false;
  #runningDue = 0;
  #headerDue = 0;
  #timer: NodeJS.Timeout | undefined;
  #warned = false;

  constructor({ cacheFolder, sharedCaches, workflow, programs, invocation, script, ccsflow, notice }: RecorderSetting) {
    const started = new Date().toISOString();
    // Ids sort by time.
    this.id = `${started.replace(/[-:Z]/g, '').replace(/[T.]/g, '-')}${randomBytes(2).toString('hex').slice(1)}`;
    this.#cacheFolder = cacheFolder;
    this.#folder = join(cacheFolder, 'runs', this.id);
    this.#notice = notice;
    const { name, file, sources, graph } = workflow;
    this.#header = {
      format: recordFormat,
      id: this.id,
      state: 'running',
      started,
      invocation,
      script,
      cacheFolder,
      sharedCaches,
      ccsflow,
      host: hostname(),
      pid: process.pid,
      processStart: processStart(process.pid),
      programs,
      workflow: { name, file, sources },
      graph: { ...graph, nodes: [] },
    };
    for (const node of graph.nodes) this.addNode(node);
  }

  begin(inputs: Record<string, unknown>): void {
    try {
      writeByRename(join(this.#folder, 'inputs.json'), inPieces(inputs));
      this.#write('run.json', this.#header);
    } catch (error) {
      throw new InputError(
        `Cannot write to the cache ${this.#cacheFolder}: ${whyNotWritten(error)}.\n--cache chooses another folder.`,
      );
    }
    this.#timer = setInterval(() => this.flush(), flushMs).unref();
  }

  addNode(given: GraphNode): void {
    const node = { ...given };
    this.#header.graph.nodes.push(node);
    this.#nodes.set(node.id, { node, methods: new Map() });
    this.#headerDue = 0;
  }

  /** A task that has started comes with the ingredients of its key. */
  addTask(task: TaskRecord, ingredients?: Ingredients): void {
    const name = taskName(task);
    this.#tasks.set(name, task);
    if (ingredients) this.#running.set(name, ingredients);
    else this.#running.delete(name);
    this.#runningChanged ||= ingredients !== undefined;
  }

  addSettings(id: string, inputs: Record<string, unknown>): void {
    const { node } = this.#nodes.get(id)!;
    if (!node.settings) this.#headerDue = 0;
    keepShared((node.settings ??= settingsAmong(inputs)), inputs);
  }

  /** Keeps what a node says of one of its tasks, and returns its position among all that the node has said. */
  addMethods(id: string, describe: () => Methods | undefined): number | undefined {
    const { node, methods } = this.#nodes.get(id)!;
    return this.#tolerating(() => {
      const text = JSON.stringify(describe() ?? {});
      if (!methods.has(text) && methods.size < mostMethodsPerNode) {
        methods.set(text, methods.size);
        (node.methods ??= []).push(JSON.parse(text) as Methods);
        this.#headerDue = 0;
      }
      return methods.get(text);
    });
  }

  addItem(output: string, item: OutputItem): void {
    this.#append(itemsFile, itemLine(output, item));
  }

  addInterimItem(output: string, item: OutputItem): void {
    if (this.#interimItems++ < mostInterimItems) this.#append(interimFile, itemLine(output, item));
  }

  addCall(call: RecordedCall): void {
    this.#append('calls.jsonl', `${JSON.stringify(call)}\n`);
  }

  readonly attach = (name: string, document: object): void => {
    this.#tolerating(() => writeByRename(join(this.#folder, documentFile(name)), inPieces(document)));
  };

  finish(result: RunResult): void {
    this.#lines.delete(interimFile);
    this.flush();
    this.#tolerating(() => writeByRename(join(this.#folder, resultFile), resultLines(result)));
    this.#end({ state: result.failures.length > 0 ? 'failed' : 'done', tasks: result.tasks });
    for (const file of ['running.json', interimFile]) {
      this.#tolerating(() => rmSync(join(this.#folder, file), { force: true }));
    }
  }

  /** With no error, the run was interrupted. */
  abandon(tasks: TaskCounts, error?: string): void {
    if (this.#timer) this.#end({ state: error === undefined ? 'interrupted' : 'failed', tasks, error });
  }

  #end(ending: Partial<RunHeader>): void {
    clearInterval(this.#timer);
    Object.assign(this.#header, ending, { ended: new Date().toISOString() });
    this.#headerDue = this.#runningDue = 0;
    this.flush();
  }

  #append(file: string, line: string): void {
    if (!this.#lines.has(file)) this.#lines.set(file, []);
    this.#lines.get(file)!.push(line);
  }

  flush(): void {
    const now = Date.now();
    if (this.#runningChanged && this.#running.size > 0 && now >= this.#runningDue) {
      this.#runningChanged = false;
      // Replacing a file is slow, and on a cluster it lists thousands of tasks.
      this.#runningDue = now + Math.max(shortestRewriteMs, this.#running.size * 5);
      this.#tolerating(() => this.#write('running.json', Object.fromEntries(this.#running)));
    }
    for (const task of this.#tasks.values()) this.#append('tasks.jsonl', `${JSON.stringify(task)}\n`);
    for (const [file, lines] of this.#lines) {
      // A write that failed may have left half a line.
      const text = (this.#warned ? '\n' : '') + lines.join('');
      this.#tolerating(() => appendFileSync(join(this.#folder, file), text));
    }
    this.#tasks.clear();
    this.#lines.clear();
    // A script may outlive a cache that it has removed, which must then not come back.
    if (now < this.#headerDue || !existsSync(this.#folder)) return;
    // Its time of change is the heartbeat.
    this.#headerDue = now + heartbeatMs;
    this.#tolerating(() => this.#write('run.json', this.#header));
  }

  #write(name: string, value: unknown): void {
    writeByRename(join(this.#folder, name), `${JSON.stringify(value)}\n`);
  }

  #tolerating<T>(write: () => T): T | undefined {
    try {
      return write();
    } catch (error) {
      if (!this.#warned) this.#notice(`The run's record is incomplete: ${whyNotWritten(error)}.`);
      this.#warned = true;
      return undefined;
    }
  }
}
