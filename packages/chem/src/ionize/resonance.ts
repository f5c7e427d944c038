// What conjugation with distant groups adds to an atom's affinity for a proton, or to the stability of its anion.
// These decide between the two ends of ions such as benzocaine's and 4-hydroxybenzoate. All values are in kJ/mol.
import { ACIDS, diminishingSum, hydroxyl, type Acid } from './acidity.ts';
import type { Base } from './basicity.ts';
import type { Surroundings } from '../graph/surroundings.ts';

/** What an amine adds, by how it is conjugated with the site. */
const AMINE_DONOR = {
  vinylogousAmide: 45,
  orthoToCarbonyl: 10,
  paraToCarbonyl: 45,
  toRingNitrogen: 30,
  enamine: 110,
  pyrrole: 65,
  /** For C3 of an indole, whose benzene ring stays whole, and for C2, whose does not. */
  indole: 100,
  acrossRingFusion: 30,
  toNitrileOrNitro: 55,
  orthoToRingCarbon: 5,
  paraToRingCarbon: 45,
};

/** Other donors, as a share of an amine's effect. */
const DONOR_SHARE = { amine: 1, oxygen: 0.4, sulfur: 0.3, acylated: 0.2, azoleOutsideRing: 0.4 };

/** What a group adds to the stability of an anion that it is conjugated with. */
const ACCEPTOR = { nitro: 75, nitrile: 60, sulfonyl: 55, carbonyl: 50, ringNitrogen: 25 };

const EFFECTS = {
  /** As a pyridone's, pyrone's or quinolone's does. */
  ringBecomesAromatic: 20,
  enone: 15,
  imide: -35,
  eachConjugatedCarbon: 4,
  dialkylAniline: 20,
  /** Two groups on one nitrogen compete for its charge. */
  secondGroupOnNitrogen: -35,
};

const MOST_CONJUGATED_CARBONS = 7;
/** How much of its effect on an anion an acceptor takes from an aniline's nitrogen or ring. */
const ACCEPTOR_ON_ANILINE = -0.5;
const LONGEST_PATH = 11;

/** The paths that go on from `path` by a single and then a double bond, again and again. Each ends on a charge's seat. */
function conjugatedPaths(near: Surroundings, path: number[]): number[][] {
  if (path.length >= LONGEST_PATH) return [path];
  const longer = near.heavy(path.at(-1)!).flatMap((next) => {
    const partner = near.partner(next);
    const isOpen = partner !== undefined && !path.includes(next) && !path.includes(partner);
    return isOpen ? conjugatedPaths(near, [...path, next, partner]) : [];
  });
  return [path, ...longer];
}

function donorShare(near: Surroundings, donor: number, site: number): number {
  if (near.isAcylated(donor)) return DONOR_SHARE.acylated;
  if (near.isAzoleDonor(donor) && !near.aromaticRing(donor)!.includes(site)) return DONOR_SHARE.azoleOutsideRing;
  if (near.is(donor, 'N')) return DONOR_SHARE.amine;
  return near.is(donor, 'O') ? DONOR_SHARE.oxygen : DONOR_SHARE.sulfur;
}

/** The effect of the lone pairs that can take up the charge when `atom` is protonated. `amine` gives an amine's. */
function donation(near: Surroundings, atom: number, amine: (path: number[], donor: number) => number): number {
  const effects = new Map<number, number>();
  for (const path of conjugatedPaths(near, [atom, near.partner(atom)!]).sort((a, b) => a.length - b.length)) {
    for (const donor of near.heavy(path.at(-1)!).filter((other) => near.isDonor(other) && !effects.has(other))) {
      effects.set(donor, donorShare(near, donor, atom) * amine(path, donor));
    }
  }
  return diminishingSum([...effects.values()]);
}

function acceptorAt(near: Surroundings, path: number[]): number {
  const [host, seat] = path.slice(-2) as [number, number];
  if (near.is(seat, 'O', 'S')) {
    if (near.is(host, 'N')) return ACCEPTOR.nitro;
    return near.is(host, 'C') ? ACCEPTOR.carbonyl : ACCEPTOR.sulfonyl;
  }
  if (!near.is(seat, 'N')) return 0;
  return near.piBonds(seat) === 2 ? ACCEPTOR.nitrile : ACCEPTOR.ringNitrogen;
}

