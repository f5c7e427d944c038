// Times the default workflow on one core and on two, each with an empty cache.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

const launcher = fileURLToPath(new URL('../ccsflow', import.meta.url));
const compounds = [
  'CC(C)NCC(O)COc1ccc(CC(N)=O)cc1',
  'CC(C)Cc1ccc(cc1)C(C)C(=O)O',
  'CCNc1nc(Cl)nc(NC(C)C)n1',
  'Nc1ncnc2c1ncn2[C@@H]1O[C@H](CO)[C@@H](O)[C@H]1O',
  'N[C@@H](Cc1c[nH]c2ccccc12)C(=O)O',
  'CCCCCCCCCCCCCCCC(=O)O',
  'Cc1cc(NS(=O)(=O)c2ccc(N)cc2)no1',
  'OC(=O)Cc1ccccc1Nc1c(Cl)cccc1Cl',
];

async function seconds(structures: string[], cores: number): Promise<number> {
  const cache = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
  try {
    const { durationMs } = await execa(launcher, ['predict', ...structures, '--cores', `${cores}`, '--cache', cache]);
    return durationMs / 1000;
  } finally {
    rmSync(cache, { recursive: true, force: true });
  }
}

await seconds(['CCO'], 1); // Sets up whatever is missing.
const ions = 3 * compounds.length;
const one = await seconds(compounds, 1);
const two = await seconds(compounds, 2);
console.log(`${ions} ions: ${(one / ions).toFixed(2)} s each on one core, ${(two / ions).toFixed(2)} s on two`);
console.log(`Two cores give ${(one / two).toFixed(2)} times one.`);
