import { addHydrogen, shiftBondOrder, shiftCharge } from '../graph/edit.ts';
import type { Surroundings } from '../graph/surroundings.ts';
import type { Molecule } from '../molecule.ts';
import { saturated, substituted, withoutAlkyl, withoutHydrogens } from './edits.ts';

/** What a reaction makes at one atom of the parent, or at its bond to a `partner`. */
export interface Outcome {
  molecule: Molecule;
  partner?: number;
}

export type Reaction = (near: Surroundings, atom: number) => Outcome[];

type Test = (near: Surroundings, atom: number) => boolean;

// Each is written from the atom that joins the parent. The sugars are β-D, and the amino acids L.
const GLUCURONYL = '[C@@H]1O[C@H](C(=O)O)[C@@H](O)[C@H](O)[C@H]1O';
const GLUCOSYL = '[C@@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@H]1O';
const GLUTATHIONYL = 'SC[C@H](NC(=O)CC[C@H](N)C(=O)O)C(=O)NCC(=O)O';

const hasHydrogen: Test = (near, atom) => near.charge(atom) === 0 && near.hydrogens(atom).length > 0;

const isNucleophile: Test = (near, atom) => near.is(atom, 'O', 'N', 'S') && hasHydrogen(near, atom);

const isAcidHydroxyl: Test = (near, atom) => near.is(atom, 'O') && hasHydrogen(near, atom) && near.isAcylated(atom);

const isAlcoholOrAmine: Test = (near, atom) =>
  isNucleophile(near, atom) && !isAcidHydroxyl(near, atom) && !near.isAzoleDonor(atom);

const isAromatic: Test = (near, atom) => near.aromaticRing(atom) !== undefined;

/** A tertiary amine's nitrogen, or a pyridine's. */
const isFreeNitrogen: Test = (near, atom) =>
  near.is(atom, 'N') &&
  near.charge(atom) === 0 &&
  !hasHydrogen(near, atom) &&
  (near.isDonor(atom) ? !near.isAcylated(atom) && !isAromatic(near, atom) : isAromatic(near, atom));

/** An aniline's lone pair is too weak to take a sugar. */
const isBasicNitrogen: Test = (near, atom) =>
  isFreeNitrogen(near, atom) && (isAromatic(near, atom) || !near.heavy(atom).some((other) => isAromatic(near, other)));

/** An enol and a gem-diol would not last. */
const takesHydroxyl: Test = (near, atom) =>
  near.is(atom, 'C') &&
  hasHydrogen(near, atom) &&
  (near.piBonds(atom) === 0
    ? !near.heavy(atom).some((other) => near.is(other, 'O') && hasHydrogen(near, other))
    : isAromatic(near, atom) || near.oxo(atom) > 0);

const isSaturatedCarbon: Test = (near, atom) => near.is(atom, 'C') && near.piBonds(atom) === 0;

/** The atom at the other end of an alkene's bond. */
function alkenePartner(near: Surroundings, atom: number): number | undefined {
  const partner = near.partner(atom);
  const isAlkene =
    partner !== undefined && [atom, partner].every((end) => near.is(end, 'C') && near.piBonds(end) === 1);
  return isAlkene && !isAromatic(near, atom) ? partner : undefined;
}

function substitution(group: string, ...tests: Test[]): Reaction {
  return (near, atom) =>
    tests.some((test) => test(near, atom)) ? [{ molecule: substituted(near.molecule, atom, group) }] : [];
}

/** Bonds a group to a lone pair. An anion in the group keeps the product's charge that of the parent. */
function onLonePair(molecule: Molecule, atom: number, group: string): Molecule {
  return substituted(shiftCharge(addHydrogen(molecule, atom), atom, 1), atom, group);
}

function quaternisation(group: string, test: Test): Reaction {
  return (near, atom) => (test(near, atom) ? [{ molecule: onLonePair(near.molecule, atom, group) }] : []);
}

const sulfurOxidation: Reaction = (near, atom) => {
  const carbons = near.heavy(atom).filter((other) => near.is(other, 'C'));
  if (!near.is(atom, 'S') || carbons.length !== 2 || near.oxo(atom) > 1 || near.charge(atom) !== 0) return [];
  const oxygen = near.molecule.elements.length;
  const dipole = onLonePair(near.molecule, atom, '[O-]');
  return [{ molecule: shiftCharge(shiftCharge(shiftBondOrder(dipole, atom, oxygen, 1), atom, -1), oxygen, 1) }];
};

