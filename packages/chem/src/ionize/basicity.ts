// How well an atom takes a proton, judged from its functional group. What lies further off is in resonance.ts
// and environment.ts. The values are rough, and only put sites in order; computed energies decide.
import { element } from '../elements.ts';
import { cationStability } from './carbocation.ts';
import type { Surroundings } from '../graph/surroundings.ts';

/** Gas-phase proton affinities in kJ/mol, and the pKa in water of the protonated group. */
export const BASES = {
  anion: { affinity: 1300, pKa: 14 },
  guanidine: { affinity: 1010, pKa: 13.5 },
  amidine: { affinity: 985, pKa: 12 },
  tertiaryAmine: { affinity: 980, pKa: 10 },
  secondaryAmine: { affinity: 960, pKa: 10.8 },
  amineOxide: { affinity: 950, pKa: 4.5 },
  primaryAmine: { affinity: 935, pKa: 10.5 },
  imine: { affinity: 930, pKa: 7 },
  ringNitrogen: { affinity: 930, pKa: 5.2 },
  phosphine: { affinity: 930, pKa: 3 },
  phosphoryl: { affinity: 905, pKa: -3 },
  amide: { affinity: 895, pKa: -1 },
  sulfoxide: { affinity: 895, pKa: -2 },
  thiophosphoryl: { affinity: 875, pKa: -5 },
  aniline: { affinity: 860, pKa: 4.6 },
  ammonia: { affinity: 855, pKa: 9.2 },
  carbonyl: { affinity: 835, pKa: -7 },
  sulfonyl: { affinity: 810, pKa: -12 },
  nitrile: { affinity: 805, pKa: -10 },
  nitro: { affinity: 805, pKa: -12 },
  otherOxo: { affinity: 800, pKa: -10 },
  sulfonamideNitrogen: { affinity: 790, pKa: -6 },
  sulfide: { affinity: 790, pKa: -7 },
  alcoholOrEther: { affinity: 775, pKa: -4 },
  amidineAmine: { affinity: 760, pKa: -6 },
  phenolOrEnol: { affinity: 760, pKa: -7 },
  esterOxygen: { affinity: 730, pKa: -12 },
  alkene: { affinity: 730, pKa: -20 },
  amideNitrogen: { affinity: 725, pKa: -8 },
  arene: { affinity: 690, pKa: -24 },
  lonePairInRing: { affinity: 650, pKa: -10 },
  halogen: { affinity: 620, pKa: -20 },
} as const;

/** What each neighbour adds to the proton affinity, in kJ/mol. */
const EFFECTS = {
  amineOnRing: 20,
  otherRingNitrogen: -25,
  ringOxygenOrSulfur: -35,
  carbonylInRing: -30,
  heteroatomOnImine: -35,
  acylOnImine: -70,
  heteroatomOnAmine: -25,
  alkylOnAniline: 20,
  alkylOnOxygenOrSulfur: 10,
  sulfurForOxygen: 20,
  conjugatedKetone: 35,
  conjugatedAmide: 10,
  donorBeyondDoubleBond: 30,
  acidOrAldehyde: -25,
  noHydrogenOnCarbon: -30,
  acylBesideCarbocation: -60,
  halogenPerAngstromOfRadius: 50,
  /** For each unit of `Surroundings.induction`. */
  induction: -8,
  inductionOnAnion: -5,
};

/** Below this a heteroatom, such as the nitrogen of a pyrrole, is no usual site. */
export const USUAL_BASE = 700;

export interface Base {
  group: keyof typeof BASES;
  /** kJ/mol. */
  affinity: number;
}

/** A group, with how often each effect acts on it. */
function base(group: Base['group'], effects: Partial<Record<keyof typeof EFFECTS, number | boolean>> = {}): Base {
  let affinity: number = BASES[group].affinity;
  for (const [effect, count] of Object.entries(effects)) affinity += EFFECTS[effect as keyof typeof EFFECTS] * +count;
  return { group, affinity };
}

function imineNitrogen(near: Surroundings, atom: number): Base {
  const ring = near.aromaticRing(atom);
  const around = near.heavy(atom);
  // In a ring the Kekulé structure is arbitrary, so both neighbours count, and so does the atom opposite.
  const opposite = ring?.length === 6 ? [ring[(ring.indexOf(atom) + 3) % 6]!] : [];
  const carbons = (ring ? [...around, ...opposite] : [near.partner(atom)!]).filter((other) => near.is(other, 'C'));
  const amines = carbons
    .flatMap((carbon) => near.heavy(carbon, atom))
    .filter((other) => near.is(other, 'N') && near.isDonor(other) && !near.isAcylated(other))
    .filter((amine) => ring?.includes(amine) || !near.isAzoleDonor(amine)).length;
  const substituents = {
    heteroatomOnImine: around.filter((other) => !near.is(other, 'C')).length,
    acylOnImine: around.filter((other) => near.withdraws(other)).length,
  };
  if (!ring) return base((['imine', 'amidine', 'guanidine'] as const)[amines]!, substituents);
  return base('ringNitrogen', {
    heteroatomOnImine: substituents.heteroatomOnImine,
    carbonylInRing: ring.filter((other) => near.oxo(other)).length,
    amineOnRing: amines,
    otherRingNitrogen: ring.filter((other) => other !== atom && near.is(other, 'N') && near.piBonds(other)).length,
    ringOxygenOrSulfur: ring.some((other) => near.is(other, 'O', 'S')),
  });
}

