import type { LocatedProgram } from '../plugin/program.ts';
import { completeInputs } from '../schema/defaults.ts';
import { pathsIn } from '../schema/file-ports.ts';
import { ingredientsOf, keyOf } from '../store/key.ts';
import type { TaskAction } from '../workflow/plan.ts';
import type { Task } from './task.ts';

export type Keyed = Pick<Task, 'key' | 'ingredients' | 'inputs'>;

/** The complete inputs and the cache key of a task's attempt. `position` is that among its attempts. */
export function keyedAttempt(
  action: TaskAction,
  given: Record<string, unknown>,
  position: number,
  programs: Record<string, LocatedProgram>,
): Keyed {
  const inputs = completeInputs(action.definition.inputs, given, action.folder);
  const files = [...pathsIn(action.filesAsText?.[position], given), ...(action.filesBehindText ?? [])];
  const ingredients = ingredientsOf(action, inputs, programs, files);
  return { key: keyOf(ingredients), ingredients, inputs };
}
