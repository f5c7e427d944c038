// Runs on three Slurm nodes, each with every kind of fault at a random moment (needs root, Slurm and iproute2):
// ./pnpm exec tsx bench/cluster-faults.ts [RUNS] [FIRST_SEED]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setUp } from '../scripts/set-up.js';
import { disturbedRun, startThreeNodes, undisturbedTable } from '../test/slurm/disturbed.ts';

const [runs = 20, firstSeed = 1] = process.argv.slice(2).map(Number);
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ccsflow-bench-')));

await setUp();
const expected = await undisturbedTable(join(folder, 'undisturbed'));
const cluster = await startThreeNodes();
let sound = 0;
try {
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const { table, repeated, begunAgain, jobStates } = await disturbedRun(cluster, join(folder, String(seed)), seed);
    const lost = jobStates.filter((state) => state === 'NODE_FAIL' || state === 'PREEMPTED');
    if (table === expected && repeated.length === 0) sound++;
    console.log(
      `Seed ${seed}: ${table === expected ? 'the same table' : 'ANOTHER TABLE'}; finished tasks that ran again: ` +
        `${repeated.join(' ') || 'none'}; unfinished ones: ${begunAgain - repeated.length}; jobs lost: ${lost.join(' ')}`,
    );
  }
  rmSync(folder, { recursive: true });
} finally {
  await cluster.stop();
}
console.log(`${sound} of ${runs} runs gave the undisturbed table and repeated no finished task.`);
if (sound < runs) process.exitCode = 1;
