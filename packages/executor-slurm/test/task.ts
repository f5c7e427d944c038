import { vi } from 'vitest';
import type { Task } from '@ccsflow/core';
import type { Ticket } from '../src/driver/ticket.ts';

export function task(resources: Partial<Task['resources']> = {}, more: Partial<Task> = {}) {
  const described = { key: 'abc', node: 'relax', uses: 'orca/optimize', inputs: {}, programs: {}, cache: true };
  return { ...described, resources: { cores: 1, memory: 256, ...resources }, ...more } as Task;
}

export function ticket(of = task()): Ticket {
  return { task: of, losses: 0, started: vi.fn(), resolve: vi.fn(), reject: vi.fn() };
}
