import { InputError } from '@ccsflow/base';
import { max } from 'd3-array';
import { planIon, type IonPlan } from '../adducts/plan.ts';
import { atomLabel, formula, lowestMultiplicity } from '../composition.ts';
import { element } from '../elements.ts';
import { areSameIsomer } from '../graph/canonical.ts';
import { withoutResults } from '../graph/edit.ts';
import type { Molecule } from '../molecule.ts';
import { KJ_PER_KCAL } from '../units.ts';
import { finish, type Change, type Site } from './change.ts';
import { stepsOf, waysToLose, type Step } from './steps.ts';

export interface IonizeOptions {
  /** At most this many structures. */
  limit?: number;
  /** Only sites on these elements. */
  elements?: readonly string[];
  /** Only sites on these atoms, numbered from 0. */
  atoms?: readonly number[];
  /** Only structures whose estimated affinity is within this many kcal/mol of the best. */
  window?: number;
  /** For a metal adduct of a molecule with an acid and a strong base, also the zwitterion. */
  saltBridges?: boolean;
  /**
   * For the gain or loss of one proton, also the sites that can give a second mobility peak, whatever `limit` and
   * `window` say: the one that is favoured in solution, and the best ring carbon of an aniline or a phenol.
   */
  minorPeaks?: boolean;
}

/** A structure of an ion, with what is estimated of its site from functional groups. */
export interface RankedIon {
  molecule: Molecule;
  /**
   * In kcal/mol; the higher the likelier in the gas phase. It is the proton affinity for [M+H]+, and minus the
   * deprotonation enthalpy for [M-H]-. For other adducts only differences mean something.
   */
  affinity: number;
  /** In water, for the gain or loss of one proton. */
  pKa?: number;
  favouredInSolution: boolean;
}

/** A structure on its way to being the ion. */
interface Candidate {
  molecule: Molecule;
  score: number;
  marks: Change['marks'];
  /** Each atom's number in the given molecule, or -1 for one that was added. */
  origins: number[];
  placements: string[];
  pKa?: number;
}

/** How many candidates an ion of several steps keeps after each, which stops their number from exploding. */
const BEAM = 12;
/** With a `limit`, this many for each structure that is asked for. */
const BEAM_PER_STRUCTURE = 2;
/** Unusual sites this far behind the best, in kJ/mol, are left out. */
const UNUSUAL_WINDOW = 60;
/** A ring carbon this far behind the best site, in kJ/mol, may still give a peak. */
const RING_CARBON_WINDOW = 35;
/** A weaker base or acid than this is no ion in a spray solvent, so there is no site for the spray to trap. */
const IONISED_IN_SOLUTION = { basePKa: 1, acidPKa: 11 };

function worthTrying(sites: Site[]): Site[] {
  const best = (list: Site[]) => max(list, ({ score }) => score) ?? -Infinity;
  const floor = Math.max(best(sites.filter(({ usual }) => usual)), best(sites) - UNUSUAL_WINDOW);
  return sites.filter(({ usual, score }) => usual || score >= floor);
}

function advance(from: Candidate, site: Site, step: Step): Candidate {
  const change = site.apply();
  const kept = [...change.molecule.elements.keys()].filter((atom) => !change.removed.includes(atom));
  const count = from.origins.length;
  return {
    molecule: finish(change),
    score: from.score + site.score,
    marks: [...from.marks, ...change.marks].map(({ text, atoms }) => ({
      text,
      atoms: atoms.map((atom) => kept.indexOf(atom)).filter((atom) => atom >= 0),
    })),
    origins: kept.map((atom) => from.origins[atom] ?? (step.addsMolecule ? atom - count : -1)),
    placements: [...from.placements, change.key ?? ''].sort(),
    pKa: site.pKa,
  };
}

type Allowed = (origin: number) => boolean;

function allowedSites(from: Candidate, step: Step, allowed?: Allowed): Site[] {
  const sites = step.sites(from.molecule);
  return allowed ? sites.filter(({ atoms }) => atoms.some((atom) => allowed(from.origins[atom]!))) : sites;
}

function isSameIon(first: Candidate, second: Candidate): boolean {
  return first.placements.join() === second.placements.join() && areSameIsomer(first.molecule, second.molecule);
}

/** `window` is in kJ/mol. */
function takeStep(candidates: Candidate[], step: Step, width: number, window: number, allowed?: Allowed): Candidate[] {
  const options = candidates
    .flatMap((from) => {
      const sites = allowedSites(from, step, allowed);
      return (allowed ? sites : worthTrying(sites)).map((site) => ({ from, site, score: from.score + site.score }));
    })
    .sort((a, b) => b.score - a.score);
  const distinct: Candidate[] = [];
  for (const { from, site, score } of options) {
    if (distinct.length >= width || score < options[0]!.score - window) break;
    const next = advance(from, site, step);
    if (!distinct.some((other) => isSameIon(other, next))) distinct.push(next);
  }
  return distinct;
}

function restriction(molecule: Molecule, { elements, atoms }: IonizeOptions): Allowed | undefined {
  if (!elements?.length && !atoms?.length) return undefined;
  const count = molecule.elements.length;
  const outside = atoms?.find((atom) => atom >= count);
  if (outside !== undefined)
    throw new InputError(`There is no atom ${outside}: the atoms are numbered 0 to ${count - 1}.`);
  const symbols = elements?.map((symbol) => element(symbol).symbol) ?? [];
  return (origin) =>
    origin >= 0 &&
    (symbols.length === 0 || symbols.includes(molecule.elements[origin]!)) &&
    (!atoms?.length || atoms.includes(origin));
}

