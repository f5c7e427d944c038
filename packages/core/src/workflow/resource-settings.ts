import type { Resources } from '../plugin/resources.ts';
import { parseMegabytes, parseSeconds } from '../schema/quantities.ts';
import { describeValue } from '../schema/types.ts';
import { checkType } from './check-types.ts';
import { ResourceSettings } from './file-schema.ts';
import { addStep, type Frame } from './plan-builder.ts';
import { referenceTo, type Axis, type Expression, type Step } from './plan.ts';
import type { NodeEntry } from './read-file.ts';
import { namesIn, type Scope } from './scope.ts';

type Name = keyof Resources;

const amounts: Record<Name, { wanted: string; read(value: unknown): number | undefined }> = {
  cores: { wanted: 'a whole number of cores above 0', read: (value) => (Number.isInteger(value) ? Number(value) : 0) },
  memory: { wanted: 'megabytes, or a size such as 4GB', read: (value) => Math.ceil(parseMegabytes(value) ?? 0) },
  time: { wanted: 'seconds, or a duration such as 30m', read: parseSeconds },
};

/** The resources that these values ask for, or why they are none. An optional input that is absent asks for nothing. */
export function resourcesOf(values: Record<string, unknown>): Partial<Resources> | { error: string } {
  const resources: Partial<Resources> = {};
  for (const [name, value] of Object.entries(values) as [Name, unknown][]) {
    const amount = amounts[name].read(value) ?? 0;
    if (!(amount > 0)) return { error: `Expected ${amounts[name].wanted}, got ${describeValue(value)}.` };
    resources[name] = amount;
  }
  return resources;
}

/** Reads `resources`. For each attempt, `computed` has those that are references or expressions. */
export function readResources(
  node: NodeEntry,
  { plan, scope, prefix, entry }: Frame,
  gathered: Axis[],
  attempts: number,
): { fixed: Partial<Resources>; computed: Record<string, Expression>[] } {
  const usesAttempt = namesIn(node.settings.resources, scope.declared).some(([name]) => name === 'attempt');
  const scopeOf = (value: number): Scope => {
    if (!usesAttempt || scope.declared.includes('attempt')) return scope;
    const inputs: Step['inputs'] = [{ kind: 'literal', value }];
    const step = addStep(plan, {
      id: prefix + node.entry.name,
      inputs,
      after: [referenceTo(entry)],
      action: { kind: 'value' },
    });
    return scope.including({ attempt: { axis: { reference: referenceTo(step), type: { type: 'integer' } } } });
  };
  const read = Array.from({ length: attempts }, (_, at) => readAmounts(node, scopeOf(at + 1), gathered));
  return { fixed: read[0]!.fixed, computed: read.map(({ computed }) => computed) };
}

function readAmounts(
  { settings, reader }: NodeEntry,
  scope: Scope,
  gathered: Axis[],
): { fixed: Partial<Resources>; computed: Record<string, Expression> } {
  const fixed: Partial<Resources> = {};
  const computed: Record<string, Expression> = {};
  for (const [name, entry] of Object.entries(reader.settings(settings.resources, ResourceSettings))) {
    const typed = scope.read(entry!, reader.about, gathered);
    if (typed.expression.kind === 'literal') {
      const read = resourcesOf({ [name]: entry!.value });
      if ('error' in read) reader.reportAt(entry!.place, read.error);
      else Object.assign(fixed, read);
    } else if (!typed.broken) {
      checkType(typed, { type: name === 'cores' ? 'integer' : ['number', 'string'] }, reader.about, reader.report);
      if (typed.gathered && settings.repeat) {
        reader.complain(entry!, 'This varies along an axis that the loop gathers. Gather it in a node before.');
      }
      computed[name] = typed.expression;
    }
  }
  return { fixed, computed };
}
