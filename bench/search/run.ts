// The cost and convergence of `fast`: ./pnpm exec tsx bench/search/run.ts [cost] [large] [seeds] [length]
// With OTHER set to another checkout, each cost is also given as a ratio to that one's. CCSFLOW_SIMD is passed on.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mean, median, quantile } from 'd3-array';
import { execa } from 'execa';
import { root } from '../../scripts/checkout.js';
import { measuredIons, type MeasuredIon } from '../../training/physics/ions.ts';

const COUNTS = { small: 100, large: 10, long: 20 };
const LONG_EFFORT = 16;

interface Run {
  seconds: number;
  rows: { uncorrected: number; message: string }[];
}

const other = process.env.OTHER;
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const percent = (share = NaN) => `${(100 * share).toFixed(2)}%`;

// The energy model was fitted to the start of the list.
const measured = (await measuredIons(join(root, '../shared/data/measured'))).reverse();
const oneEach = measured.filter((ion, index) => ion.rows[0]!.skeleton !== measured[index - 1]?.rows[0]!.skeleton);
const ofSet = (wanted: string) => oneEach.filter(({ set }) => set === wanted);
const light = ofSet('small').slice(0, COUNTS.small);
const heavier = ofSet('small')
  .filter(({ mz }) => mz > 250)
  .slice(0, COUNTS.small);

/** With an empty cache, and start-up included. */
async function predict(
  checkout: string,
  ions: Pick<MeasuredIon, 'smiles' | 'adduct'>[],
  ...settings: string[]
): Promise<Run> {
  const cwd = mkdtempSync(join(folder, 'run-'));
  const lines = ['smiles,adduct', ...ions.map((ion) => `${ion.smiles},${ion.adduct}`)];
  writeFileSync(join(cwd, 'ions.csv'), lines.join('\n'));
  const command = [join(checkout, 'ccsflow'), 'predict', 'ions.csv', '--json', '--cache', 'cache'];
  const inputs = settings.flatMap((setting) => ['--input', setting]);
  const timer = join(root, 'bench/search/cpu-time.py');
  const { stdout, stderr } = await execa('python3', [timer, ...command, ...inputs], { cwd });
  return { seconds: Number(stderr.split('\n').at(-1)), rows: JSON.parse(stdout) as Run['rows'] };
}

async function timeEach(sets: Record<string, MeasuredIon[]>): Promise<void> {
  for (const [name, ions] of Object.entries(sets)) {
    const { seconds } = await predict(root, ions);
    const ratio = other ? `, ${(seconds / (await predict(other, ions)).seconds).toFixed(2)} of the other's` : '';
    const size = median(ions, ({ mz }) => mz)!.toFixed(0);
    console.log(`${ions.length} ${name}, median m/z ${size}: ${(seconds / ions.length).toFixed(2)} s each${ratio}`);
  }
}

/** A row that failed in one run counts as far off. */
function changesBetween(one: Run, another: Run): number[] {
  return another.rows.flatMap(({ uncorrected }, at) => {
    const before = one.rows[at]!.uncorrected;
    return uncorrected || before ? [uncorrected && before ? Math.abs(uncorrected / before - 1) : 1] : [];
  });
}

const measures = {
  cost: () => timeEach({ 'light ions': light, 'heavier ions': heavier }),
  large: () =>
    timeEach({ lipids: ofSet('lipids').slice(0, COUNTS.large), peptides: ofSet('peptides').slice(0, COUNTS.large) }),
  async seeds() {
    const first = await predict(root, light);
    const changes = changesBetween(first, await predict(root, light, 'seed=2'));
    const converged = mean(first.rows, ({ message }) => Number(!message?.includes('did not converge')));
    console.log(`Two seeds: median ${percent(median(changes))}, 19 in 20 within ${percent(quantile(changes, 0.95))}`);
    console.log(`${percent(converged)} of the searches converge`);
  },
  async length() {
    const ions = light.slice(0, COUNTS.long);
    const long = await predict(root, ions, `effort=${LONG_EFFORT}`, 'seed=3', 'precision=0.1');
    const change = median(changesBetween(await predict(root, ions), long));
    console.log(`${LONG_EFFORT} times the effort moves ${ions.length} ions by a median of ${percent(change)}`);
  },
};

try {
  // These set up whatever is missing.
  for (const checkout of [root, other ?? []].flat()) await predict(checkout, [{ smiles: 'CCO', adduct: '[M+H]+' }]);
  const asked = process.argv.slice(2);
  for (const [name, measure] of Object.entries(measures)) {
    if (asked.length === 0 || asked.includes(name)) await measure();
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