/** The candidates after all steps, or the step that left none. */
function takeSteps(start: Candidate, steps: Step[], options: IonizeOptions, allowed?: Allowed): Candidate[] | Step {
  const { limit, window = Infinity } = options;
  const beam = steps.length === 1 ? Infinity : BEAM;
  let candidates = [start];
  for (const [index, step] of steps.entries()) {
    const isLast = index === steps.length - 1;
    const width = isLast ? (limit ?? beam) : Math.max(Math.min(beam, BEAM_PER_STRUCTURE * (limit ?? beam)), limit ?? 0);
    const kept = isLast ? window * KJ_PER_KCAL : Infinity;
    candidates = takeStep(candidates, step, width, kept, step.restricted ? allowed : undefined);
    if (candidates.length === 0) return step;
  }
  return candidates;
}

function likeliestIons(start: Candidate, plan: IonPlan, options: IonizeOptions, allowed?: Allowed): Candidate[] {
  let firstLack: string | undefined;
  for (const losses of waysToLose(plan.losses)) {
    const steps = stepsOf(start.molecule, { ...plan, losses }, options.saltBridges);
    const outcome = takeSteps(start, steps, options, allowed);
    if (Array.isArray(outcome)) return outcome;
    firstLack ??= outcome.needs;
  }
  const name = formula(start.molecule);
  const where = allowed ? `among the chosen atoms of ${name} there is` : `${name} has`;
  throw new InputError(`No structure for ${plan.adduct.name}: ${where} no ${firstLack}.`);
}

function movesOneProton({ adduct, protons, losses, attachments, replaced }: IonPlan): boolean {
  return (
    Math.abs(protons) === 1 && adduct.molecules === 1 && losses.length + attachments.length + replaced.length === 0
  );
}

/** For the gain or loss of one proton: the site that is favoured in solution, and a ring carbon that can compete. */
function minorSites(start: Candidate, plan: IonPlan, allowed?: Allowed): { solution?: Candidate; ring?: Candidate } {
  if (!movesOneProton(plan)) return {};
  const steps = stepsOf(start.molecule, plan);
  const sites = allowedSites(start, steps[0]!, allowed).sort((a, b) => b.score - a.score);
  const [solution] = sites.toSorted((a, b) => plan.protons * (b.pKa! - a.pKa!));
  const ring = sites.find(({ onRingCarbon, score }) => onRingCarbon && score >= sites[0]!.score - RING_CARBON_WINDOW);
  const { basePKa, acidPKa } = IONISED_IN_SOLUTION;
  const isIonised = plan.protons > 0 ? solution!.pKa! >= basePKa : solution!.pKa! <= acidPKa;
  return {
    solution: isIonised ? advance(start, solution!, steps[0]!) : undefined,
    ring: ring && advance(start, ring, steps[0]!),
  };
}

function asIon({ molecule, marks }: Candidate, parent: Molecule, plan: IonPlan): Molecule {
  const { charge, molecules } = plan.adduct;
  const terms = marks.map(({ text, atoms }) => [text, ...atoms.map((atom) => atomLabel(molecule, atom))].join(' '));
  const electrons = Array<string>(Math.abs(plan.electrons)).fill(plan.electrons > 0 ? '+e' : '-e');
  const site = [...(parent.site ? [parent.site] : []), ...terms, ...electrons].join(', ');
  // Protons and closed-shell ions leave the spin alone. A radical ion's charge belongs to no one atom.
  const lowest = lowestMultiplicity(molecule.elements, charge);
  const keepsSpin = plan.electrons === 0 && molecules === 1 && (parent.multiplicity - lowest) % 2 === 0;
  return { ...molecule, charge, multiplicity: keepsSpin ? parent.multiplicity : lowest, ...(site && { site }) };
}

function findCandidates(given: Molecule, adduct: string, options: IonizeOptions) {
  const { site, ...molecule } = withoutResults(given);
  const plan = planIon(molecule, adduct);
  const allowed = restriction(molecule, options);
  const guest = plan.attachments.find(({ charge }) => charge !== 0);
  if (allowed && guest && !molecule.coordinates) {
    throw new InputError(
      `The site of ${guest.name} can be chosen by element or atom only on a molecule with coordinates.`,
    );
  }

  const start: Candidate = { molecule, score: 0, marks: [], origins: [...molecule.elements.keys()], placements: [] };
  return {
    plan,
    candidates: likeliestIons(start, plan, options, allowed),
    minor: () => minorSites(start, plan, allowed),
  };
}

/** The structures of `ionize`, each with its estimated affinity. */
export function rankedIons(given: Molecule, adduct: string, options: IonizeOptions = {}): RankedIon[] {
  const { plan, candidates, minor: findMinorSites } = findCandidates(given, adduct, options);
  const { solution, ring } = findMinorSites();
  for (const minor of options.minorPeaks ? [solution, ring] : []) {
    if (minor && !candidates.some((other) => isSameIon(other, minor))) candidates.push(minor);
  }
  return candidates.map((candidate) => ({
    molecule: asIon(candidate, given, plan),
    affinity: candidate.score / KJ_PER_KCAL,
    ...(movesOneProton(plan) && { pKa: candidate.pKa }),
    favouredInSolution: solution !== undefined && isSameIon(candidate, solution),
  }));
}

/**
 * A structure of the ion for each distinct site, likeliest first. A molecule with coordinates gives ions with
 * coordinates. Throws an InputError if the molecule cannot form the adduct.
 */
export function ionize(given: Molecule, adduct: string, options: IonizeOptions = {}): Molecule[] {
  if (options.minorPeaks) return rankedIons(given, adduct, options).map(({ molecule }) => molecule);
  const { plan, candidates } = findCandidates(given, adduct, options);
  return candidates.map((candidate) => asIon(candidate, given, plan));
}