function nitrogen(near: Surroundings, atom: number): Base {
  const around = near.heavy(atom);
  if (near.piBonds(atom) === 2) return base('nitrile');
  if (near.piBonds(atom) === 1) return imineNitrogen(near, atom);
  if (near.aromaticRing(atom)) return base('lonePairInRing');
  if (near.isAcylated(atom)) {
    const isAmide = around.some((other) => near.is(other, 'C') && near.oxo(other));
    return base(isAmide ? 'amideNitrogen' : 'sulfonamideNitrogen');
  }
  const unsaturated = around.filter((other) => near.piBonds(other) > 0);
  const isAmidine = (carbon: number) => near.heavy(carbon, atom).some((n) => near.is(n, 'N') && near.piBonds(n) > 0);
  if (unsaturated.some(isAmidine)) return base('amidineAmine');
  if (unsaturated.length > 0) return base('aniline', { alkylOnAniline: around.length - unsaturated.length });
  const carbons = around.filter((other) => near.is(other, 'C')).length;
  const group = (['ammonia', 'primaryAmine', 'secondaryAmine', 'tertiaryAmine'] as const)[carbons]!;
  return base(group, { heteroatomOnAmine: around.length - carbons });
}

function oxoGroup(near: Surroundings, atom: number, centre: number): Base {
  if (near.is(centre, 'P', 'As')) return base(near.is(atom, 'O') ? 'phosphoryl' : 'thiophosphoryl');
  if (near.is(centre, 'S', 'Se')) return base(near.oxo(centre) === 1 ? 'sulfoxide' : 'sulfonyl');
  if (!near.is(centre, 'C')) return base('otherOxo');
  const around = near.heavy(centre, atom);
  const isAmide = around.some((other) => near.is(other, 'N'));
  const isAcid = around.some((other) => near.is(other, 'O') && near.heavy(other).length === 1);
  const conjugated = around.filter((other) => near.is(other, 'C') && near.piBonds(other) > 0 && !near.oxo(other));
  const bearsDonor = (beta: number) => near.piBonds(beta) > 0 && near.heavy(beta).some((next) => near.isDonor(next));
  return base(isAmide ? 'amide' : 'carbonyl', {
    sulfurForOxygen: !near.is(atom, 'O'),
    [isAmide ? 'conjugatedAmide' : 'conjugatedKetone']: conjugated.length > 0,
    donorBeyondDoubleBond: conjugated.some((alpha) => near.heavy(alpha, centre).some(bearsDonor)),
    acidOrAldehyde: isAcid || around.length < 2,
  });
}

function chalcogen(near: Surroundings, atom: number): Base | undefined {
  const around = near.heavy(atom);
  if (near.adjacent[atom]!.length > 2 || near.piBonds(atom) > 1) return undefined;
  if (near.piBonds(atom) === 1) return oxoGroup(near, atom, near.partner(atom)!);
  if (near.aromaticRing(atom)) return base('lonePairInRing');
  if (around.some((other) => near.oxo(other))) return base('esterOxygen');
  if (around.some((other) => near.piBonds(other) > 0)) return base('phenolOrEnol');
  return base(near.is(atom, 'O') ? 'alcoholOrEther' : 'sulfide', { alkylOnOxygenOrSulfur: around.length });
}

function carbon(near: Surroundings, atom: number): Base | undefined {
  const partner = near.partner(atom);
  if (partner === undefined || !near.is(partner, 'C')) return undefined;
  const { group, affinity } = base(near.aromaticRing(atom) ? 'arene' : 'alkene', {
    noHydrogenOnCarbon: !near.adjacent[atom]!.some((other) => near.is(other, 'H')),
    acylBesideCarbocation: near.heavy(partner).some((other) => near.oxo(other)),
  });
  return { group, affinity: affinity + cationStability(near, partner, atom) };
}

function neutralAtom(near: Surroundings, atom: number): Base | undefined {
  const degree = near.adjacent[atom]!.length;
  if (near.is(atom, 'C')) return carbon(near, atom);
  if (near.is(atom, 'N')) return nitrogen(near, atom);
  if (near.is(atom, 'O', 'S', 'Se')) return chalcogen(near, atom);
  if (near.is(atom, 'P', 'As') && degree === 3 && near.piBonds(atom) === 0) return base('phosphine');
  if (!near.is(atom, 'F', 'Cl', 'Br', 'I') || degree !== 1) return undefined;
  return base('halogen', { halogenPerAngstromOfRadius: element(near.molecule.elements[atom]!).covalentRadius });
}

/** Undefined for an atom that cannot take a proton. */
export function baseAt(near: Surroundings, atom: number): Base | undefined {
  if (near.charge(atom) > 0 || near.adjacent[atom]!.length > 3) return undefined;
  if (near.netCharge(atom) < 0) return base('anion', { inductionOnAnion: near.induction(atom) });
  if (near.charge(atom) < 0) {
    const isOxide = near.is(atom, 'O') && !near.heavy(atom).some((other) => near.oxo(other));
    return base(isOxide ? 'amineOxide' : 'nitro');
  }
  const found = neutralAtom(near, atom);
  return found && { ...found, affinity: found.affinity + EFFECTS.induction * near.induction(atom) };
}
