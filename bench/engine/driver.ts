import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

interface Timed {
  seconds: number;
  stdout: string;
  stderr: string;
}

export function timed(file: string, args: string[]): Timed {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(file, args, { encoding: 'utf8', maxBuffer: Infinity });
  // `predict` gives 1 if one row has failed, which among many ions is no fault of the benchmark.
  const hasRun = status === 0 || (status === 1 && /^Predicted [1-9]/m.test(stderr));
  if (!hasRun) throw new Error(`${file} failed: ${stderr.slice(-2000)}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

/** Runs a checkout's `ccsflow`. The CPU time and the peak of memory are its own, without its children's. */
export function measureDriver(launcher: string, args: string[]): Timed & Record<'cpuSeconds' | 'megabytes', number> {
  const run = timed(process.execPath, ['--require', join(import.meta.dirname, 'report-usage.cjs'), launcher, ...args]);
  const usage = JSON.parse(run.stderr.trim().split('\n').at(-1)!) as NodeJS.ResourceUsage;
  return { ...run, cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}
