import { availableParallelism } from 'node:os';
import { counted } from '@ccsflow/base';
import { sum } from 'd3-array';

interface Cost {
  /** For an ion of `TYPICAL_MZ`. */
  cpuSeconds: number;
  /** The time grows with this power of the m/z. */
  growth: number;
  kilobytes: number;
}

const TYPICAL_MZ = 330;

/** Of one ion, by the name of the workflow. They are rough, and meant to tell minutes from days. */
const COSTS: Record<string, Cost> = {
  instant: { cpuSeconds: 0.001, growth: 1, kilobytes: 6 },
  fast: { cpuSeconds: 0.2, growth: 2, kilobytes: 55 },
  crest: { cpuSeconds: 1800, growth: 3, kilobytes: 2000 },
  dft: { cpuSeconds: 50_000, growth: 3, kilobytes: 5000 },
};

const LONG_RUN_SECONDS = 30;

/** Undefined for a workflow whose cost is not known. */
export function expectedCpuSeconds(workflow: string, mz: number): number | undefined {
  const cost = Object.hasOwn(COSTS, workflow) ? COSTS[workflow] : undefined;
  return cost && cost.cpuSeconds * (mz / TYPICAL_MZ) ** cost.growth;
}

/** Tells the time and disk that a run will take, unless it is short or its cost is not known. */
export function announceEstimate(
  { masses, weight = 1 }: { /** The m/z of each distinct ion. */ masses: number[]; weight?: number },
  workflow: string,
  { cores = availableParallelism(), announce }: { cores?: number; announce?(line: string): void },
): void {
  if (!Object.hasOwn(COSTS, workflow)) return;
  const count = Math.round(weight * masses.length);
  const seconds = weight * sum(masses, (mz) => expectedCpuSeconds(workflow, mz));
  if (seconds < LONG_RUN_SECONDS) return;
  const disk = inUnits(count * COSTS[workflow]!.kilobytes, { kB: 1, MB: 1e3, GB: 1e6 });
  const time = inUnits(seconds / cores, { s: 1, min: 60, hours: 3600, days: 86_400 });
  const ions = counted(count, 'ion');
  announce?.(
    `Estimate for ${ions}, if none is cached: about ${time} on ${counted(cores, 'core')}, and ${disk} of disk.`,
  );
}

/** In the largest unit of which there are at least two. */
function inUnits(amount: number, sizes: Record<string, number>): string {
  const units = Object.entries(sizes);
  const [unit, size] = units.findLast(([, each]) => amount >= 2 * each) ?? units[0]!;
  return `${Number((amount / size).toPrecision(2))} ${unit}`;
}
