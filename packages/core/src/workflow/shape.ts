import type { TObject } from '@sinclair/typebox';
import { InputError } from '@ccsflow/base';
import type { Place } from '../errors/place.ts';
import { describeValue } from '../schema/types.ts';
import { adviceOnKey } from './key-advice.ts';
import type { Report } from './problems.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

/** Reads parts of a file that must have a certain shape. A wrong one is reported, and then treated as absent. */
export class ShapeReader {
  readonly report: Report;
  readonly about: string;

  constructor(report: Report, about: string) {
    this.report = report;
    this.about = about;
  }

  /** A map with the keys of `schema`. */
  settings(tree: Tree | undefined, schema: TObject): Record<string, MapEntry | undefined> {
    const known = Object.keys(schema.properties);
    const entries = this.entries(tree);
    for (const { name, namePlace } of entries) {
      if (!known.includes(name)) this.reportAt(namePlace, `Unknown key "${name}". ${adviceOnKey(name, known)}`);
    }
    const isMap = tree !== undefined && (tree.entries !== undefined || tree.value === null);
    for (const name of isMap ? (schema.required ?? []) : []) {
      if (!tree?.entries?.has(name)) this.complain(tree!, `Missing key "${name}".`);
    }
    return Object.fromEntries(entries.filter(({ name }) => known.includes(name)).map((entry) => [entry.name, entry]));
  }

  /** The same, for an input or an output, where the name of its type will do. */
  declaration(entry: MapEntry, schema: TObject): Record<string, MapEntry | undefined> {
    return typeof entry.value === 'string' ? { type: entry } : this.settings(entry, schema);
  }

  entries(tree: Tree | undefined): MapEntry[] {
    if (tree?.entries) return [...tree.entries.values()];
    if (tree && tree.value !== null) this.expected('a map', tree);
    return [];
  }

  items(tree: Tree | undefined): Tree[] {
    if (tree && !tree.items && tree.value !== null) this.expected('a list', tree);
    return tree?.items ?? [];
  }

  text(tree: Tree | undefined): string | undefined {
    return typeof tree?.value === 'string' ? tree.value : this.expected('text', tree);
  }

  flag(tree: Tree | undefined): boolean | undefined {
    return typeof tree?.value === 'boolean' ? tree.value : this.expected('true or false', tree);
  }

  /** Reports an InputError of `read` as a mistake in this value. */
  async attempt<T>(tree: Tree, read: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.reportAt(tree.place, error.message);
      return undefined;
    }
  }

  expected(wanted: string, tree: Tree | undefined): undefined {
    if (tree) this.reportAt(tree.place, `Expected ${wanted}, got ${describeValue(tree.value)}.`);
  }

  /** Points at an entry's name, or else at the value. */
  complain(tree: Tree | MapEntry, message: string): undefined {
    this.reportAt('namePlace' in tree ? tree.namePlace : tree.place, message);
  }

  reportAt(place: Place, message: string): void {
    this.report(place, this.about, message);
  }
}
