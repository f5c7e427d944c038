import type { RecordedRun, TaskRecord } from '@ccsflow/core';
import type { MethodsText } from '../model.ts';
import { Bibliography } from './bibliography.ts';
import { claimsOf, type Claim } from './claims.ts';
import { openingSentence } from './opening.ts';
import { usedSteps, type PredictedIons } from './scope.ts';
import { statementsOf, type Archive } from './statements.ts';

const mostNames = 3;

/** Joins what the nodes said of the tasks that gave the results. Undefined if a prediction has no result. */
export async function writeMethods(
  run: RecordedRun,
  tasks: TaskRecord[],
  archive: Archive,
  ions?: PredictedIons,
): Promise<MethodsText | undefined> {
  if (ions?.names.size === 0) return undefined;
  const subject = ions
    ? 'Collision cross sections were predicted'
    : run.state === 'done'
      ? 'The results were computed'
      : 'The results that finished were computed';
  const sentences = [openingSentence(subject, run.ccsflow, run.workflow.name)];
  const bibliography = new Bibliography();
  const said = new Set<string>();
  for (const step of usedSteps(run, tasks, ions)) {
    const statements = await statementsOf(step.node, step.tasks, archive);
    for (const claim of claimsOf(step, statements, run)) {
      const extent = ions ? extentAmongIons(claim, ions) : extentAmongTasks(claim, step.tasks);
      const text = claim.text.trim().replace(/\.$/, '') + extent;
      sentences.push(said.has(text) ? `${again(text)}.` : `${text}${bibliography.cite(claim.citations)}.`);
      said.add(text);
    }
  }
  return { text: sentences.join(' '), references: bibliography.references };
}

/** Says which ions a sentence is true of, unless it is true of all. */
function extentAmongIons({ tasks }: Claim, { axis, names }: PredictedIons): string {
  const positions = new Set(tasks.map(({ index }) => index[axis]));
  if (positions.has(undefined) || positions.size === names.size) return '';
  const named = positions.size <= mostNames ? [...names].filter(([ion]) => positions.has(ion)) : [];
  const list = named.length > 0 ? `: ${named.map(([, name]) => name).join('; ')}` : '';
  return ` (${positions.size} of ${names.size} ions${list})`;
}

function extentAmongTasks({ tasks }: Claim, all: TaskRecord[]): string {
  return tasks.length === all.length ? '' : ` (${tasks.length} of ${all.length} calculations)`;
}

/** An abbreviation keeps its capital. */
function again(sentence: string): string {
  return `Again, ${sentence.replace(/^[A-Z](?=[a-z ])/, (initial) => initial.toLowerCase())}`;
}
