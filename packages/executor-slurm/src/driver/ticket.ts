import type { Task, TaskOutcome } from '@ccsflow/core';
import type { Floor } from './request.ts';

/** A task that the engine is waiting for. */
export interface Ticket {
  task: Task;
  started(): void;
  resolve(outcome: TaskOutcome): void;
  reject(reason: unknown): void;
  /** How many jobs have ended under it. */
  losses: number;
  floor?: Floor;
  /** The bundle that holds it in its present pool. */
  bundle?: string;
  /** When it was seen to start in its present pool. */
  startedAt?: number;
}
