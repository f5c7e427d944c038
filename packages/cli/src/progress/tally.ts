import type { Index, RunEvent } from '@ccsflow/core';
import { sum } from 'd3-array';

/** A set of positions along an axis, in a byte for each. */
class Positions {
  size = 0;
  #flags = new Uint8Array(64);

  add(position: number): void {
    if (position >= this.#flags.length) {
      const grown = new Uint8Array(2 * position);
      grown.set(this.#flags);
      this.#flags = grown;
    }
    if (this.#flags[position] === 0) this.size++;
    this.#flags[position] = 1;
  }
}

/** What has happened so far to the tasks of one node. */
export interface Stage {
  id: string;
  queued: number;
  ran: number;
  cached: number;
  failed: number;
  skipped: number;
  /** When each running task started, in seconds. */
  running: Map<string, number>;
  /** Seconds taken by the tasks that ran. */
  seconds: number;
  /** The stage's outermost axis, and the positions along it that have reached the stage. */
  axis?: string;
  reached: Positions;
}

export function ended(stage: Stage): number {
  return stage.ran + stage.cached + stage.failed + stage.skipped;
}

/** Counts a run's events by stage, in constant time for each. */
export class Tally {
  readonly stages = new Map<string, Stage>();
  /** The sizes of the axes that open at the top of the workflow. */
  readonly axisSizes = new Map<string, number>();
  workflow = '';
  /** When the first task started; fetching programs comes before it and says nothing about the pace. */
  firstStart: number | undefined;

  record(event: RunEvent, now: number): void {
    switch (event.type) {
      case 'run-started':
        this.workflow = event.workflow;
        for (const { id } of event.nodes) this.stage(id);
        break;
      case 'axis-opened':
        if (Object.keys(event.index).length === 0) this.axisSizes.set(event.axis, event.size);
        break;
      case 'task-queued':
        this.reach(this.stage(event.node), event.index);
        break;
      case 'task-started':
        this.firstStart ??= now;
        this.stage(event.node).running.set(taskKey(event.index), now);
        break;
      case 'task-ended': {
        const stage = this.stage(event.node);
        if (stage.running.size > 0) stage.running.delete(taskKey(event.index));
        stage[event.outcome]++;
        if (event.outcome === 'ran') stage.seconds += event.seconds;
        // A task that is skipped may end without having been queued.
        if (ended(stage) > stage.queued) this.reach(stage, event.index);
        break;
      }
    }
  }

  sum(count: (stage: Stage) => number): number {
    return sum(this.stages.values(), count);
  }

  private reach(stage: Stage, index: Index): void {
    stage.queued++;
    stage.axis ??= Object.keys(index).find((axis) => this.axisSizes.has(axis));
    if (stage.axis !== undefined) stage.reached.add(index[stage.axis] ?? 0);
  }

  private stage(id: string): Stage {
    let stage = this.stages.get(id);
    if (!stage) {
      const counts = { queued: 0, ran: 0, cached: 0, failed: 0, skipped: 0, seconds: 0 };
      stage = { id, ...counts, running: new Map(), reached: new Positions() };
      this.stages.set(id, stage);
    }
    return stage;
  }
}

function taskKey(index: Index): string {
  return Object.values(index).join();
}
