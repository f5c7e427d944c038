// The search's cost and convergence: ./pnpm exec tsx bench/search/run.ts RELEASE_CHECKOUT [cost] [seeds] [length]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { root } from '../../scripts/checkout.js';
import { measuredIons, type MeasuredIon } from '../../training/physics/ions.ts';
import { mean } from '../statistics.ts';

/** Above this m/z, the table's median is near 330. */
const LEAST_MZ = 250;
const [IONS, LARGE_IONS, LONG_RUNS] = [120, 6, 20];
const LONG_EFFORT = 20;

interface Run {
  seconds: number;
  rows: { ccs: number; sampling_error: number }[];
}

const [release, ...asked] = process.argv.slice(2);
if (!release) throw new Error('Give the folder of a checkout of the release to compare with.');
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const shared = join(root, '../shared');
/** Of an even number of values, the lower of the middle two, as docs/search.md reports them. */
const lowMedian = (values: number[]) => values.toSorted((a, b) => a - b)[Math.ceil(values.length / 2) - 1]!;
const percent = (share: number) => `${(100 * share).toFixed(2)}%`;

// The energy model was fitted to the start of the list.
const small = (await measuredIons(join(shared, 'data/measured'))).filter(({ set }) => set === 'small').reverse();
const oneEach = small.filter((ion, index) => ion.rows[0]!.skeleton !== small[index - 1]?.rows[0]!.skeleton);
const typical = oneEach.filter(({ mz }) => mz > LEAST_MZ).slice(0, IONS);
const large = oneEach.filter(({ mz }) => mz > 700).slice(0, LARGE_IONS);

/** With an empty cache, and start-up included. */
async function predict(
  checkout: string,
  ions: Pick<MeasuredIon, 'smiles' | 'adduct'>[],
  ...settings: string[]
): Promise<Run> {
  const cwd = mkdtempSync(join(folder, 'run-'));
  writeFileSync(
    join(cwd, 'ions.csv'),
    ['smiles,adduct', ...ions.map((ion) => `${ion.smiles},${ion.adduct}`)].join('\n'),
  );
  const command = [join(checkout, 'ccsflow'), 'predict', 'ions.csv', '--json', '--cache', 'cache'];
  const inputs = settings.flatMap((setting) => ['--input', setting]);
  const { stdout, stderr } = await execa('python3', [join(root, 'bench/search/cpu-time.py'), ...command, ...inputs], {
    cwd,
  });
  return { seconds: Number(stderr.split('\n').at(-1)), rows: JSON.parse(stdout) as Run['rows'] };
}

async function cost(first: Run): Promise<void> {
  for (const [ions, ours] of [
    [typical, first],
    [large, await predict(root, large)],
  ] as const) {
    const theirs = await predict(release!, ions);
    const each = ({ seconds }: Run) => `${(seconds / ions.length).toFixed(2)} s`;
    console.log(`${ions.length} ions, median m/z ${lowMedian(ions.map(({ mz }) => mz)).toFixed(0)}:`);
    console.log(
      `  ${each(ours)} each, the release ${each(theirs)}: ratio ${(ours.seconds / theirs.seconds).toFixed(3)}`,
    );
  }
  const [, smiles = '', adduct = ''] = readFileSync(join(shared, 'faults/cyclosporin.csv'), 'utf8')
    .split(/\r?\n/)[1]!
    .split(',');
  const middle = typical.toSorted((a, b) => a.mz - b.mz).slice(IONS / 2 - 10, IONS / 2 + 10);
  const [ring, usual] = [await predict(root, [{ smiles, adduct }]), await predict(root, middle)];
  console.log(
    `Cyclosporin takes ${((ring.seconds * middle.length) / usual.seconds).toFixed(1)} times an ion of the median m/z.`,
  );
}

/** A row that failed counts as far off. */
const changesBetween = (one: Run, other: Run) =>
  other.rows.map(({ ccs }, at) => Math.abs(ccs / one.rows[at]!.ccs - 1) || (ccs ? 0 : 1));

async function seeds(first: Run): Promise<void> {
  const second = await predict(root, typical, 'seed=2');
  const changes = changesBetween(first, second);
  const scores = second.rows.flatMap((row, at) => {
    const other = first.rows[at]!;
    return row.ccs ? [((row.ccs - other.ccs) / Math.hypot(row.sampling_error, other.sampling_error)) ** 2] : [];
  });
  const within = changes.filter((change) => change <= 0.01).length;
  console.log(
    `Two seeds: median ${percent(lowMedian(changes))}, ${within} of ${IONS} within 1%, worst ${percent(Math.max(...changes))}`,
  );
  console.log(`  scatter over sampling_error: ${Math.sqrt(mean(scores)).toFixed(2)}`);
}

async function length(first: Run): Promise<void> {
  const long = await predict(root, typical.slice(0, LONG_RUNS), `effort=${LONG_EFFORT}`, 'seed=3', 'precision=0.1');
  console.log(
    `${LONG_EFFORT} times the effort moves ${LONG_RUNS} ions by a median of ${percent(lowMedian(changesBetween(first, long)))}`,
  );
}

try {
  // These set up whatever is missing.
  for (const checkout of [root, release]) await predict(checkout, [{ smiles: 'CCO', adduct: '[M+H]+' }]);
  const first = await predict(root, typical);
  for (const [name, measure] of Object.entries({ cost, seeds, length })) {
    if (asked.length === 0 || asked.includes(name)) await measure(first);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
