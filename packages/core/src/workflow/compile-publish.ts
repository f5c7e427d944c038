import { extname, isAbsolute } from 'node:path';
import { hasFiles } from '../schema/file-ports.ts';
import { alternatives, itemOf, typeName, type Schema } from '../schema/types.ts';
import { templateParts } from './expression/embedded.ts';
import { placeIn } from './expression/formula.ts';
import { addStep, type Frame } from './plan-builder.ts';
import { mapExpression, referenceTo, type Expression } from './plan.ts';
import type { MapEntry } from './yaml-tree.ts';

/** Why a published file cannot have this name, if it cannot. Only a copy's may end in a slash. */
export function faultInName(name: string, isCopy: boolean): string | undefined {
  const parts = (isCopy ? name.replace(/\/$/, '') : name).split('/');
  if (isAbsolute(name) || parts.includes('..')) return 'would leave the folder of results';
  if (parts.includes('') || parts.at(-1) === '.') return 'has an empty part';
  if (/[\p{Cc}\\]/u.test(name)) return 'has a backslash or a control character';
  return parts.some((part) => Buffer.byteLength(part) > 200) ? 'has a part of more than 200 bytes' : undefined;
}

/** Checks one entry of `publish`. Only the workflow that is run publishes, and not those that it uses. */
export function compilePublication(entry: MapEntry, { plan, scope, prefix, entry: inputs }: Frame): void {
  const about = `publish "${entry.name}"`;
  const parts = templateParts(entry.name, entry.namePlace);
  const { expression: value, type } = scope.read(entry, about);
  const files = arePaths(type) ? 'one' : type.type === 'array' && arePaths(itemOf(type)) ? 'several' : undefined;
  const sample = parts.map((part) => (typeof part === 'string' ? part : 'x')).join('');
  const fault = sample.includes('{{') ? 'has {{ without }}' : faultInName(sample, files !== undefined);
  if (fault) plan.report(entry.namePlace, about, `This name ${fault}.`);

  const items = parts.map((part): Expression => {
    if (typeof part === 'string') return { kind: 'literal', value: part };
    const place = placeIn(part, { start: 0, end: part.end - part.start });
    const { expression, type } = scope.compute(part, { tree: { value: entry.name, place }, about, gathered: [] });
    if (alternatives(type).every((option) => option.type === 'object' || option.type === 'array')) {
      plan.report(
        place,
        about,
        `Expected text or a number, got ${typeName(type)}. For an item's number, use position(...).`,
      );
    }
    return expression;
  });

  // A sample sheet is written with its files' paths.
  const isSheet = itemOf(type).properties !== undefined && extname(sample) !== '';
  if (hasFiles(type) && !files && !isSheet) {
    plan.report(
      entry.place,
      about,
      `Expected a file, a folder or a list of them, got ${typeName(type)}. Fan out over it.`,
    );
  }
  if (prefix !== '') return;
  addStep(plan, {
    id: 'publish',
    inputs: [mapExpression({ name: { kind: 'list', items }, value })],
    after: [referenceTo(inputs)],
    action: {
      kind: 'publish',
      files,
      columns: Object.keys(itemOf(type).properties ?? {}),
      fixedName: sample === entry.name && !sample.endsWith('/') ? sample : undefined,
      place: entry.namePlace,
    },
  });
}

function arePaths(type: Schema): boolean {
  return alternatives(type).every(({ format }) => format === 'file');
}
