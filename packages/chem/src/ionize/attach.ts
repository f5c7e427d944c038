import { element } from '../elements.ts';
import { withBuiltGeometry } from '../geometry/placement.ts';
import type { Placed } from '../geometry/update.ts';
import { distance } from '../vector.ts';
import { combine } from '../graph/edit.ts';
import { bondDistances } from '../graph/graph.ts';
import { Ranking } from '../graph/ranks.ts';
import type { Molecule } from '../molecule.ts';
import { acidAt } from './acidity.ts';
import { baseAt, USUAL_BASE } from './basicity.ts';
import type { Site } from './change.ts';
import { Docking, type Anchor } from './dock.ts';
import { Surroundings } from '../graph/surroundings.ts';

/** The strength of a contact, where a carbonyl oxygen's with a cation is about 1. */
const STRENGTH = {
  metal: 3,
  usual: 0.25,
  mostForCH: 0.24,
  piFace: 0.15,
  leastAcid: 0.1,
  inert: 0.02,
  heavyAtom: 0.01,
  none: 0.001,
};
/** A donor's strength grows from 0 at this proton affinity, by 1 for each `span`, in kJ/mol. Metals prefer oxygen. */
const DONOR_SCALE = { zero: 650, span: 250, oxygen: 1.3, other: 0.9 };
/** Likewise for a hydrogen, as the deprotonation enthalpy falls. */
const ACCEPTOR_SCALE = { zero: 1780, span: 300, weakerOnCarbon: 5 };
/** Ångström beyond the two covalent radii. */
const GAP = { metal: -0.05, hydrogenBond: 0.75, other: 1.35, moreIfWeak: 0.4, moreWhileTouching: 0.6 };
/** The share of a second donor's strength that counts before the molecule has folded. */
const CHELATION = 0.3;
/** The score, in kJ/mol, of a contact of strength 1. */
const CONTACT = 100;
/** In strengths: it puts the sites that were not docked after all those that were. */
const UNDOCKED_PENALTY = 10;

const isMetal = (near: Surroundings, atom: number) => element(near.molecule.elements[atom]!).metal;

/** How strongly an atom attracts a cation. */
function donorStrength(near: Surroundings, atom: number): number {
  if (near.is(atom, 'H') || near.charge(atom) > 0) return 0;
  const affinity = baseAt(near, atom)?.affinity;
  if (affinity === undefined) return STRENGTH.inert;
  if (affinity < USUAL_BASE || (near.is(atom, 'C') && near.charge(atom) === 0)) return STRENGTH.piFace;
  const { zero, span, oxygen, other } = DONOR_SCALE;
  return ((affinity - zero) / span) * (near.is(atom, 'O') ? oxygen : other);
}

/** How strongly an atom attracts an anion. */
function acceptorStrength(near: Surroundings, atom: number): number {
  if (isMetal(near, atom)) return STRENGTH.metal;
  const [host] = near.adjacent[atom]!;
  if (!near.is(atom, 'H') || host === undefined) return STRENGTH.heavyAtom;
  const { zero, span, weakerOnCarbon } = ACCEPTOR_SCALE;
  const acidity = Math.max((zero - acidAt(near, host).enthalpy) / span, STRENGTH.leastAcid);
  return near.is(host, 'C') ? Math.min(acidity / weakerOnCarbon, STRENGTH.mostForCH) : acidity;
}

function reach(near: Surroundings, atom: number, head: string, strength: number): number {
  const [own, other] = [element(near.molecule.elements[atom]!), element(head)];
  const gapOfNonMetals = own.symbol === 'H' || head === 'H' ? GAP.hydrogenBond : GAP.other;
  const gap = own.metal || other.metal ? GAP.metal : gapOfNonMetals;
  return own.covalentRadius + other.covalentRadius + gap + (strength < STRENGTH.usual ? GAP.moreIfWeak : 0);
}

