import { existsSync } from 'node:fs';
import { pathPattern } from '../files/path-pattern.ts';
import { pathsIn } from '../schema/file-ports.ts';
import { textsIn } from '../schema/texts-in.ts';
import type { Schema } from '../schema/types.ts';
import { portsOf } from '../workflow/input-settings.ts';
import type { Workflow } from '../workflow/plan.ts';

/**
 * The files and folders that a workflow was given. A path loses its type in a script's outputs or an untyped table,
 * and is then known only by being one of these. Unnoticed, an edit of its file would leave a stale result.
 */
export class GivenFiles {
  readonly #pattern: RegExp | undefined;

  constructor(paths: string[]) {
    this.#pattern = paths.length > 0 ? pathPattern(paths) : undefined;
  }

  static of(workflow: Workflow, inputs: unknown): GivenFiles {
    return new GivenFiles(pathsIn(portsOf(workflow.inputs), inputs).concat(workflow.files.filter(existsSync)));
  }

  /** Those whose paths stand in a value's texts. The path of one file in a folder stands for that file alone. */
  namedIn(value: unknown): string[] {
    const pattern = this.#pattern;
    if (!pattern) return [];
    return textsIn(value).flatMap((text) => {
      const paths = text.match(pattern) ?? [];
      return paths.length === 1 && text.startsWith(`${paths[0]}/`) && existsSync(text) ? text : paths;
    });
  }

  /** The same, without those that a node's ports declare, which are in its key already. */
  hiddenIn(ports: Schema, inputs: unknown): string[] {
    const named = this.namedIn(inputs);
    const declared = new Set(named.length > 0 ? pathsIn(ports, inputs) : []);
    return named.filter((path) => !declared.has(path));
  }
}
