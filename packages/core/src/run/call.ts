import { cp } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError, NodeFailure } from '../errors/errors.ts';
import { suggest } from '../errors/suggest.ts';
import type { ResolvedNode, Resources } from '../plugin/plugin.ts';
import { formatLog } from '../processes/log.ts';
import { completeInputs } from '../schema/defaults.ts';
import { findFaults } from '../schema/validate.ts';
import { Store } from '../store/store.ts';
import { TaskRunner, type RunnerSetting } from '../tasks/task-runner.ts';

export interface CallOptions<Inputs = Record<string, unknown>> {
  /** Each entry overrides the inputs for one more attempt. */
  retry?: Partial<Inputs>[];
  resources?: Partial<Resources>;
  /** False to run the node even if its result is cached. */
  cache?: boolean;
  /** A folder into which to copy the raw files that the node keeps. */
  keepIn?: string;
}

export type Caller = (node: ResolvedNode, inputs: object, options?: CallOptions) => Promise<Record<string, unknown>>;

/** Runs single nodes under the same keys as a workflow does, so that each finds the other's results. */
export function createCaller(setting: RunnerSetting): Caller {
  const runner = new TaskRunner(setting);
  const store = new Store(setting.cacheFolder);
  return async (node, inputs, { retry = [], resources = {}, cache = true, keepIn } = {}) => {
    const { uses, definition } = node;
    const attempts = [{}, ...retry].map((override) => ({ ...inputs, ...override }));
    for (const attempt of attempts) checkArguments(node, attempt);
    await setting.programs.of(definition);
    const action = {
      ...node,
      kind: 'task' as const,
      resources,
      cache: cache && definition.cache !== false,
      folder: process.cwd(),
    };
    const outcome = (await runner.run(uses, action, attempts, { started() {}, waitsForTwin() {} })).outcome!;
    const entry = keepIn !== undefined || 'error' in outcome ? store.read(outcome.entry) : undefined;
    if (keepIn !== undefined) {
      for (const path of entry?.kept ?? []) await cp(path, join(keepIn, basename(path)), { recursive: true });
    }
    if ('outputs' in outcome) return outcome.outputs;
    throw new (outcome.cause === 'diagnosed' ? NodeFailure : Error)(`${uses}: ${outcome.error}`, {
      cause: formatLog(entry?.log ?? []),
    });
  };
}

function checkArguments({ uses, definition: { inputs: ports } }: ResolvedNode, given: Record<string, unknown>): void {
  const known = Object.keys(ports.properties ?? {});
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray !== undefined) throw new InputError(`${uses} has no input "${stray}". ${suggest(stray, known)}`);
  const faults = findFaults(ports, completeInputs(ports, given, process.cwd()));
  if (faults.length > 0) throw new InputError(`The inputs do not fit ${uses}: ${faults.join('; ')}`);
}
