import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { overSeeds, printRow, referenceIons, shared, timed, verdict } from './measure.ts';
import { mean } from '../statistics.ts';

// The yardstick's Sobol points do better in long runs.
const small = { precision: 0.1, points: 32_768, replicas: 32 };
const large = { precision: 0.2, points: 2048, replicas: 32 };
const seeds = 4;

/** CPU time to a standard error in N2, on one thread. Each program's time is scaled to exactly that error. */
export async function speed(): Promise<boolean> {
  const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
  try {
    const yardstick = join(folder, 'yardstick');
    const flags = ['-O3', '-march=native', '-ffp-contract=fast', '-fno-math-errno'];
    await execa('cc', [...flags, join(shared, 'tools/yardstick.c'), '-o', yardstick, '-lm']);
    printRow(
      'Ion',
      'Atoms',
      'Error',
      'Yardstick, Å²',
      'Kernel, Å²',
      'Yardstick, s',
      'Kernel, s',
      'Ratio',
      'Kernel as run, s',
    );
    const ratios = new Map([small, large].map((size) => [size, [] as number[]]));
    for (const { name, file, molecule } of referenceIons()) {
      const size = molecule.elements.length > 1000 ? large : small;
      const { output, cpu } = await timed(yardstick, [file, 'N2', size.points, size.replicas]);
      const [ccs = NaN, stderr = NaN] = output.split(' ').map(Number);
      const theirs = cpu * ((100 * stderr) / ccs / size.precision) ** 2;
      const ours = await overSeeds(molecule, size.precision, seeds);
      const scaled = ours.cpu * ((100 * ours.reported) / ours.ccs / size.precision) ** 2;
      ratios.get(size)!.push(scaled / theirs);
      const values = [withError(ccs, stderr), withError(ours.ccs, ours.reported / Math.sqrt(seeds))];
      const times = [theirs.toFixed(1), scaled.toFixed(2), (scaled / theirs).toFixed(3), ours.cpu.toFixed(2)];
      printRow(name, molecule.elements.length, `${size.precision}%`, ...values, ...times);
    }
    return [...ratios]
      .map(([size, values]) => {
        const ratio = Math.exp(mean(values.map(Math.log)));
        // A variance from n replicas is good to √(2/n).
        const doubt = Math.round(100 * Math.sqrt(2 / size.replicas / values.length));
        return verdict(
          `${size === small ? 'Small ions, geometric mean' : 'Protein'} (±${doubt}%)`,
          ratio,
          ratio <= 0.1,
          'at most 0.1',
        );
      })
      .every(Boolean);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function withError(value: number, error: number): string {
  return `${value.toFixed(2)} ± ${error.toFixed(2)}`;
}
