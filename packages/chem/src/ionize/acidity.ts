// How readily an atom gives up a proton, judged from its functional group. What lies further off is in resonance.ts
// and environment.ts. The values are rough, and only put sites in order; computed energies decide.
import type { Surroundings } from '../graph/surroundings.ts';

/** Gas-phase deprotonation enthalpies in kJ/mol, of which the lowest is the most acidic, and the pKa in water. */
export const ACIDS = {
  cation: { enthalpy: 1000, pKa: 0 },
  sulfurAcid: { enthalpy: 1300, pKa: -2 },
  phosphorusAcid: { enthalpy: 1360, pKa: 1.8 },
  zwitterion: { enthalpy: 1380, pKa: 9.5 },
  acylEnol: { enthalpy: 1420, pKa: 6 },
  carboxylicAcid: { enthalpy: 1430, pKa: 4.8 },
  acylPhenol: { enthalpy: 1445, pKa: 10 },
  phenol: { enthalpy: 1455, pKa: 10 },
  thiol: { enthalpy: 1470, pKa: 10 },
  azole: { enthalpy: 1480, pKa: 15 },
  hydroxylOnHeteroatom: { enthalpy: 1500, pKa: 11 },
  hemiacetal: { enthalpy: 1525, pKa: 13 },
  alcohol: { enthalpy: 1555, pKa: 16 },
  otherHydride: { enthalpy: 1560, pKa: 25 },
  alkyne: { enthalpy: 1580, pKa: 25 },
  imine: { enthalpy: 1600, pKa: 28 },
  water: { enthalpy: 1630, pKa: 15.7 },
  amine: { enthalpy: 1680, pKa: 27 },
  arene: { enthalpy: 1685, pKa: 43 },
  alkane: { enthalpy: 1745, pKa: 35 },
} as const;

/** How much a neighbour steadies a negative charge on carbon or nitrogen, in kJ/mol. */
const STEADIED_BY = {
  nitro: 250,
  sulfonyl: 220,
  enone: 195,
  acyl: 185,
  nitrile: 185,
  onium: 170,
  ester: 165,
  azine: 160,
  doubleBond: 135,
  heavyAtom: 70,
  heteroatom: 25,
  alkyl: 0,
};

/** What each of these adds to the enthalpy, in kJ/mol. */
const EFFECTS = {
  sulfurForOxygen: -30,
  otherAzoleNitrogen: -28,
  heteroatomBesideAreneCarbon: -30,
  cationBesideAreneCarbon: -100,
  ownNegativeCharge: 600,
  /** For each unit of `Surroundings.induction`. */
  induction: -8,
};

export interface Acid {
  group: keyof typeof ACIDS;
  /** kJ/mol. */
  enthalpy: number;
}

const acid = (group: Acid['group'], shift = 0): Acid => ({ group, enthalpy: ACIDS[group].enthalpy + shift });
const stronger = (first: Acid, second: Acid) => (second.enthalpy < first.enthalpy ? second : first);

function kindOfNeighbour(near: Surroundings, atom: number): keyof typeof STEADIED_BY {
  const around = near.heavy(atom);
  if (near.charge(atom) > 0) return near.oxo(atom) > 0 ? 'nitro' : 'onium';
  if (near.is(atom, 'S') && near.oxo(atom) > 1) return 'sulfonyl';
  if (near.oxo(atom) > 0) return around.some((other) => near.is(other, 'O') && near.isDonor(other)) ? 'ester' : 'acyl';
  if (near.piBonds(atom) === 2 && near.is(near.partner(atom)!, 'N')) return 'nitrile';
  if (near.isVinylogousAcyl(atom) && !near.aromaticRing(atom)) return 'enone';
  if (near.piBonds(atom) > 0) {
    return around.some((other) => near.is(other, 'N') && near.piBonds(other)) ? 'azine' : 'doubleBond';
  }
  if (near.is(atom, 'S', 'P', 'Cl', 'Br', 'I')) return 'heavyAtom';
  return near.is(atom, 'C') ? 'alkyl' : 'heteroatom';
}

/** The sum of effects, of which each further one adds half as much as the one before. */
export function diminishingSum(effects: readonly number[]): number {
  return effects.toSorted((a, b) => b - a).reduce((total, effect, rank) => total + effect * 0.5 ** rank, 0);
}

function stabilisation(near: Surroundings, atom: number): number {
  return diminishingSum(near.heavy(atom).map((other) => STEADIED_BY[kindOfNeighbour(near, other)]));
}

export function hydroxyl(near: Surroundings, atom: number): Acid {
  const [host] = near.heavy(atom);
  if (host === undefined) return acid('water');
  if (near.oxo(host) > 0) {
    if (near.is(host, 'C')) return acid('carboxylicAcid');
    return acid(near.is(host, 'P') ? 'phosphorusAcid' : 'sulfurAcid');
  }
  if (near.isVinylogousAcyl(host)) return acid(near.aromaticRing(host) ? 'acylPhenol' : 'acylEnol');
  if (!near.is(host, 'C')) return acid('hydroxylOnHeteroatom');
  if (near.piBonds(host) > 0) return acid('phenol');
  return acid(near.heavy(host, atom).some((other) => near.is(other, 'O')) ? 'hemiacetal' : 'alcohol');
}

function nitrogen(near: Surroundings, atom: number): Acid {
  const ring = near.aromaticRing(atom);
  const amine = acid('amine', -stabilisation(near, atom));
  if (!ring) return near.piBonds(atom) > 0 ? acid('imine') : amine;
  const others = ring.filter((other) => other !== atom && near.is(other, 'N')).length;
  return stronger(acid('azole', EFFECTS.otherAzoleNitrogen * others), amine);
}

function carbon(near: Surroundings, atom: number): Acid {
  if (near.piBonds(atom) === 2) return acid('alkyne');
  if (near.piBonds(atom) === 0) return acid('alkane', -stabilisation(near, atom));
  const pulls = (other: number) => !near.is(other, 'C') || near.heavy(other).some((next) => !near.is(next, 'C'));
  const heteroatoms = near.heavy(atom).filter(pulls).length;
  const cations = near.heavy(atom).filter((other) => near.netCharge(other) > 0).length;
  return acid('arene', EFFECTS.heteroatomBesideAreneCarbon * heteroatoms + EFFECTS.cationBesideAreneCarbon * cations);
}

function byElement(near: Surroundings, atom: number): Acid {
  if (near.netCharge(atom) > 0 && !near.is(atom, 'C')) return acid(near.molecule.charge > 0 ? 'cation' : 'zwitterion');
  if (near.is(atom, 'O')) return hydroxyl(near, atom);
  if (near.is(atom, 'S', 'Se')) {
    const { group, enthalpy } = hydroxyl(near, atom);
    return stronger({ group, enthalpy: enthalpy + EFFECTS.sulfurForOxygen }, acid('thiol'));
  }
  if (near.is(atom, 'N')) return nitrogen(near, atom);
  return near.is(atom, 'C') ? carbon(near, atom) : acid('otherHydride');
}

/** For an atom that has a hydrogen. */
export function acidAt(near: Surroundings, atom: number): Acid {
  const { group, enthalpy } = byElement(near, atom);
  const ownCharge = near.charge(atom) < 0 ? EFFECTS.ownNegativeCharge : 0;
  return { group, enthalpy: enthalpy + EFFECTS.induction * near.induction(atom) + ownCharge };
}
