import { grouped, InputError } from '@ccsflow/base';
import { limits } from '../workflow/limits.ts';
import type { Axis } from '../workflow/plan.ts';

/**
 * The size of the cross product that ends with `axes[depth]`, given that of the one before it. An axis that was opened
 * beneath another starts afresh: a large table with a few conformers for each row is no mistake.
 */
export function crossSize(axes: Axis[], depth: number, before: number, size: number): number {
  const [previous, axis] = [axes[depth - 1], axes[depth]!];
  const crossed = previous !== undefined && !axis.list.axes.includes(previous);
  const total = crossed ? before * size : size;
  if (total <= limits.fanOut) return total;
  const what = crossed ? `Crossing the axis "${axis.name}" with those before it gives` : `The axis "${axis.name}" has`;
  throw new InputError(
    `${what} ${grouped(total)} items, beyond the fan-out limit of ${grouped(limits.fanOut)}. Split the work into several runs.`,
  );
}
