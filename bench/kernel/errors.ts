import { overSeeds, printRow, referenceIons, verdict } from './measure.ts';
import { mean } from '../statistics.ts';

const seeds = 50;

/** Compares the standard error that is reported at the default precision with the scatter over seeds. */
export async function errors(): Promise<boolean> {
  printRow('Ion', 'Reported, Å²', `Scatter of ${seeds} seeds, Å²`, 'CPU, s');
  const squares = [];
  for (const { name, molecule } of referenceIons()) {
    const { reported, scatter, cpu } = await overSeeds(molecule, 0.25, seeds);
    printRow(name, reported.toFixed(3), scatter.toFixed(3), cpu.toFixed(3));
    squares.push((scatter / reported) ** 2);
  }
  const ratio = Math.sqrt(mean(squares));
  return verdict('Scatter over reported error', ratio, Math.abs(ratio - 1) < 0.15, 'within 15% of 1');
}
