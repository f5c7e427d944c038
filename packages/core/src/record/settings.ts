// A node's settings are those of its inputs that are short, and the same for all its tasks.
import type { GraphNode } from '../workflow/plan.ts';

type Settings = NonNullable<GraphNode['settings']>;

const longestSetting = 200;

/** Undefined stands for an input that is too long to be one. */
export function settingsAmong(inputs: Record<string, unknown>): Settings {
  return Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, asSetting(input) as string]));
}

/** Removes those in which one more task's inputs differ. */
export function keepShared(settings: Settings, inputs: Record<string, unknown>): void {
  for (const name in settings) {
    if (settings[name] === undefined || settings[name] !== asSetting(inputs[name])) delete settings[name];
  }
}

function asSetting(input: unknown): unknown {
  const value = typeof input === 'object' ? (input as { name?: unknown } | null)?.name : input;
  return typeof value !== 'object' && String(value).length <= longestSetting ? value : undefined;
}
