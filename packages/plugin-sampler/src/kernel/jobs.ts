import type { Context, Molecule, Vector } from '@ccsflow/backend-kit';
import type { Terms } from '../forcefield/terms.ts';
import { TERMS, type Weights } from '../weights.ts';
import { kernelIon, list } from './ion.ts';
import { kernel } from './program.ts';

/** How to search. kernel/src/job.zig explains each field. */
export interface Plan {
  seed: number;
  kelvin: number;
  replicas: number;
  rungs: number;
  weakest: number;
  steps: number;
  leastRounds: number;
  mostRounds: number;
  tolerance: number;
  lastTolerance: number;
  members: number;
  minimise: boolean;
}

const PLAN_ORDER: (keyof Plan)[] = [
  'seed',
  'kelvin',
  'replicas',
  'rungs',
  'weakest',
  'steps',
  'leastRounds',
  'mostRounds',
  'tolerance',
  'lastTolerance',
  'members',
  'minimise',
];

export interface Job {
  molecule: Molecule;
  terms: Terms;
  weights: Weights;
  plan?: Plan;
  /** What to evaluate, or more starts for a search. */
  geometries: Vector[][];
}

export interface Minimum {
  kcal: number;
  coordinates: Vector[];
}

export interface Answers {
  evaluate: { kcal: number | null; gradient: Vector[] }[];
  /** Empty if the molecule has no geometry. */
  fold: Minimum[];
  /** Null if the molecule has no geometry. An `area` is that of the ion's shadow, in Å². */
  sample: {
    members: { coordinates: Vector[]; area: number }[];
    area: { mean: number; uncertainty: number };
    minima: Minimum[];
    rounds: number;
  } | null;
}

export async function runJob<Task extends keyof Answers>(
  task: Task,
  job: Job,
  context: Context,
): Promise<Answers[Task]> {
  return JSON.parse(await context.ask(kernel, [], writeJob(task, job))) as Answers[Task];
}

function writeJob(task: keyof Answers, { molecule, terms, weights, plan, geometries }: Job): string {
  const words: unknown[] = [];
  const add = (value: unknown): void => {
    if (typeof value === 'object') (Array.isArray(value) ? value : Object.values(value!)).forEach(add);
    else words.push(typeof value === 'boolean' ? Number(value) : value);
  };
  add([task, kernelIon(molecule, terms), TERMS.map((term) => weights[term])]);
  add([PLAN_ORDER.map((name) => plan?.[name] ?? 0), list(geometries.map(list))]);
  return words.join(' ');
}
