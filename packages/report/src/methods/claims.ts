import type { Citation, GraphNode, Methods, RecordedRun, TaskRecord } from '@ccsflow/core';
import type { UsedStep } from './scope.ts';

/** One sentence, and the tasks of which it is true. */
export interface Claim {
  text: string;
  citations: Citation[];
  tasks: TaskRecord[];
}

const mostVariants = 6;

/** What a step did, then its approximations, then its use of fallback settings. `statements` has one for each task. */
export function claimsOf({ node, tasks }: UsedStep, statements: (Methods | undefined)[], run: RecordedRun): Claim[] {
  const [sentences, approximations] = [new Map<string, Claim>(), new Map<string, Claim>()];
  const undescribed: Methods = { sentence: nameOnly(node, run) };
  for (const [at, task] of tasks.entries()) {
    const { sentence, approximation, citations = [] } = statements[at] ?? undescribed;
    if (sentence) addClaim(sentences, sentence, citations, task);
    if (approximation) addClaim(approximations, approximation, sentence ? [] : citations, task);
  }
  const retried = tasks.filter(({ fallback, attempts }) => fallback ?? attempts.length > 1);
  return [
    ...commonest(sentences, `The step “${node.id}” also ran with other settings.`),
    ...commonest(approximations, `The step “${node.id}” also made other approximations.`),
    ...claimOf(retried, `In the step “${node.id}”, the workflow's fallback settings were used after a failure.`),
  ];
}

function addClaim(claims: Map<string, Claim>, text: string, citations: Citation[], task: TaskRecord): void {
  if (!claims.has(text)) claims.set(text, { text, citations, tasks: [] });
  claims.get(text)!.tasks.push(task);
}

/** A node may say something else of every task, which no paragraph can hold. */
function commonest(claims: Map<string, Claim>, ofTheRest: string): Claim[] {
  // Tasks end in no fixed order, so a tie is settled by the text.
  const sorted = [...claims.values()].sort((a, b) => b.tasks.length - a.tasks.length || a.text.localeCompare(b.text));
  const rest = sorted.slice(mostVariants).flatMap((claim) => claim.tasks);
  return [...sorted.slice(0, mostVariants), ...claimOf(rest, ofTheRest)];
}

function claimOf(tasks: TaskRecord[], text: string): Claim[] {
  return tasks.length > 0 ? [{ text, citations: [], tasks }] : [];
}

/** For a node that does not describe itself: its name, its programs, and the settings that all its tasks shared. */
function nameOnly({ id, uses, programs, settings = {} }: GraphNode, run: RecordedRun): string {
  const details = [
    ...programs.map((name) => [name, run.programs[name]?.version].join(' ').trim()),
    ...Object.entries(settings).map(([name, value]) => `${name} = ${value}`),
  ];
  return `The step “${id}” used ${uses}${details.length > 0 ? ` (${details.join(', ')})` : ''}.`;
}
