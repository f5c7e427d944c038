// A key has a file's content and not its path, so a result that repeats the path is also a hit for a copy elsewhere.
import { pathPattern } from '../files/path-pattern.ts';
import { inJson } from '../schema/canonical-json.ts';
import { mapFiles } from '../schema/file-ports.ts';
import type { Schema } from '../schema/types.ts';
import type { NamedFile, TaskOutcome } from '../store/outcome.ts';

type Ports = Record<string, unknown>;

/** The input files whose paths stand in the outputs. Undefined if there are none. */
export function filesNamedIn(outputs: Ports, ports: Schema, inputs: Ports): NamedFile[] | undefined {
  const files = filesIn(ports, inputs);
  const found = new Set(files.length > 0 ? JSON.stringify(outputs).match(patternOf(files)) : []);
  return found.size > 0 ? files.filter(({ path }) => found.has(inJson(path))) : undefined;
}

/** The outcome with the paths of these inputs, in the place of those of the task that gave it. */
export function withOwnPaths(outcome: TaskOutcome, ports: Schema, inputs: Ports): TaskOutcome {
  if (!('outputs' in outcome) || !outcome.namedFiles) return outcome;
  const own = new Map(filesIn(ports, inputs).map(({ at, path }) => [at.join('/'), path]));
  const changes = new Map(outcome.namedFiles.map(({ at, path }) => [inJson(path), own.get(at.join('/')) ?? path]));
  const json = JSON.stringify(outcome.outputs).replace(patternOf(outcome.namedFiles), (path) =>
    inJson(changes.get(path)!),
  );
  return { ...outcome, outputs: JSON.parse(json) as Ports };
}

function filesIn(ports: Schema, inputs: Ports): NamedFile[] {
  const files: NamedFile[] = [];
  mapFiles(ports, inputs, (path, at) => files.push({ at, path }));
  return files;
}

function patternOf(files: NamedFile[]): RegExp {
  return pathPattern(files.map(({ path }) => inJson(path)));
}
