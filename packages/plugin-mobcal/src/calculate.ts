import {
  atomKinds,
  atomMasses,
  builtInTable,
  NodeFailure,
  pairParameters,
  reducedMobility,
} from '@ccsflow/backend-kit';
import type { Atoms, Context, Gas, Molecule, ParameterTable } from '@ccsflow/backend-kit';
import { sum } from 'd3-array';
import { runJobs, type Estimate, type Job } from './kernel/jobs.ts';
import { mmffPair, type MmffAtom } from './mmff.ts';
import type { Parameters } from './ports.ts';

export interface Request extends Pick<Job, 'gas' | 'temperature' | 'precision' | 'trajectories' | 'seed'> {
  molecule: Molecule;
  /** A table, or each atom's own parameters for MobCal-MPI 2's potential. */
  parameters: Parameters | MmffAtom[];
  method?: Job['method'];
  care?: Job['care'];
  hottest?: number;
}

export interface CrossSection extends Estimate {
  /** Reduced, in cm²/Vs. */
  mobility: number;
  notes: string[];
}

/** Above this share of trapped trajectories, how they are counted starts to matter. A member's are given up sooner. */
const TRAPPED_NOTEWORTHY = { alone: 0.01, member: 0.05 };

export async function calculate(requests: Request[], context: Context): Promise<CrossSection[]> {
  const results = await runJobs(requests.map(toJob), context);
  const ofAll = sum(results, ([, { trapped }]) => trapped) / sum(results, ([, { trajectories }]) => trajectories);
  return results.map(([{ molecule, gas, temperature, care, notes }, estimate]) => {
    // The members of an ensemble share one note.
    const share = care === 'member' ? ofAll : estimate.trapped / estimate.trajectories;
    const trapped = `${(100 * share).toFixed(1)}% of the trajectories were trapped, and count as scattered at random`;
    return {
      ...estimate,
      mobility: reducedMobility(estimate.ccs, { massDa: massOf(molecule), charge: molecule.charge }, gas, temperature),
      notes: share > TRAPPED_NOTEWORTHY[care] ? [...notes, trapped] : notes,
    };
  });
}

export function massOf(molecule: Molecule): number {
  return sum(atomMasses(molecule));
}

/** With one seed for all, similar geometries would err alike, and their errors would not average out. */
export function memberSeed(seed: number, index: number): number {
  return seed + 1_000_003 * index;
}

export function distinctNotes(results: CrossSection[]): string[] {
  return [...new Set(results.flatMap(({ notes }) => notes))];
}

export function toJob({
  parameters,
  method = 'trajectory',
  care = 'alone',
  ...request
}: Request): Job & { molecule: Molecule; notes: string[] } {
  const { elements, coordinates, partialCharges, charge } = request.molecule;
  if (!coordinates) throw new NodeFailure('The molecule has no 3D coordinates. Embed it first, as rdkit/embed does.');
  if (!partialCharges)
    throw new NodeFailure('The molecule has no partial charges. Compute them first, as xtb/energy does.');
  const source = Array.isArray(parameters) ? parameters : tableFor(parameters, request.gas);
  const charges = scaled(partialCharges.values, Array.isArray(source) ? 1 : chargeScaleOf(source, charge));
  if (coordinates.length !== elements.length || charges.length !== elements.length) {
    const counts = `${elements.length} atoms, ${coordinates.length} positions and ${charges.length} partial charges`;
    throw new NodeFailure(`The molecule has ${counts}.`);
  }
  const pairs: ReturnType<typeof pairParameters>[] = Array.isArray(source)
    ? source.map((atom) => mmffPair(atom, request.gas))
    : pairsOf({ ...request.molecule, coordinates }, source);
  const atoms = coordinates.map((position, index) => {
    const pair = pairs[index];
    if (!pair) throw new NodeFailure(`Atom ${index + 1} is "${elements[index]}", for which no parameters are known.`);
    return { position, charge: charges[index] ?? NaN, epsilon: pair.epsilon, sigma: pair.sigma };
  });
  const notes = [...new Set(pairs.flatMap((pair) => pair?.note ?? []))];
  return { ...request, atoms, method, care, notes, potential: Array.isArray(source) ? 'exp6' : 'lennard_jones' };
}

function pairsOf(molecule: Molecule & Atoms, table: ParameterTable): ReturnType<typeof pairParameters>[] {
  const { graphiticCarbon, sigmaScales } = table;
  const kinds = graphiticCarbon || sigmaScales ? atomKinds(molecule) : [];
  return molecule.elements.map((element, atom) => {
    const kind = kinds[atom];
    if (kind === 'graphitic C' && graphiticCarbon) return graphiticCarbon;
    const pair = pairParameters(table, element);
    const scale = kind && sigmaScales?.[kind === 'graphitic C' ? 'planar C' : kind];
    return pair && scale ? { ...pair, sigma: scale * pair.sigma } : pair;
  });
}

function tableFor(parameters: Parameters, gas: Gas): ParameterTable {
  if (typeof parameters === 'string') return builtInTable(parameters, gas);
  if (parameters.gas === gas) return parameters;
  throw new NodeFailure(`The parameters "${parameters.name}" are for ${parameters.gas}, and the gas is ${gas}.`);
}

function chargeScaleOf({ chargeScale = 1, anionChargeScale = 1 }: ParameterTable, charge: number): number {
  return charge < 0 ? chargeScale * anionChargeScale : chargeScale;
}

function scaled(charges: number[], scale: number): number[] {
  if (scale === 1) return charges;
  const mean = sum(charges) / charges.length;
  return charges.map((charge) => mean + scale * (charge - mean));
}
