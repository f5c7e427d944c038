import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { countElements, formula, lowestMultiplicity, monoisotopicMass } from '../composition.ts';
import { ELECTRON_MASS, exactMass } from '../elements.ts';
import { neighbours } from '../graph/graph.ts';
import type { Molecule } from '../molecule.ts';
import { neutralLoss, type Group } from './groups.ts';
import { chargeText, impliedCharge, parseAdduct, type Adduct } from './parse.ts';

/** What must be done to one molecule to make an ion. */
export interface IonPlan {
  adduct: Adduct;
  /** Gained; negative when lost. The same goes for electrons. */
  protons: number;
  electrons: number;
  /** True for [M-H]+. */
  losesHydride: boolean;
  /** All are neutral: [M-CH3]- is planned as the loss of CH2 and of a proton. */
  losses: Group[];
  attachments: Group[];
  /** The halogens that an oxide replaces, as in [M-Cl+O]-. */
  replaced: Group[];
  /** How the adduct was understood, where that is not obvious. */
  notes: string[];
}

const ELEMENT_NAMES: Record<string, string> = {
  H: 'hydrogen',
  C: 'carbon',
  N: 'nitrogen',
  O: 'oxygen',
  P: 'phosphorus',
  S: 'sulfur',
};

function checkAtomsSuffice(molecule: Molecule, { adduct, protons, losesHydride, losses, replaced }: IonPlan): void {
  const needed = countElements([...losses, ...replaced].flatMap(({ elements }) => elements));
  needed.set('H', (needed.get('H') ?? 0) - protons + Number(losesHydride));
  if (losses.length + replaced.length === 0 && needed.get('H')! <= 0) return;
  // The m/z is for the loss of common isotopes, so labelled atoms must stay.
  const available = countElements(molecule.elements.filter((_, atom) => !molecule.isotopes?.[atom]));
  for (const [symbol, count] of needed) {
    const present = (available.get(symbol) ?? 0) * adduct.molecules;
    if (present >= count) continue;
    const labelled = molecule.elements.some((other, atom) => other === symbol && molecule.isotopes?.[atom]);
    const amount = `${present === 0 ? 'no' : 'too little'} ${labelled ? 'unlabelled ' : ''}${ELEMENT_NAMES[symbol] ?? symbol}`;
    throw new InputError(`${adduct.name} is impossible: ${formula(molecule)} has ${amount} to lose.`);
  }
  if (sum([...needed.values()]) >= molecule.elements.length * adduct.molecules) {
    throw new InputError(`${adduct.name} is impossible: nothing would be left of ${formula(molecule)}.`);
  }
}

const isRadical = (group: Group) => group.charge === 0 && lowestMultiplicity(group.elements, 0) === 2;

/** A group that leaves as an ion does so as a neutral molecule, with a proton more or less: Cl- as HCl, CH3+ as CH2. */
function loseAsIon(plan: IonPlan, group: Group, charge: number): void {
  const elements = group.elements;
  const hydrogen = elements.indexOf('H');
  if (charge > 0 && hydrogen < 0)
    throw new InputError(`${plan.adduct.name} is impossible: ${group.name} is no cation.`);
  const neutral = charge > 0 ? elements.toSpliced(hydrogen, 1) : [...elements, 'H'];
  plan.losses[plan.losses.indexOf(group)] = neutralLoss(neutral);
  plan.protons -= charge;
}

function replaceHalogen(plan: IonPlan, oxide: Group): void {
  const halide = plan.losses.findIndex(({ elements, charge }) => elements.length === 1 && charge === -1);
  if (halide < 0) {
    throw new InputError(`${plan.adduct.name} is not known: O can only replace a halogen. Draw the oxidised compound.`);
  }
  plan.replaced.push(...plan.losses.splice(halide, 1));
  plan.attachments.splice(plan.attachments.indexOf(oxide), 1);
}

/** Whether a neutral molecule has a quaternary ammonium group, which an anion elsewhere balances. */
function isBetaine(molecule: Molecule): boolean {
  const { elements, formalCharges, charge } = molecule;
  const isQuaternary = (around: number[], atom: number) =>
    formalCharges[atom] === 1 && around.length === 4 && around.every((other) => elements[other] === 'C');
  return charge === 0 && neighbours(molecule).some(isQuaternary);
}

function isAlkane({ elements, bonds, formalCharges }: Molecule): boolean {
  const isHydrocarbon = elements.every((symbol) => symbol === 'C' || symbol === 'H');
  return isHydrocarbon && bonds.every((bond) => bond[2] === 1) && !formalCharges.some(Boolean);
}

