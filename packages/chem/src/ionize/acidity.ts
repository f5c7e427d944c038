// Rough gas-phase deprotonation enthalpies by functional group, in kJ/mol: the lower, the more acidic. They only put
// sites in order; energies decide.
import type { Surroundings } from './surroundings.ts';

/** How much the neighbour `group` steadies a negative charge on a carbon or nitrogen. */
function stabilisation(near: Surroundings, group: number): number {
  if (near.charge(group) > 0) return near.oxo(group) > 0 ? 250 : 170;
  if (near.is(group, 'S') && near.oxo(group) > 1) return 220;
  if (near.oxo(group) > 0)
    return near.heavy(group).some((other) => near.is(other, 'O') && near.isDonor(other)) ? 165 : 185;
  if (near.piBonds(group) === 2 && near.is(near.partner(group)!, 'N')) return 185;
  if (near.isVinylogousAcyl(group) && !near.aromaticRing(group)) return 195;
  if (near.piBonds(group) > 0) return near.heavy(group).some((n) => near.is(n, 'N') && near.piBonds(n)) ? 160 : 135;
  return near.is(group, 'S', 'P', 'Cl', 'Br', 'I') ? 70 : near.is(group, 'C') ? 0 : 25;
}

/** Each further group adds less. */
function totalStabilisation(near: Surroundings, atom: number): number {
  const effects = near.heavy(atom).map((group) => stabilisation(near, group));
  return effects.sort((a, b) => b - a).reduce((total, effect, rank) => total + effect * 0.5 ** rank, 0);
}

function hydroxyl(near: Surroundings, atom: number): number {
  const [host] = near.heavy(atom);
  if (host === undefined) return 1630;
  if (near.oxo(host) > 0) return near.is(host, 'C') ? 1430 : near.is(host, 'P') ? 1360 : 1300;
  if (near.isVinylogousAcyl(host)) return near.aromaticRing(host) ? 1445 : 1420;
  if (!near.is(host, 'C')) return 1500;
  return near.piBonds(host) > 0 ? 1455 : 1555;
}

function nitrogen(near: Surroundings, atom: number): number {
  const ring = near.aromaticRing(atom);
  const substituted = 1680 - totalStabilisation(near, atom);
  if (!ring) return near.piBonds(atom) > 0 ? 1600 : substituted;
  const others = ring.filter((other) => other !== atom && near.is(other, 'N')).length;
  return Math.min(1480 - 28 * others, substituted);
}

function carbon(near: Surroundings, atom: number): number {
  if (near.piBonds(atom) === 2) return 1580;
  if (near.piBonds(atom) === 0) return 1745 - totalStabilisation(near, atom);
  const pulled = (other: number) => !near.is(other, 'C') || near.heavy(other).some((next) => !near.is(next, 'C'));
  const besideCation = near.heavy(atom).filter((other) => near.netCharge(other) > 0).length;
  return 1685 - 30 * near.heavy(atom).filter(pulled).length - 100 * besideCation;
}

function byElement(near: Surroundings, atom: number): number {
  if (near.netCharge(atom) > 0 && !near.is(atom, 'C')) return near.molecule.charge > 0 ? 1000 : 1380;
  if (near.is(atom, 'O')) return hydroxyl(near, atom);
  if (near.is(atom, 'S', 'Se')) return Math.min(hydroxyl(near, atom) - 30, 1470);
  if (near.is(atom, 'N')) return nitrogen(near, atom);
  return near.is(atom, 'C') ? carbon(near, atom) : 1560;
}

/** For an atom that has a hydrogen. */
export function deprotonationEnthalpy(near: Surroundings, atom: number): number {
  return byElement(near, atom) - 8 * near.induction(atom) + (near.charge(atom) < 0 ? 600 : 0);
}
