// Rough gas-phase proton affinities by functional group, in kJ/mol. They only put sites in order; energies decide.
import { element } from '../elements.ts';
import type { Surroundings } from './surroundings.ts';

/** Below this a heteroatom, such as the nitrogen of a pyrrole, is no usual site. */
export const USUAL_BASE = 700;
const LONE_PAIR_IN_RING = 650;

function withdraws(near: Surroundings, atom: number): boolean {
  return near.oxo(atom) > 0 || near.piBonds(atom) === 2;
}

function imineNitrogen(near: Surroundings, atom: number): number {
  const ring = near.aromaticRing(atom);
  const around = near.heavy(atom);
  const aminesOn = (carbon: number) => near.heavy(carbon, atom).filter((n) => near.is(n, 'N') && near.isDonor(n));
  // In a ring the Kekulé structure is arbitrary, so both neighbours count, and so does the atom opposite.
  const opposite = ring?.length === 6 ? [ring[(ring.indexOf(atom) + 3) % 6]!] : [];
  const carbons = (ring ? [...around, ...opposite] : [near.partner(atom)!]).filter((other) => near.is(other, 'C'));
  const amines = carbons.flatMap(aminesOn);
  const acylated = amines.filter((amine) => near.heavy(amine).some((other) => withdraws(near, other))).length;
  const free = amines.length - acylated;
  const ringNitrogens = ring?.filter((other) => other !== atom && near.is(other, 'N') && near.piBonds(other)) ?? [];
  return (
    930 +
    (ring ? 20 * free : [0, 55, 80][free]!) -
    25 * ringNitrogens.length -
    (ring?.some((other) => near.is(other, 'O', 'S')) ? 35 : 0) -
    35 * around.filter((other) => !near.is(other, 'C')).length -
    70 * around.filter((other) => withdraws(near, other)).length
  );
}

function nitrogen(near: Surroundings, atom: number): number {
  const around = near.heavy(atom);
  if (near.piBonds(atom) === 2) return 805;
  if (near.piBonds(atom) === 1) return imineNitrogen(near, atom);
  if (near.aromaticRing(atom)) return LONE_PAIR_IN_RING;
  if (around.some((other) => withdraws(near, other)))
    return around.some((other) => near.is(other, 'C') && near.oxo(other)) ? 725 : 790;
  const unsaturated = around.filter((other) => near.piBonds(other) > 0);
  const isAmidine = (carbon: number) => near.heavy(carbon, atom).some((n) => near.is(n, 'N') && near.piBonds(n) > 0);
  if (unsaturated.some(isAmidine)) return 760;
  if (unsaturated.length > 0) return 860 + 20 * (around.length - unsaturated.length);
  const carbons = around.filter((other) => near.is(other, 'C')).length;
  return [855, 935, 960, 980][carbons]! - 25 * (around.length - carbons);
}

function oxoGroup(near: Surroundings, atom: number, centre: number): number {
  if (near.is(centre, 'P', 'As')) return near.is(atom, 'O') ? 905 : 875;
  if (near.is(centre, 'S', 'Se')) return near.oxo(centre) === 1 ? 895 : 810;
  if (!near.is(centre, 'C')) return 800;
  const around = near.heavy(centre, atom);
  const amide = around.some((other) => near.is(other, 'N'));
  const conjugated = around.filter((other) => near.is(other, 'C') && near.piBonds(other) > 0 && !near.oxo(other));
  const fed = conjugated.some((alpha) =>
    near.heavy(alpha, centre).some((beta) => near.piBonds(beta) && near.heavy(beta).some((n) => near.isDonor(n))),
  );
  const acid = around.some((other) => near.is(other, 'O') && near.heavy(other).length === 1);
  return (
    (near.is(atom, 'O') ? 835 : 855) +
    (amide ? 60 : 0) +
    (conjugated.length > 0 ? (amide ? 10 : 35) : 0) +
    (fed ? 30 : 0) -
    (acid || around.length < 2 ? 25 : 0)
  );
}

function chalcogen(near: Surroundings, atom: number): number | undefined {
  const around = near.heavy(atom);
  if (near.adjacent[atom]!.length > 2 || near.piBonds(atom) > 1) return undefined;
  if (near.piBonds(atom) === 1) return oxoGroup(near, atom, near.partner(atom)!);
  if (near.aromaticRing(atom)) return LONE_PAIR_IN_RING;
  if (around.some((other) => near.oxo(other))) return 730;
  if (around.some((other) => near.piBonds(other) > 0)) return 760;
  return (near.is(atom, 'O') ? 775 : 790) + 10 * around.length;
}

/** How well a positive charge on `start` is borne, by alkyl groups, lone pairs and conjugation. `from` is left out. */
export function cationStability(near: Surroundings, start: number, from: number): number {
  const carriers = new Set([start]);
  const passed = new Set([from]);
  let total = 0;
  for (const carrier of carriers) {
    const share = 1 / Math.sqrt(carriers.size);
    for (const next of near.heavy(carrier).filter((other) => !passed.has(other) && !carriers.has(other))) {
      const beyond = near.partner(next);
      if (near.isDonor(next))
        total += share * (near.heavy(next).some((n) => near.oxo(n)) ? 25 : near.is(next, 'N') ? 100 : 65);
      else if (beyond === undefined) total += share * (near.is(next, 'C') ? 25 : 0);
      else if (near.is(beyond, 'C') && !passed.has(beyond) && beyond !== carrier) {
        total += share * 40;
        passed.add(next);
        carriers.add(beyond);
      }
    }
  }
  return total;
}

function carbon(near: Surroundings, atom: number): number | undefined {
  const partner = near.partner(atom);
  if (partner === undefined || !near.is(partner, 'C')) return undefined;
  const substituted = near.adjacent[atom]!.some((other) => near.is(other, 'H')) ? 0 : 30;
  const pulled = near.heavy(partner).some((other) => near.oxo(other)) ? 60 : 0;
  return (near.aromaticRing(atom) ? 690 : 730) + cationStability(near, partner, atom) - substituted - pulled;
}

function neutralAtom(near: Surroundings, atom: number): number | undefined {
  const degree = near.adjacent[atom]!.length;
  if (near.is(atom, 'N')) return nitrogen(near, atom);
  if (near.is(atom, 'O', 'S', 'Se')) return chalcogen(near, atom);
  if (near.is(atom, 'P', 'As')) return degree === 3 && near.piBonds(atom) === 0 ? 930 : undefined;
  if (near.is(atom, 'F', 'Cl', 'Br', 'I'))
    return degree === 1 ? 620 + 50 * element(near.molecule.elements[atom]!).covalentRadius : undefined;
  return near.is(atom, 'C') ? carbon(near, atom) : undefined;
}

/** Undefined for an atom that cannot take a proton. */
export function protonAffinity(near: Surroundings, atom: number): number | undefined {
  if (near.charge(atom) > 0 || near.adjacent[atom]!.length > 3) return undefined;
  if (near.netCharge(atom) < 0) return 1300 - 5 * near.induction(atom);
  if (near.charge(atom) < 0) {
    const isOxide = near.is(atom, 'O') && !near.heavy(atom).some((other) => near.oxo(other));
    return isOxide ? 950 : 805;
  }
  const affinity = neutralAtom(near, atom);
  return affinity === undefined ? undefined : affinity - 8 * near.induction(atom);
}
