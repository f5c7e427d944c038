import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rdkitProgram } from '@ccsflow/backend-kit';
import { locateProgram } from '@ccsflow/core';
import type { Point, Regression, Space } from '@ccsflow/model/parts';
import { execa } from 'execa';

/** Of the terms, only those that the data say most about are kept. */
const MOST_TERMS = 3000;

/** What the regression is to give at a point. */
export interface Equation {
  point: Point;
  /** For each fit: the value, and how much it counts, which is at most 1, and 0 if it is left out. */
  targets: number[];
  weights: number[];
  /** The scale of its residual. */
  noise: number;
}

/** Standard deviations are in the unit of the targets. */
export interface Problem {
  equations: readonly Equation[];
  /** That of the points' likenesses. */
  space: Space;
  /** Of the residuals' t distribution. */
  freedom: number;
  /** The prior of the smooth part, which the centres carry. */
  smooth: number;
  /** The prior of a term's weight. A term with a width of 0 is left out. */
  widthOf(code: number): number;
}

/** A regression for each subset. NumPy does the linear algebra, in the Python that ccsflow installs for RDKit. */
export async function solve(problem: Problem): Promise<Regression[]> {
  const { equations, space, freedom, smooth } = problem;
  const { centres } = space;
  const terms = leadingTerms(problem);
  const settings = { rows: equations.length, centres: centres.length, freedom, smooth };
  const folder = await mkdtemp(join(tmpdir(), 'ccsflow-train-'));
  const writeNumbers = (name: string, values: number[]) => writeFile(join(folder, name), Float32Array.from(values));
  try {
    await writeFile(join(folder, 'settings.json'), JSON.stringify(settings));
    await writeFile(join(folder, 'design'), designOf(equations, centres.length, terms));
    await writeNumbers(
      'targets',
      equations.flatMap(({ targets }) => targets),
    );
    await writeNumbers(
      'weights',
      equations.flatMap(({ weights }) => weights),
    );
    await writeNumbers(
      'noise',
      equations.map(({ noise }) => noise),
    );
    await writeFile(
      join(folder, 'covariance'),
      centres.map((centre) => new Uint8Array(space.likenesses(centre).slice().buffer)),
    );
    const python = await locateProgram(rdkitProgram, { announce: console.error });
    const env = { OPENBLAS_NUM_THREADS: '1' };
    await execa(python.path, [fileURLToPath(new URL('solve.py', import.meta.url)), folder], { env, stderr: 'inherit' });
    const solutions = new Float64Array(new Uint8Array(await readFile(join(folder, 'solutions'))).buffer);
    return equations[0]!.targets.map((_, subset) => {
      const own = solutions.subarray(subset * (centres.length + terms.length));
      const weights = terms.map(({ code, width }, rank) => [code, width * own[centres.length + rank]!] as const);
      return { centres: own.slice(0, centres.length), terms: new Map(weights) };
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}

interface Term {
  code: number;
  width: number;
}

/** No target enters the choice. */
function leadingTerms({ equations, widthOf }: Problem): Term[] {
  const squares = new Map<number, number>();
  for (const { codes, values } of equations.flatMap(({ point }) => point.terms)) {
    codes.forEach((code, at) => squares.set(code, (squares.get(code) ?? 0) + values[at]! ** 2));
  }
  return [...squares]
    .map(([code, total]) => ({ code, width: widthOf(code), information: total * widthOf(code) ** 2 }))
    .filter(({ information }) => information > 0)
    .sort((a, b) => b.information - a.information)
    .slice(0, MOST_TERMS);
}

function designOf(equations: readonly Equation[], centres: number, terms: readonly Term[]): Float32Array {
  const columns = new Map(terms.map(({ code, width }, rank) => [code, { width, at: centres + rank }]));
  const length = centres + terms.length;
  const design = new Float32Array(equations.length * length);
  for (const [row, { point }] of equations.entries()) {
    design.set(point.likenesses, row * length);
    for (const { codes, values } of point.terms) {
      codes.forEach((code, at) => {
        const column = columns.get(code);
        if (column) design[row * length + column.at]! += column.width * values[at]!;
      });
    }
  }
  return design;
}