/** Throws an InputError if the molecule cannot form the adduct. */
export function planIon(molecule: Molecule, text: string): IonPlan {
  const adduct = parseAdduct(text);
  const { name, terms, charge } = adduct;
  const others = terms.filter(({ group }) => group.name !== 'H');
  const plan: IonPlan = {
    adduct,
    protons: terms.find(({ group }) => group.name === 'H')?.count ?? 0,
    electrons: 0,
    losesHydride: false,
    losses: others.flatMap(({ group, count }) => Array<Group>(Math.max(-count, 0)).fill(group)),
    attachments: others.flatMap(({ group, count }) => Array<Group>(Math.max(count, 0)).fill(group)),
    replaced: [],
    notes: [],
  };
  for (const oxide of plan.attachments.filter((group) => group.name === 'O')) replaceHalogen(plan, oxide);
  const own = molecule.charge * adduct.molecules;
  const implied = impliedCharge(terms);
  const excess = own + implied - charge;
  const kind = `a permanent ${own > 0 ? 'cation' : 'anion'}`;
  const radical = plan.losses.find(isRadical);
  for (const ion of plan.losses.filter((group) => group.charge !== 0)) loseAsIon(plan, ion, ion.charge);

  if (name === '[M]+' && isBetaine(molecule)) {
    // Libraries list the acylcarnitines so.
    plan.protons = 1;
    plan.notes.push('a betaine, so [M]+ is taken as its cation, [M+H]+');
  } else if (excess !== 0 && implied === charge) {
    // Libraries list choline's m/z 104.107 as [M+H]+: their M is the neutral form.
    plan.protons -= own;
    const unchanged = plan.protons === 0 && others.length === 0 && adduct.molecules === 1;
    const neutral = `${own > 0 ? 'less' : 'plus'} ${Math.abs(molecule.charge) === 1 ? 'a proton' : 'protons'}`;
    plan.notes.push(
      unchanged ? `${kind}, so ${name} is taken as the ion itself` : `${kind}, so M is taken as that ion ${neutral}`,
    );
  } else if (radical && Math.abs(excess) === 1) {
    loseAsIon(plan, radical, excess);
  } else if (excess !== 0 && terms.every(({ group }) => group.charge === 0) && own * charge >= 0) {
    if (Math.abs(excess) > 2) throw new InputError(`${name} is impossible: at most two electrons can come or go.`);
    plan.electrons = excess;
  } else if (excess === -2 && own === 0 && plan.protons === -1 && charge === 1) {
    plan.protons = 0;
    plan.losesHydride = true;
  } else if (excess !== 0) {
    const total =
      own + implied === 0 ? 'no charge' : `a charge of ${chargeText(own + implied).replace(/^(?=\D)/, '1')}`;
    throw new InputError(
      `${name} is impossible: ${own === 0 ? 'its parts' : `with ${kind}, its parts`} have ${total}.`,
    );
  }
  checkAtomsSuffice(molecule, plan);
  if (plan.protons > 0 && plan.losses.length === 0 && isAlkane(molecule)) {
    const cause = `${formula(molecule)} has no atom that can take a proton`;
    throw new InputError(`${name} is impossible: ${cause}. An alkane is seen as [M-H]+ or [M]+.`);
  }
  return plan;
}

/** The monoisotopic m/z of an adduct, its usual spelling, and notes on how it was understood. */
export function describeIon(molecule: Molecule, text: string): { adduct: string; mz: number; notes: string[] } {
  const { adduct, protons, losesHydride, attachments, losses, replaced, notes } = planIon(molecule, text);
  const massOf = (groups: Group[]) => monoisotopicMass({ elements: groups.flatMap(({ elements }) => elements) });
  const hydrogens = (protons - Number(losesHydride)) * exactMass('H');
  const oxides = replaced.length * exactMass('O') - massOf(replaced);
  const atoms =
    adduct.molecules * monoisotopicMass(molecule) + massOf(attachments) - massOf(losses) + hydrogens + oxides;
  const mass = atoms - adduct.charge * ELECTRON_MASS;
  return { adduct: adduct.name, mz: mass / Math.abs(adduct.charge), notes };
}

/** The monoisotopic m/z. Throws an InputError if the molecule cannot form the adduct. */
export function ionMz(molecule: Molecule, adduct: string): number {
  return describeIon(molecule, adduct).mz;
}
