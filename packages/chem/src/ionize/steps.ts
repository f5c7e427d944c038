import type { IonPlan } from '../adducts/plan.ts';
import type { Molecule } from '../molecule.ts';
import { fromSmiles } from '../smiles/read.ts';
import { attachmentSites } from './attach.ts';
import type { Site } from './change.ts';
import { lossSites } from './losses.ts';
import { deprotonationSites, hydrideSites, protonationSites } from './protons.ts';

export interface Step {
  sites(molecule: Molecule): Site[];
  /** Completes "there is no ...". */
  needs: string;
  /** Whether the user's choice of elements and atoms applies. */
  restricted: boolean;
  /** Whether the step appends another M. */
  addsMolecule?: boolean;
}

const LEAVING_GROUPS = {
  H2O: 'hydroxyl or carbonyl group that could leave as water',
  NH3: 'primary amine, amide or imine group that could leave as ammonia',
  CO2: 'carboxylic acid group that could leave as CO2',
};

const protonation: Step = { sites: protonationSites, needs: 'atom that can take a proton', restricted: true };
const deprotonation: Step = { sites: deprotonationSites, needs: 'proton to remove', restricted: true };
const hydrideLoss: Step = { sites: hydrideSites, needs: 'C-H bond that could lose a hydride', restricted: true };

function attachment(guest: Molecule, name: string): Step {
  const sites = (host: Molecule) => attachmentSites(host, guest, name);
  return { sites, needs: `place for ${name}`, restricted: guest.charge !== 0 && name !== 'M' };
}

/** The steps that turn the molecule into the ion, in the order in which they are taken. */
export function stepsOf(molecule: Molecule, plan: IonPlan): Step[] {
  const losses = plan.losses.toSorted((a, b) => Number(b === 'CO2') - Number(a === 'CO2'));
  const lastTakesProton = plan.protons > 0 && losses.some((loss) => loss !== 'CO2');
  const protons = plan.protons - Number(lastTakesProton);
  const repeat = (count: number, step: Step) => Array<Step>(Math.max(count, 0)).fill(step);
  // A protonated alkane is a carbocation that holds H2.
  const isAlkane = protons === 1 && losses.length === 0 && protonationSites(molecule).length === 0;
  const guests = (charged: boolean) =>
    plan.attachments
      .filter(({ charge }) => (charge !== 0) === charged)
      .map(({ smiles, name }) => attachment(fromSmiles(smiles), name));

  const charging = [
    ...repeat(Number(plan.losesHydride), hydrideLoss),
    ...repeat(-protons, deprotonation),
    ...(isAlkane ? [hydrideLoss, attachment(fromSmiles('[H][H]'), 'H2')] : repeat(protons, protonation)),
    ...guests(true),
  ];
  return [
    ...losses.map((loss, index) => ({
      sites: (current: Molecule) => lossSites(current, loss, lastTakesProton && index === losses.length - 1),
      needs: LEAVING_GROUPS[loss],
      restricted: true,
    })),
    // The first charge holds a dimer together, and further ones may go to either half.
    ...charging.slice(0, 1),
    ...repeat(plan.adduct.molecules - 1, { ...attachment(molecule, 'M'), addsMolecule: true }),
    ...charging.slice(1),
    ...guests(false),
  ];
}
