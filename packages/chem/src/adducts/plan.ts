import { InputError } from '@ccsflow/core';
import { countElements, formula, monoisotopicMass, sum } from '../composition.ts';
import { ELECTRON_MASS, exactMass } from '../elements.ts';
import type { Molecule } from '../molecule.ts';
import { fromSmiles } from '../smiles/read.ts';
import type { Group, Loss } from './groups.ts';
import { chargeText, impliedCharge, parseAdduct, type Adduct } from './parse.ts';

/** What must be done to one molecule to make an ion. */
export interface IonPlan {
  adduct: Adduct;
  /** Gained; negative when lost. The same goes for electrons. */
  protons: number;
  electrons: number;
  /** True for [M-H]+. */
  losesHydride: boolean;
  losses: Loss[];
  attachments: Group[];
  /** How the adduct was understood, where that is not obvious. */
  notes: string[];
}

const ELEMENT_NAMES: Record<string, string> = { H: 'hydrogen', C: 'carbon', N: 'nitrogen', O: 'oxygen' };

const compositions = new Map<Group, string[]>();

function elementsOf(group: Group): string[] {
  if (!compositions.has(group)) compositions.set(group, fromSmiles(group.smiles).elements);
  return compositions.get(group)!;
}

function checkAtomsSuffice(molecule: Molecule, { adduct, protons, losesHydride }: IonPlan): void {
  const lost = adduct.terms.flatMap(({ group, count }) =>
    count < 0 && group.name !== 'H' ? Array.from({ length: -count }, () => elementsOf(group)).flat() : [],
  );
  const needed = countElements(lost);
  needed.set('H', (needed.get('H') ?? 0) - protons + Number(losesHydride));
  // The m/z is for the loss of common isotopes, so labelled atoms must stay.
  const available = countElements(molecule.elements.filter((_, atom) => !molecule.isotopes?.[atom]));
  for (const [symbol, count] of needed) {
    const present = (available.get(symbol) ?? 0) * adduct.molecules;
    if (present >= count) continue;
    const labelled = molecule.elements.some((other, atom) => other === symbol && molecule.isotopes?.[atom]);
    const amount = `${present === 0 ? 'no' : 'too little'} ${labelled ? 'unlabelled ' : ''}${ELEMENT_NAMES[symbol]}`;
    throw new InputError(`${adduct.name} is impossible: ${formula(molecule)} has ${amount} to lose.`);
  }
  if (sum([...needed.values()]) >= molecule.elements.length * adduct.molecules) {
    throw new InputError(`${adduct.name} is impossible: nothing would be left of ${formula(molecule)}.`);
  }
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
    losses: others.flatMap(({ group, count }) => Array<Loss>(Math.max(-count, 0)).fill(group.name as Loss)),
    attachments: others.flatMap(({ group, count }) => Array<Group>(Math.max(count, 0)).fill(group)),
    notes: [],
  };
  const own = molecule.charge * adduct.molecules;
  const implied = impliedCharge(terms);
  const excess = own + implied - charge;
  const kind = `a permanent ${own > 0 ? 'cation' : 'anion'}`;

  if (excess !== 0 && implied === charge) {
    // Libraries list choline's m/z 104.107 as [M+H]+: their M is the neutral form.
    plan.protons -= own;
    const unchanged = plan.protons === 0 && others.length === 0 && adduct.molecules === 1;
    const neutral = `${own > 0 ? 'less' : 'plus'} ${Math.abs(molecule.charge) === 1 ? 'a proton' : 'protons'}`;
    plan.notes.push(
      unchanged ? `${kind}, so ${name} is taken as the ion itself` : `${kind}, so M is taken as that ion ${neutral}`,
    );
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
  return plan;
}

/** The monoisotopic m/z of an adduct, its usual spelling, and notes on how it was understood. */
export function describeIon(molecule: Molecule, text: string): { adduct: string; mz: number; notes: string[] } {
  const { adduct, protons, losesHydride, notes } = planIon(molecule, text);
  const groups = adduct.terms
    .filter(({ group }) => group.name !== 'H')
    .map(({ group, count }) => count * monoisotopicMass({ elements: elementsOf(group) }));
  const hydrogens = (protons - Number(losesHydride)) * exactMass('H');
  const mass = adduct.molecules * monoisotopicMass(molecule) + sum(groups) + hydrogens - adduct.charge * ELECTRON_MASS;
  return { adduct: adduct.name, mz: mass / Math.abs(adduct.charge), notes };
}

/** The monoisotopic m/z. Throws an InputError if the molecule cannot form the adduct. */
export function ionMz(molecule: Molecule, adduct: string): number {
  return describeIon(molecule, adduct).mz;
}
