import { GASES, NodeFailure, type Gas, type PairParameters } from '@ccsflow/backend-kit';

/** MMFF94's van der Waals parameters of an atom: polarisability α, effective electrons N, and the scales A and G. */
export type MmffAtom = readonly [alpha: number, n: number, a: number, g: number];

/** The gases that MobCal-MPI 2 has parameters for. */
const probes: Partial<Record<Gas, { atom: MmffAtom; sizeScale: number; depthScale: number }>> = {
  N2: { atom: [1.739688487, 5.918, 3.1781544, 1.16175013], sizeScale: 0.825, depthScale: 1.275 },
  He: { atom: [0.205236, 1.42, 4.4, 1.209], sizeScale: 0.97, depthScale: 0.93 },
};

const MEV_PER_KCAL = 14399.645 / 332.0637;

/** MobCal-MPI 2's exp-6 parameters ε and s for one site. It averages N2's sites, where the kernel adds them. */
export function mmffPair([alpha, n, a, g]: MmffAtom, gas: Gas): PairParameters {
  const probe = probes[gas];
  if (!probe) throw new NodeFailure(`MobCal-MPI's potential has no parameters for ${gas}.`);
  const { atom, sizeScale, depthScale } = probe;
  const [gasAlpha, gasN, gasA, gasG] = atom;
  const radius = a * alpha ** 0.25;
  const gasRadius = gasA * gasAlpha ** 0.25;
  const mismatch = (radius - gasRadius) / (radius + gasRadius);
  const minimum = 0.5 * (radius + gasRadius) * (1 + 0.2 * (1 - Math.exp(-12 * mismatch ** 2)));
  const softness = Math.sqrt(alpha / n) + Math.sqrt(gasAlpha / gasN);
  const depth = (181.16 * g * gasG * alpha * gasAlpha) / (softness * minimum ** 6);
  return { epsilon: (MEV_PER_KCAL * depthScale * depth) / 1.1195 / GASES[gas].sites, sigma: sizeScale * minimum };
}
