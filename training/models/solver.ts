import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rdkitProgram } from '@ccsflow/backend-kit';
import { locateProgram } from '@ccsflow/core';
import { likenesses, type Point, type Regression } from '@ccsflow/model/parts';
import { execa } from 'execa';

/** Of the terms, only those that the data say most about are kept. */
const TERMS_PER_CENTRE = 1.3;

/** Standard deviations are in the unit of the targets. */
export interface Problem {
  points: readonly Point[];
  targets: readonly number[];
  /** For each fit, how much each point counts: at most 1, and 0 if it is left out. */
  subsets: readonly number[][];
  /** Those of the points' likenesses, or the first of them. */
  centres: readonly Float64Array[];
  /** The scale of each point's residual, and the degrees of freedom of their t distribution. */
  noise: readonly number[];
  freedom: number;
  /** The prior of the smooth part, which the centres carry. */
  smooth: number;
  /** The prior of a term's weight. A term with a width of 0 is left out. */
  widthOf(name: string): number;
}

/** A regression for each subset. NumPy does the linear algebra, in the Python that ccsflow installs for RDKit. */
export async function solve(problem: Problem): Promise<Regression[]> {
  const { points, targets, subsets, centres, noise, freedom, smooth } = problem;
  const terms = leadingTerms(problem);
  const settings = { rows: points.length, subsets: subsets.length, centres: centres.length, freedom, smooth };
  const folder = await mkdtemp(join(tmpdir(), 'ccsflow-train-'));
  try {
    await writeFile(join(folder, 'settings.json'), JSON.stringify(settings));
    await writeFile(join(folder, 'design'), designOf(points, centres.length, terms));
    await writeFile(join(folder, 'targets'), Float32Array.from(targets));
    await writeFile(join(folder, 'noise'), Float32Array.from(noise));
    await writeFile(join(folder, 'weights'), Float32Array.from(subsets.flat()));
    await writeFile(
      join(folder, 'covariance'),
      centres.map((centre) => new Uint8Array(Float32Array.from(likenesses(centre, centres)).buffer)),
    );
    const python = await locateProgram(rdkitProgram, { announce: console.error });
    const env = { OPENBLAS_NUM_THREADS: '1' };
    await execa(python.path, [fileURLToPath(new URL('solve.py', import.meta.url)), folder], { env, stderr: 'inherit' });
    const solutions = new Float64Array(new Uint8Array(await readFile(join(folder, 'solutions'))).buffer);
    return subsets.map((_, subset) => {
      const own = solutions.subarray(subset * (centres.length + terms.length));
      const weights = terms.map(({ name, width }, rank) => [name, width * own[centres.length + rank]!] as const);
      return { centres: own.slice(0, centres.length), terms: new Map(weights) };
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}

interface Term {
  name: string;
  width: number;
}

/** No target enters the choice. */
function leadingTerms({ points, centres, widthOf }: Problem): Term[] {
  const squares = new Map<string, number>();
  for (const { terms } of points)
    for (const [name, value] of terms) squares.set(name, (squares.get(name) ?? 0) + value ** 2);
  return [...squares]
    .map(([name, total]) => ({ name, width: widthOf(name), information: total * widthOf(name) ** 2 }))
    .filter(({ information }) => information > 0)
    .sort((a, b) => b.information - a.information)
    .slice(0, Math.round(TERMS_PER_CENTRE * centres.length));
}

function designOf(points: readonly Point[], centres: number, terms: readonly Term[]): Float32Array {
  const columns = new Map(terms.map(({ name, width }, rank) => [name, { width, at: centres + rank }]));
  const length = centres + terms.length;
  const design = new Float32Array(points.length * length);
  for (const [row, point] of points.entries()) {
    design.set(point.likenesses.subarray(0, centres), row * length);
    for (const [name, value] of point.terms) {
      const column = columns.get(name);
      if (column) design[row * length + column.at]! += column.width * value;
    }
  }
  return design;
}
