import { Molecule } from '@ccsflow/chem';
import { findTasks, findProblems, InputError, Store, taskName, type RecordedRun } from '@ccsflow/core';
import type { NamedStructure } from '@ccsflow/report';
import { decodeText } from '@ccsflow/tables';
import { readSource } from '@ccsflow/tables/files';

export interface Found {
  structures: NamedStructure[];
  /** What was asked for and cannot be drawn. */
  faults: string[];
}

/** The molecules that a run's tasks gave. */
export function structuresOfTasks(run: RecordedRun, wanted: string, store: Store): Found {
  const faults: string[] = [];
  const tasks = findTasks(run, wanted).sort((a, b) => taskName(a).localeCompare(taskName(b), 'en', { numeric: true }));
  const structures = tasks.flatMap((task) => {
    const entry = store.read(task.attempts.at(-1)?.entry);
    if (entry && 'outputs' in entry) return moleculesIn(entry.outputs, taskName(task));
    faults.push(`${taskName(task)}: ${task.error ?? 'its result is not in the cache'}`);
    return [];
  });
  return { structures, faults };
}

/** The molecules in a JSON file, such as what `run --json` printed. Empty for any other file. */
export async function structuresOfJson(path: string): Promise<NamedStructure[]> {
  if (!/\.json$/i.test(path)) return [];
  const { text } = await decodeText(await readSource(path));
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
  return moleculesIn(value, path);
}

/** At any depth, each named by the way to it. */
function moleculesIn(value: unknown, name: string): NamedStructure[] {
  if (typeof value !== 'object' || value === null) return [];
  if ('elements' in value && 'bonds' in value) return [{ name, molecule: checked(value, name) }];
  const step = (key: string): string => (Array.isArray(value) ? `[${key}]` : key === 'molecule' ? '' : `.${key}`);
  return Object.entries(value).flatMap(([key, inner]) => moleculesIn(inner, name + step(key)));
}

function checked(value: object, name: string): Molecule {
  const [problem] = findProblems(Molecule, value);
  if (problem) throw new InputError(`${name} is not a molecule: ${problem.path.join('.')}: ${problem.message}`);
  const molecule = value as Molecule;
  const { elements, bonds, formalCharges, coordinates = elements } = molecule;
  const fits = [formalCharges, coordinates].every((list) => list.length === elements.length);
  if (fits && bonds.every(([a, b]) => Math.max(a, b) < elements.length)) return molecule;
  throw new InputError(`${name} is not a molecule: its lists do not agree with its ${elements.length} atoms`);
}
