import { InputError } from '@ccsflow/core';
import { planIon } from '../adducts/plan.ts';
import { atomLabel, formula, lowestMultiplicity } from '../composition.ts';
import { element } from '../elements.ts';
import { isomerKey } from '../graph/canonical.ts';
import { withoutResults } from '../graph/edit.ts';
import type { Molecule } from '../molecule.ts';
import { finish, type Change, type Site } from './change.ts';
import { stepsOf, type Step } from './steps.ts';

export interface IonizeOptions {
  /** At most this many structures. */
  limit?: number;
  /** Only sites on these elements. */
  elements?: readonly string[];
  /** Only sites on these atoms, numbered from 0. */
  atoms?: readonly number[];
}

/** A structure on its way to being the ion. */
interface Candidate {
  molecule: Molecule;
  score: number;
  marks: Change['marks'];
  /** Each atom's number in the given molecule, or -1 for one that was added. */
  origins: number[];
  placements: string[];
}

/** How many candidates an ion of several steps keeps after each, which stops their number from exploding. */
const BEAM = 12;
/** Unusual sites this far behind the best, in kJ/mol, are left out. */
const UNUSUAL_WINDOW = 60;

function worthTrying(sites: Site[]): Site[] {
  const best = (list: Site[]) => list.reduce((most, { score }) => Math.max(most, score), -Infinity);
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
  };
}

function takeStep(
  candidates: Candidate[],
  step: Step,
  width: number,
  allowed?: (origin: number) => boolean,
): Candidate[] {
  const options = candidates.flatMap((from) => {
    const sites = step.sites(from.molecule);
    const chosen = allowed
      ? sites.filter(({ atoms }) => atoms.some((atom) => allowed(from.origins[atom]!)))
      : worthTrying(sites);
    return chosen.map((site) => ({ from, site, score: from.score + site.score }));
  });
  const distinct = new Map<string, Candidate>();
  for (const { from, site } of options.sort((a, b) => b.score - a.score)) {
    if (distinct.size >= width) break;
    const next = advance(from, site, step);
    const key = options.length > 1 ? isomerKey(next.molecule) + next.placements.join() : '';
    if (!distinct.has(key)) distinct.set(key, next);
  }
  return [...distinct.values()];
}

function restriction(
  molecule: Molecule,
  { elements, atoms }: IonizeOptions,
): ((origin: number) => boolean) | undefined {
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

/**
 * A structure of the ion for each distinct site, likeliest first. A molecule with coordinates gives ions with
 * coordinates. Throws an InputError if the molecule cannot form the adduct.
 */
export function ionize(given: Molecule, adduct: string, options: IonizeOptions = {}): Molecule[] {
  const { site: earlier, ...molecule } = withoutResults(given);
  const plan = planIon(molecule, adduct);
  const steps = stepsOf(molecule, plan);
  const allowed = restriction(molecule, options);
  const guest = plan.attachments.find(({ charge }) => charge !== 0);
  if (allowed && guest && !molecule.coordinates) {
    throw new InputError(
      `The site of ${guest.name} can be chosen by element or atom only on a molecule with coordinates.`,
    );
  }

  let candidates: Candidate[] = [
    { molecule, score: 0, marks: [], origins: [...molecule.elements.keys()], placements: [] },
  ];
  for (const [index, step] of steps.entries()) {
    const beam = steps.length === 1 ? Infinity : BEAM;
    const width = index === steps.length - 1 ? (options.limit ?? beam) : Math.max(beam, options.limit ?? 0);
    candidates = takeStep(candidates, step, width, step.restricted ? allowed : undefined);
    if (candidates.length === 0) {
      const where = allowed ? `among the chosen atoms of ${formula(molecule)} there is` : `${formula(molecule)} has`;
      throw new InputError(`No structure for ${plan.adduct.name}: ${where} no ${step.needs}.`);
    }
  }

  const { charge } = plan.adduct;
  const electrons = Array<string>(Math.abs(plan.electrons)).fill(plan.electrons > 0 ? '+e' : '-e');
  return candidates.map(({ molecule: ion, marks }) => {
    const terms = marks.map(({ text, atoms }) => [text, ...atoms.map((atom) => atomLabel(ion, atom))].join(' '));
    const site = [...(earlier ? [earlier] : []), ...terms, ...electrons].join(', ');
    // Protons and closed-shell ions leave the spin alone. A radical ion's charge belongs to no one atom.
    const multiplicity =
      plan.electrons === 0 && plan.adduct.molecules === 1
        ? molecule.multiplicity
        : lowestMultiplicity(ion.elements, charge);
    return { ...ion, charge, multiplicity, ...(site && { site }) };
  });
}
