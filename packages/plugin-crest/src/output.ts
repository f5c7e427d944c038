import { NodeFailure, readFrames, type ExecResult, type Geometry } from '@ccsflow/backend-kit';

export type Structure = Geometry & { energy: number };

/** What CREST prints when it gives up, often with exit status 0. */
const DIAGNOSES = [
  /Initial geometry optimization failed/,
  /Initial singlepoint calculation failed/,
  /Change in topology detected/,
  /Automatic (?:MD|xtb) restart failed \d+ times/,
  /solvent: '.*' is not parametrized/,
  /failed to set up tblite implicit solvation/,
];

export function checkTermination({ exitCode, stdout, stderr }: Omit<ExecResult, 'truncated' | 'seconds'>): void {
  const gaveUp = /Initial geometry optimization failed/.test(stdout);
  if (exitCode === 0 && /CREST terminated normally/.test(stdout.slice(-2000)) && !gaveUp) return;
  for (const diagnosis of DIAGNOSES) {
    const reason = diagnosis.exec(`${stderr}\n${stdout}`)?.[0];
    if (reason !== undefined) throw new NodeFailure(`CREST stopped: ${reason}.`);
  }
  throw new Error(`CREST ended abnormally (exit status ${exitCode}):\n${(stderr.trim() || stdout).slice(-800)}`);
}

/** Reads an ensemble file, in which each comment line starts with the energy in hartree. Lowest first. */
export function readEnsemble(text: string, file: string): Structure[] {
  const structures = readFrames(text, file).map((frame, index) => {
    const energy = Number(/^\s*(?:energy[:=]\s*)?(-?\d+\.\d+(?:e[-+]?\d+)?)/i.exec(frame.title)?.[1]);
    if (Number.isNaN(energy)) throw new Error(`${file}: structure ${index + 1} has no energy in "${frame.title}".`);
    return { ...frame, energy };
  });
  // When it has discarded everything, CREST still ends "normally", with one structure marked 0 or +1.
  const real = structures.filter(({ energy }) => energy !== 0 && energy !== 1);
  if (real.length === 0) throw new NodeFailure('CREST discarded every structure that it found.');
  return real.sort((a, b) => a.energy - b.energy);
}

const STEP = /^ *(\S.*?) +(?:\.\.\.|wall time *:) +(\d.*?(?:sec|s))\b/gm;
const TOTAL = /^ *(?:CREST runtime \(total\)|Overall wall time *:)(.*)/m;
const SECONDS_PER: Record<string, number> = { d: 86_400, h: 3600, m: 60, s: 1 };

/** Wall-clock seconds of `total` and each step, from the summary of CREST 2 or 3. */
export function readTimings(stdout: string): Record<string, number> {
  const summary = stdout.slice(stdout.lastIndexOf('Wall Time Summary'));
  const steps = [...summary.matchAll(STEP)].filter(([, step]) => step !== 'Overall');
  const total = TOTAL.exec(summary)?.[1];
  return {
    ...(total === undefined ? {} : { total: seconds(total) }),
    ...Object.fromEntries(steps.map(([, step, duration]) => [step, seconds(duration!)])),
  };
}

function seconds(duration: string): number {
  const parts = [...duration.matchAll(/([\d.]+) *([dhms])/g)];
  return parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * SECONDS_PER[unit!]!, 0);
}