/** The effect of the groups, beyond its own neighbours, that can take up a lone pair from `atom`. */
function withdrawal(near: Surroundings, atom: number): number {
  const distant = conjugatedPaths(near, [atom]).filter((path) => path.length > 3);
  return diminishingSum([...new Map(distant.map((path) => [path.at(-2), acceptorAt(near, path)])).values()]);
}

function onCarbonyl(near: Surroundings, oxygen: number, isAmide: boolean): number {
  const carbon = near.partner(oxygen)!;
  const isAryl = (alpha: number) => near.aromaticRing(alpha)?.includes(carbon) === false;
  const donors = donation(near, oxygen, (path) => {
    if (path.length === 2) return 0;
    if (!isAryl(path[2]!)) return AMINE_DONOR.vinylogousAmide;
    return path.length === 4 ? AMINE_DONOR.orthoToCarbonyl : AMINE_DONOR.paraToCarbonyl;
  });
  const ring = near.aromaticRing(carbon) ?? [];
  const becomesAromatic = ring.length === 6 && ring.filter((member) => near.oxo(member)).length === 1;
  const aromatic = becomesAromatic ? EFFECTS.ringBecomesAromatic : 0;
  if (isAmide) {
    const isShared = (next: number) => near.is(next, 'N') && near.heavy(next, carbon).some((other) => near.oxo(other));
    // An amide's own nitrogen bears most of the charge already.
    return donors / 2 + aromatic + (near.heavy(carbon).some(isShared) ? EFFECTS.imide : 0);
  }
  const paths = conjugatedPaths(near, [oxygen, carbon]).filter((path) => near.is(path.at(-1)!, 'C'));
  const seats = Math.min(new Set(paths.map((path) => path.at(-1))).size - 1, MOST_CONJUGATED_CARBONS);
  const isEnone = paths.some((path) => path.length === 4 && !near.aromaticRing(path[2]!));
  return donors + aromatic + EFFECTS.eachConjugatedCarbon * seats + (isEnone ? EFFECTS.enone : 0);
}

function onCarbon(near: Surroundings, atom: number): number {
  const ring = near.aromaticRing(atom);
  return donation(near, atom, (path, donor) => {
    const taken = ACCEPTOR_ON_ANILINE * withdrawal(near, donor);
    if (!ring) return AMINE_DONOR.enamine + 3 * taken;
    if (ring.includes(donor)) {
      if (path.some((member) => near.isRingFusion(member))) return AMINE_DONOR.acrossRingFusion + taken;
      return (ring.some((member) => near.isRingFusion(member)) ? AMINE_DONOR.indole : AMINE_DONOR.pyrrole) + taken;
    }
    const isOrtho = near.heavy(atom).includes(path.at(-1)!);
    return (isOrtho ? AMINE_DONOR.orthoToRingCarbon : AMINE_DONOR.paraToRingCarbon) + taken;
  });
}

/** What distant groups add to the proton affinity of `atom`. */
export function resonanceOfBase(near: Surroundings, atom: number, { group }: Base): number {
  switch (group) {
    case 'carbonyl':
    case 'amide':
      return onCarbonyl(near, atom, group === 'amide');
    case 'imine':
    case 'ringNitrogen':
      return donation(near, atom, (path) =>
        path.length > 2 && !near.heavy(atom).includes(path.at(-1)!) ? AMINE_DONOR.toRingNitrogen : 0,
      );
    case 'nitrile':
    case 'otherOxo':
      return donation(near, atom, (path) => (path.length > 2 ? AMINE_DONOR.toNitrileOrNitro : 0));
    case 'arene':
    case 'alkene':
      return onCarbon(near, atom);
    case 'aniline':
      return (
        ACCEPTOR_ON_ANILINE * withdrawal(near, atom) + (near.heavy(atom).length === 3 ? EFFECTS.dialkylAniline : 0)
      );
    case 'anion':
      // The anion of the weaker acid takes the proton.
      return near.is(atom, 'O') ? hydroxyl(near, atom).enthalpy - ACIDS.carboxylicAcid.enthalpy : 0;
    default:
      return 0;
  }
}

/** How much distant groups steady the anion that `atom` gives. */
export function resonanceOfAcid(near: Surroundings, atom: number, { group }: Acid): number {
  if (near.piBonds(atom) > 0 || near.charge(atom) !== 0 || group === 'carboxylicAcid') return 0;
  const conjugated = near.heavy(atom).filter((other) => near.piBonds(other) > 0).length;
  const distant = withdrawal(near, atom);
  if (conjugated < 2) return distant;
  return distant / 2 + (group === 'amine' ? EFFECTS.secondGroupOnNitrogen : 0);
}
