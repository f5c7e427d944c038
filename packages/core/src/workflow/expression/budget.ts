import { grouped } from '@ccsflow/base';
import { limits } from '../limits.ts';

/** A computation is too large. It stops the run, since every other item would take as long to fail. */
export class BeyondLimit extends Error {}

/** Counts work against the limit. */
export class Budget {
  spent: number;

  constructor(spent = 0) {
    this.spent = spent;
  }

  spend(amount: number): void {
    this.spent += amount;
    if (this.spent > limits.work) throw new BeyondLimit(`the limit of ${grouped(limits.work)} items and characters`);
  }

  /** Spends a value's whole size. Parts that it holds twice count twice, as they would in JSON. */
  spendOn(value: unknown, visit?: (part: unknown) => void, depth = 0): void {
    visit?.(value);
    if (depth > limits.valueDepth) throw new BeyondLimit(`the limit of ${limits.valueDepth} levels of lists and maps`);
    this.spend(typeof value === 'string' ? value.length : 1);
    if (typeof value !== 'object' || value === null) return;
    for (const part of Array.isArray(value) ? value : Object.values(value)) this.spendOn(part, visit, depth + 1);
  }
}