function addition(group: string): Reaction {
  return (near, atom) => {
    const partner = alkenePartner(near, atom);
    return partner === undefined
      ? []
      : [{ molecule: substituted(saturated(near.molecule, partner, atom), atom, group) }];
  };
}

const epoxidation: Reaction = (near, atom) =>
  addition('O')(near, atom).map(({ molecule }) => {
    const [partner, oxygen] = [near.partner(atom)!, near.molecule.elements.length + 1];
    return { molecule: withoutHydrogens(molecule, partner, oxygen), partner };
  });

const reduction: Reaction = (near, atom) => {
  const isKetone =
    near.is(atom, 'C') && near.oxo(atom) === 1 && near.heavy(atom).filter((other) => !near.is(other, 'C')).length === 1;
  const partner = isKetone ? near.partner(atom) : alkenePartner(near, atom);
  return partner === undefined ? [] : [{ molecule: saturated(near.molecule, atom, partner), partner }];
};

const dehydrogenation: Reaction = (near, atom) =>
  near
    .heavy(atom)
    .filter((partner) => isSaturatedCarbon(near, atom) && (isSaturatedCarbon(near, partner) || near.is(partner, 'O')))
    .filter((partner) => hasHydrogen(near, atom) && hasHydrogen(near, partner))
    .map((partner) => ({ molecule: withoutHydrogens(near.molecule, atom, partner), partner }));

/** The larger part is the metabolite. */
const dealkylation: Reaction = (near, atom) =>
  near
    .heavy(atom)
    .filter(() => near.is(atom, 'N', 'O', 'S') && near.isDonor(atom) && near.heavy(atom).length > 1)
    .filter((carbon) => isSaturatedCarbon(near, carbon) && !near.isRingBond(atom, carbon))
    .filter((carbon) => near.heavy(carbon).length < 4)
    .map((partner) => ({ molecule: withoutAlkyl(near.molecule, atom, partner), partner }))
    .filter(({ molecule }) => 2 * molecule.elements.length >= near.molecule.elements.length);

/** Makes an amide of a carboxylic acid. `amine` is written from its nitrogen. */
function amidation(amine: string): Reaction {
  return (near, atom) => {
    const [carbon] = near.heavy(atom);
    if (!isAcidHydroxyl(near, atom) || !near.is(carbon!, 'C')) return [];
    return [{ molecule: substituted(withoutAlkyl(near.molecule, carbon!, atom), carbon!, amine) }];
  };
}

const hydroxylation = substitution('O', takesHydroxyl);

/** The changes that have a name. A formula stands for all of them that give it. */
export const REACTIONS: Record<string, Reaction[]> = {
  hydroxylation: [hydroxylation],
  oxidation: [hydroxylation, quaternisation('[O-]', isFreeNitrogen), sulfurOxidation, epoxidation],
  glucuronide: [
    substitution(GLUCURONYL, isNucleophile),
    quaternisation(GLUCURONYL.replace('C(=O)O', 'C(=O)[O-]'), isBasicNitrogen),
  ],
  glucoside: [substitution(GLUCOSYL, isNucleophile)],
  sulfate: [substitution('S(=O)(=O)O', (near, atom) => isAlcoholOrAmine(near, atom) && !near.isAcylated(atom))],
  phosphate: [substitution('P(=O)(O)O', (near, atom) => near.is(atom, 'O') && isAlcoholOrAmine(near, atom))],
  methylation: [substitution('C', isNucleophile)],
  acetylation: [substitution('C(C)=O', isAlcoholOrAmine)],
  glutathione: [
    substitution(
      GLUTATHIONYL,
      (near, atom) => near.is(atom, 'S') && hasHydrogen(near, atom),
      // Where an oxidation makes an electrophile: on a ring or an alkene, or beside one.
      (near, atom) =>
        near.is(atom, 'C') &&
        hasHydrogen(near, atom) &&
        [atom, ...near.heavy(atom)].some((at) => isAromatic(near, at) || alkenePartner(near, at) !== undefined),
    ),
  ],
  'glutathione addition': [addition(GLUTATHIONYL)],
  glycine: [amidation('NCC(=O)O')],
  taurine: [amidation('NCCS(=O)(=O)O')],
  hydration: [addition('O')],
  reduction: [reduction],
  dehydrogenation: [dehydrogenation],
  dealkylation: [dealkylation],
};
