import { sum } from 'd3-array';
import type { Methods } from '../plugin/methods.ts';
import type { RunEvent } from '../record/events.ts';
import type { TaskRecord } from '../record/format.ts';
import type { Recorder } from '../record/recorder.ts';
import type { TaskCounts } from '../record/results.ts';
import { completeInputs } from '../schema/defaults.ts';
import type { TaskAction } from '../workflow/plan.ts';
import type { TaskReport, TaskWatcher } from './task-runner.ts';

export type TaskPlace = Pick<TaskRecord, 'node' | 'index'>;

/** A task between its queueing and its end. */
export interface OpenTask extends Pick<TaskWatcher, 'started'> {
  ended(report: Required<Pick<TaskReport, 'outcome'>> & TaskReport): void;
}

export type TaskRecorder = Pick<Recorder, 'addSettings' | 'addMethods' | 'addTask'>;

export type EndedTask = TaskRecord & { outcome: keyof TaskCounts };

export type TasksElsewhere = {
  tasks: EndedTask[];
  methods: (Methods | undefined)[];
  settings: [node: string, settings: Record<string, unknown>][];
};

/** Counts tasks, and tells the record and the progress display of each. */
export class TaskAccount {
  readonly counts: TaskCounts = { ran: 0, cached: 0, failed: 0, skipped: 0 };
  readonly onEvent: (event: RunEvent) => void;
  readonly #recorder: TaskRecorder | undefined;

  /** A dry run has no recorder. */
  constructor(onEvent: (event: RunEvent) => void, recorder?: TaskRecorder) {
    this.onEvent = onEvent;
    this.#recorder = recorder;
  }

  /** `given` are the inputs of the task's first attempt. */
  open({ node, index }: TaskPlace, { definition, folder }: TaskAction, given: Record<string, unknown>): OpenTask {
    this.#recorder?.addSettings(node, completeInputs(definition.inputs, given, folder));
    this.onEvent({ type: 'task-queued', node, index });
    let firstStart: number | undefined;
    return {
      started: (attempt, { key, ingredients }) => {
        const started = (firstStart ??= Date.now());
        this.onEvent({ type: 'task-started', attempt, node, index });
        const attempts = [{ key, seconds: 0 }];
        this.#recorder?.addTask({ node, index, outcome: 'running', started, seconds: 0, attempts }, ingredients);
      },
      ended: ({ outcome, attempts, last, remembered }) => {
        const seconds = sum(attempts, (attempt) => (attempt.cached ? 0 : attempt.seconds));
        const started = firstStart ?? Date.now();
        if ('error' in outcome)
          return this.#end({
            node,
            index,
            outcome: 'failed',
            started,
            seconds,
            attempts,
            error: outcome.error,
            remembered,
          });
        const { inputs: settings, ingredients, isRetry } = last!;
        const finished = {
          settings,
          outputs: outcome.outputs,
          programs: ingredients.programs,
          version: ingredients.version,
        };
        this.#end({
          node,
          index,
          outcome: attempts.every(({ cached }) => cached) ? 'cached' : 'ran',
          started,
          seconds,
          attempts,
          methods: definition.methods && this.#recorder?.addMethods(node, () => definition.methods!(finished)),
          fallback: isRetry || undefined,
        });
      },
    };
  }

  /** For `status`, which would otherwise show nothing running. */
  noteChain(place: TaskPlace, outcome: 'running' | 'ran'): void {
    this.#recorder?.addTask({ ...place, outcome, isChain: true, started: Date.now(), seconds: 0, attempts: [] });
  }

  /** For tasks that have ended elsewhere. The `methods` of each is a position in the list that came with them. */
  adopt({ tasks, methods, settings }: TasksElsewhere): void {
    for (const [node, inputs] of settings) this.#recorder?.addSettings(node, inputs);
    for (const task of tasks) {
      const { node, index, methods: at } = task;
      this.onEvent({ type: 'task-queued', node, index });
      if (at !== undefined) task.methods = this.#recorder?.addMethods(node, () => methods[at]);
      this.#end(task);
    }
  }

  /** For a task that came to no attempt. */
  addUnrun(place: TaskPlace, end: Pick<EndedTask, 'outcome' | 'error'>): void {
    this.onEvent({ type: 'task-queued', ...place });
    this.#end({ ...place, ...end, started: Date.now(), seconds: 0, attempts: [] });
  }

  #end(task: EndedTask): void {
    const { node, index, outcome, seconds, error = '', remembered } = task;
    this.counts[outcome]++;
    this.#recorder?.addTask(task);
    this.onEvent(
      outcome === 'failed'
        ? { type: 'task-ended', node, index, seconds, outcome, error, ...(remembered && { remembered }) }
        : { type: 'task-ended', node, index, seconds, outcome },
    );
  }
}
