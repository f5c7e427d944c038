import { remembered } from '@ccsflow/base';
import type { PlanInProgress } from './plan-builder.ts';
import {
  allReferences,
  conditionReferences,
  referencesIn,
  type Axis,
  type GraphNode,
  type Reference,
  type Step,
  type Workflow,
  type WorkflowGraph,
} from './plan.ts';

/** The nodes and the edges between them, without the steps that only pass values on. */
export function graphOf({ steps, uses }: PlanInProgress, outputs: Workflow['outputs']): WorkflowGraph {
  const distinct = (references: Reference[]): string[] => [...new Set(references.flatMap(origins))];
  const needs = remembered((step: Step) => distinct(allReferences(step)));

  function origins({ step, fields: [port] }: Reference): string[] {
    if (uses.has(step)) return [step.id];
    if (step.action.kind !== 'inputs') return needs(step);
    const [given] = step.inputs;
    if (port === undefined)
      return distinct([...conditionReferences(step.conditions), ...step.after.filter(({ axis }) => !axis)]);
    const entries = given.kind === 'map' ? given.entries.filter(([name]) => name === port) : [];
    return distinct(referencesIn({ kind: 'map', entries }));
  }

  const names = (axes: Axis[]): string[] => axes.map(({ name }) => name);
  const seen = new Set<Axis>();
  const nodes = steps
    .filter((step) => uses.has(step))
    .map((step): GraphNode => {
      const opened = [...step.axes, ...step.gathered].filter((axis) => !seen.has(axis));
      for (const axis of opened) seen.add(axis);
      return {
        id: step.id,
        uses: uses.get(step)!,
        axes: names(step.axes),
        opens: names(opened),
        gathers: names(step.gathered),
        conditional: step.conditions.length > 0,
        needs: needs(step),
        programs: step.action.kind === 'task' ? (step.action.definition.programs ?? []).map(({ name }) => name) : [],
      };
    });
  return { nodes, outputs: Object.fromEntries(Object.entries(outputs).map(([name, { item }]) => [name, needs(item)])) };
}