/** A ring or chain can close round an ion between donors three or four bonds apart, whatever its present shape. */
function chelation(near: Surroundings, anchor: Anchor, anchors: readonly Anchor[]): number {
  const steps = bondDistances(near.adjacent, anchor.atom, 4);
  const partners = anchors.filter(({ atom, strength }) => strength >= STRENGTH.usual && (steps.get(atom) ?? 0) >= 3);
  return CHELATION * Math.max(0, ...partners.map(({ strength }) => strength));
}

/** The guest's atom that meets the host, and whether it is the positive side of that contact. */
function chooseHead(host: Molecule, guest: Molecule): { head: number; positive: boolean } {
  const near = new Surroundings(guest);
  const isSmallIon = guest.charge !== 0 && near.atoms.every((atom) => near.charge(atom) || near.is(atom, 'H'));
  const positive = guest.charge === 0 ? host.charge < 0 : guest.charge > 0;
  if (isSmallIon && near.atoms.filter((atom) => near.charge(atom)).length === 1) {
    return { head: near.atoms.find((atom) => near.charge(atom))!, positive };
  }
  const strengths = near.atoms.map((atom) => (positive ? acceptorStrength : donorStrength)(near, atom));
  return { head: strengths.indexOf(Math.max(...strengths)), positive };
}

/** The places for an ion, a solvent molecule or a second M. Without coordinates there is one: anywhere. */
export function attachmentSites(host: Molecule, given: Molecule, name: string): Site[] {
  if (!host.coordinates) {
    const apply = () => ({ molecule: combine(host, given), removed: [], marks: [{ text: `+${name}`, atoms: [] }] });
    return [{ atoms: [0], score: 0, usual: true, apply }];
  }
  const guest = (given.coordinates ? given : withBuiltGeometry(given)) as Placed;
  const { head, positive } = chooseHead(host, guest);
  const near = new Surroundings(host);
  const anchors = near.atoms
    .map((atom) => {
      const strength = Math.max((positive ? donorStrength : acceptorStrength)(near, atom), STRENGTH.none);
      return { atom, strength, reach: reach(near, atom, guest.elements[head]!, strength) };
    })
    .filter(({ atom, strength }) => strength > STRENGTH.none || host.elements.length === 1 || !near.is(atom, 'H'));
  const strongest = Math.max(...anchors.map(({ strength }) => strength));
  // A neutral guest is held by the charge, wherever else it could bind.
  const threshold = guest.charge === 0 ? 0.8 * strongest : Math.min(STRENGTH.usual, 0.7 * strongest);
  const docking = new Docking(host as Placed, guest, head, anchors);
  const classes = new Ranking(host).classes();
  const named = (atom: number) => (near.is(atom, 'H') ? (near.adjacent[atom]![0] ?? atom) : atom);

  return anchors.map((anchor) => {
    const usual = anchor.strength >= threshold;
    // Docking is the costly part, and an unusual site is rarely wanted.
    const pose = usual ? docking.at(anchor) : undefined;
    const apply = () => {
      const { coordinates } = pose ?? docking.at(anchor);
      const touches = ({ atom, strength, reach }: Anchor) =>
        strength >= threshold && distance(host.coordinates![atom]!, coordinates[head]!) < reach + GAP.moreWhileTouching;
      const contacts = anchors.filter((other) => other === anchor || touches(other)).map(({ atom }) => named(atom));
      const atoms = [...new Set(contacts)].sort((a, b) => a - b);
      return {
        molecule: combine(host, { ...guest, coordinates }),
        removed: [],
        marks: [{ text: `+${name}`, atoms }],
        key: `${name} ${atoms.map((atom) => classes[atom]!).sort((a, b) => a - b)}`,
      };
    };
    const score = pose
      ? CONTACT * (pose.score + chelation(near, anchor, anchors))
      : CONTACT * (anchor.strength - UNDOCKED_PENALTY);
    return { atoms: [named(anchor.atom), anchor.atom], score, usual, apply };
  });
}
