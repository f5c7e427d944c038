import { findLoss, neutralLoss, type Group } from '../adducts/groups.ts';
import type { IonPlan } from '../adducts/plan.ts';
import { lowestMultiplicity, withoutElements } from '../composition.ts';
import { element } from '../elements.ts';
import type { Molecule } from '../molecule.ts';
import { fromSmiles } from '../smiles/read.ts';
import { attachmentSites } from './attach.ts';
import type { Site } from './change.ts';
import { lossSites, substitutionSites } from './losses.ts';
import { deprotonationSites, hydrideSites, protonationSites, saltBridgeSites } from './protons.ts';

export interface Step {
  sites(molecule: Molecule): Site[];
  /** Completes "there is no ...". */
  needs: string;
  /** Whether the user's choice of elements and atoms applies. */
  restricted: boolean;
  /** Whether the step appends another M. */
  addsMolecule?: boolean;
}

const LEAVING_GROUPS: Record<string, string> = {
  H2O: 'oxygen that could leave as water',
  NH3: 'primary amine, amide or imine group that could leave as ammonia',
  CO2: 'carboxylic acid group that could leave as CO2',
};

/** What a larger loss may be made of, as C12H16O12 is of two glucuronic acid residues. */
const COMMON_LOSSES = 'H2O NH3 CO2 CO SO3 HPO3 C6H10O5 C6H8O6 C6H10O4 C5H8O4 C2H2O CH3OH HF HCl CH2'.split(' ');

const protonation: Step = {
  sites: protonationSites,
  needs: 'atom that can take a proton',
  restricted: true,
};
const saltBridge: Step = { sites: saltBridgeSites, needs: 'atom', restricted: false };
const deprotonation: Step = { sites: deprotonationSites, needs: 'proton to remove', restricted: true };
const hydrideLoss: Step = { sites: hydrideSites, needs: 'C-H bond that could lose a hydride', restricted: true };

const guestMolecules = new Map<string, Molecule>();

function guestOf(smiles: string): Molecule {
  if (!guestMolecules.has(smiles)) guestMolecules.set(smiles, fromSmiles(smiles));
  return guestMolecules.get(smiles)!;
}

function attachment(guest: Molecule, name: string): Step {
  const sites = (host: Molecule) => attachmentSites(host, guest, name);
  return { sites, needs: `place for ${name}`, restricted: guest.charge !== 0 && name !== 'M' };
}

/** The losses as they are written, and then the other ways in which the same atoms could leave: as one, or as two. */
export function* waysToLose(losses: Group[]): Generator<Group[]> {
  yield losses;
  const elements = losses.flatMap(({ elements }) => elements);
  if (losses.length > 1) yield [neutralLoss(elements)];
  for (const first of losses.length > 0 ? COMMON_LOSSES.map((name) => findLoss(name)!) : []) {
    const rest = withoutElements(elements, first.elements);
    if (!rest?.some((symbol) => symbol !== 'H') || lowestMultiplicity(rest, 0) > 1) continue;
    yield [first, neutralLoss(rest)];
    yield [neutralLoss(rest), first];
  }
}

/** The steps that turn the molecule into the ion, in the order in which they are taken. */
export function stepsOf(molecule: Molecule, plan: IonPlan, saltBridges = false): Step[] {
  // A conjugate's group goes first, since that frees a hydroxyl which may then leave as water.
  const isLast = ({ name }: Group) => Number(name === 'H2O' || name === 'NH3');
  const losses = plan.losses.toSorted((a, b) => isLast(a) - isLast(b));
  const lastTakesProton = plan.protons > 0 && losses.some(({ name }) => name !== 'CO2');
  const protons = plan.protons - Number(lastTakesProton);
  const repeat = (count: number, step: Step) => Array<Step>(Math.max(count, 0)).fill(step);
  const holdsMetal = plan.attachments.some((guest) => element(guest.elements[0]!).metal);
  const mayBeBridged = saltBridges && holdsMetal && plan.protons === 0 && plan.adduct.molecules === 1;
  const guests = (charged: boolean) =>
    plan.attachments
      .filter(({ charge }) => (charge !== 0) === charged)
      .map(({ smiles, name }) => attachment(guestOf(smiles), name));

  const charging = [
    ...plan.replaced.map((halide) => ({
      sites: (current: Molecule) => substitutionSites(current, halide),
      needs: `${halide.name} on carbon`,
      restricted: true,
    })),
    ...repeat(Number(plan.losesHydride), hydrideLoss),
    ...repeat(-protons, deprotonation),
    ...repeat(protons, protonation),
    ...guests(true),
  ];
  return [
    ...losses.map((loss, index) => ({
      sites: (current: Molecule) => lossSites(current, loss, lastTakesProton && index === losses.length - 1),
      needs: LEAVING_GROUPS[loss.name] ?? `group that could leave as ${loss.name}`,
      restricted: true,
    })),
    ...repeat(Number(mayBeBridged), saltBridge),
    // The first charge holds a dimer together, and further ones may go to either half.
    ...charging.slice(0, 1),
    ...repeat(plan.adduct.molecules - 1, { ...attachment(molecule, 'M'), addsMolecule: true }),
    ...charging.slice(1),
    ...guests(false),
  ];
}
