import { remembered } from '@ccsflow/base';
import type { RecordedRun, TaskRecord } from '../record/format.ts';
import type { Index } from '../record/results.ts';
import { readRun, runIds } from '../record/runs.ts';
import { taskName } from '../record/task-lines.ts';
import type { Ingredients } from '../store/key.ts';
import { Store } from '../store/store.ts';
import { Counterparts } from './counterparts.ts';

export interface Explanation {
  node: string;
  index: Index;
  /** The run in which this task was last seen. */
  comparedWith?: string;
  reasons: string[];
}

/** A task, with the run that had it. */
type Sighting = TaskRecord & { run: string; /** For a task that never ended. */ ingredients?: Ingredients };
/** The ingredients of those of a task's attempts that are still known. */
type Stored = (task: TaskRecord & Pick<Sighting, 'ingredients'>) => Ingredients[];

const runsToCompare = 10;
const longestQuoted = 80;

/** Says, for each task that a run did not take from the cache, what differs from the last time. */
export function explainRun(cacheFolder: string, run: RecordedRun): Explanation[] {
  const stored = storedIn(new Store(cacheFolder, run));
  const all = sightingsIn(run);
  const tasks = all.filter(({ attempts }) => attempts.some(({ cached }) => !cached));
  const sightings = new Map<string, Sighting[]>(tasks.map((task) => [taskName(task), []]));
  const counterparts = new Counterparts<Sighting>(all, (task) => stored(task)[0]?.inputs ?? {});
  const byKey = new Map<string, Sighting>();
  for (const earlier of earlierRuns(cacheFolder, run)) {
    for (const sighting of sightingsIn(earlier)) {
      // Where nothing was kept of an unfinished task, the run before it is compared instead.
      if (sighting.outcome !== 'interrupted' || stored(sighting).length > 0) {
        sightings.get(taskName(sighting))?.push(sighting);
        counterparts.add(sighting);
      }
      for (const { key } of sighting.attempts) if (!byKey.has(key)) byKey.set(key, sighting);
    }
  }
  return tasks.map((task) => {
    const { node, index } = task;
    const key = task.attempts.find(({ cached }) => !cached)!.key;
    const same = byKey.get(key);
    if (same) return { node, index, comparedWith: same.run, reasons: [whyAgain(same, key)] };
    const moved = counterparts.find(task);
    const earlier = moved && taskName(moved) !== taskName(task) ? [moved] : sightings.get(taskName(task))!;
    return { node, index, comparedWith: earlier[0]?.run, reasons: whatChanged(task, earlier, stored) };
  });
}

function sightingsIn(run: RecordedRun): Sighting[] {
  const unfinished = run.readUnfinished();
  const ingredientsOf = (task: TaskRecord): Ingredients | undefined =>
    task.outcome === 'running' || task.outcome === 'interrupted' ? unfinished[taskName(task)] : undefined;
  const tasks = run.readTasks().filter(({ attempts }) => attempts.length > 0);
  return tasks.map((task) => ({ ...task, run: run.id, ingredients: ingredientsOf(task) }));
}

/** The latest runs of the same workflow, known by its file or its name. */
function* earlierRuns(cacheFolder: string, { id, workflow }: RecordedRun): Generator<RecordedRun> {
  let count = 0;
  for (const other of runIds(cacheFolder).filter((each) => each < id)) {
    const run = readRun(cacheFolder, other);
    if (!run || (run.workflow.file !== workflow.file && run.workflow.name !== workflow.name)) continue;
    yield run;
    if (++count === runsToCompare) return;
  }
}

function whyAgain({ outcome, attempts }: TaskRecord, key: string): string {
  const { entry, error } = attempts.find((attempt) => attempt.key === key)!;
  if (outcome === 'running') return 'another run had started it, and had not finished it';
  if (outcome === 'interrupted') return 'it was still running when the earlier run stopped';
  if (error !== undefined) {
    return entry === key
      ? 'its remembered failure was retried or removed'
      : 'it failed before, in a way that is not remembered';
  }
  return entry === key
    ? 'nothing changed, but its result had been pruned or damaged'
    : 'it is never cached (cache: false)';
}

function whatChanged(task: Sighting, earlier: Sighting[], stored: Stored): string[] {
  if (!earlier[0]) return ['it is new: no earlier run of this workflow got to it'];
  // Runs that ended with the same attempt may each list others before it.
  const lastKey = earlier[0].attempts.at(-1)!.key;
  const before = earlier.filter(({ attempts }) => attempts.at(-1)!.key === lastKey).flatMap(stored);
  const comparisons = stored(task).flatMap((now) => before.map((then) => differences(then, now)));
  const [closest] = comparisons.sort((a, b) => a.length - b.length);
  return closest ?? ['its key changed, but one of the two results is no longer there to compare'];
}

/** Reads each entry once, since finding a task's counterpart and comparing with it need the same ones. */
function storedIn(store: Store): Stored {
  const ingredientsOf = remembered((entry: string) => store.read(entry)?.ingredients);
  return ({ attempts, ingredients }) =>
    // A task may have stored its result just before a kill, and too late for the record.
    attempts.flatMap(({ key, entry = key }) => ingredients ?? ingredientsOf(entry) ?? []);
}

function differences(before: Ingredients, now: Ingredients): string[] {
  if (before.uses !== now.uses) return [`it uses ${now.uses} instead of ${before.uses}`];
  return [
    ...(before.version === now.version
      ? []
      : [`the version of ${now.uses} changed from ${before.version} to ${now.version}`]),
    ...(before.source === now.source ? [] : [`${codeOf(now)} changed`]),
    ...changes('the version of the program', before.programs, now.programs),
    ...changes('input', before.inputs, now.inputs),
    ...changes('the file', before.files ?? {}, now.files ?? {}),
  ];
}

/** Of core's nodes, only scripts have a source in their keys. */
function codeOf({ uses }: Ingredients): string {
  const [plugin] = uses.split('/');
  return plugin === 'core' ? 'its script' : `the source of the plugin "${plugin}"`;
}

function changes(kind: string, before: Record<string, string>, now: Record<string, string>): string[] {
  return Object.keys({ ...before, ...now }).flatMap((name) => {
    const [from = 'nothing', to = 'nothing'] = [before[name], now[name]];
    if (from === to) return [];
    const hashed = [from, to].find((text) => /sha256:[0-9a-f]{64}/.test(text));
    if (hashed === undefined) {
      return `${kind} "${name}" changed${Math.max(from.length, to.length) > longestQuoted ? '' : ` from ${from} to ${to}`}`;
    }
    return `${kind} "${name}" changed${hashed.startsWith('sha256:') ? '' : ' (a file has other content or another name)'}`;
  });
}
