import { element } from '../elements.ts';
import { withBuiltGeometry } from '../geometry/placement.ts';
import type { Placed } from '../geometry/update.ts';
import { distance } from '../geometry/vector.ts';
import { combine } from '../graph/edit.ts';
import { bondDistances } from '../graph/graph.ts';
import { Ranking } from '../graph/ranks.ts';
import type { Molecule } from '../molecule.ts';
import { deprotonationEnthalpy } from './acidity.ts';
import { protonAffinity, USUAL_BASE } from './basicity.ts';
import type { Site } from './change.ts';
import { Docking, type Anchor } from './dock.ts';
import { Surroundings } from './surroundings.ts';

const USUAL_STRENGTH = 0.25;
/** The score, in kJ/mol, of a contact of strength 1. */
const CONTACT = 100;

const isMetal = (near: Surroundings, atom: number) => element(near.molecule.elements[atom]!).metal;

/** How strongly an atom attracts a cation. */
function donorStrength(near: Surroundings, atom: number): number {
  if (near.is(atom, 'H') || near.charge(atom) > 0) return 0;
  const affinity = protonAffinity(near, atom);
  if (affinity === undefined) return 0.02;
  if (affinity < USUAL_BASE || (near.is(atom, 'C') && near.charge(atom) === 0)) return 0.15;
  return ((affinity - 650) / 250) * (near.is(atom, 'O') ? 1.3 : 0.9);
}

/** How strongly an atom attracts an anion. */
function acceptorStrength(near: Surroundings, atom: number): number {
  if (isMetal(near, atom)) return 3;
  const [host] = near.adjacent[atom]!;
  if (!near.is(atom, 'H') || host === undefined) return 0.01;
  const acidity = Math.max((1780 - deprotonationEnthalpy(near, host)) / 300, 0.1);
  return near.is(host, 'C') ? Math.min(acidity / 5, 0.24) : acidity;
}

function reach(near: Surroundings, atom: number, head: string, strength: number): number {
  const [own, other] = [element(near.molecule.elements[atom]!), element(head)];
  const gap = own.metal || other.metal ? -0.05 : own.symbol === 'H' || head === 'H' ? 0.75 : 1.35;
  return own.covalentRadius + other.covalentRadius + gap + (strength < USUAL_STRENGTH ? 0.4 : 0);
}

/** A ring or chain can close round an ion between donors three or four bonds apart, whatever its present shape. */
function chelation(near: Surroundings, anchor: Anchor, anchors: readonly Anchor[]): number {
  const steps = bondDistances(near.adjacent, anchor.atom, 4);
  const partners = anchors.filter(({ atom, strength }) => strength >= USUAL_STRENGTH && (steps.get(atom) ?? 0) >= 3);
  return 0.3 * Math.max(0, ...partners.map(({ strength }) => strength));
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
      const strength = Math.max((positive ? donorStrength : acceptorStrength)(near, atom), 0.001);
      return { atom, strength, reach: reach(near, atom, guest.elements[head]!, strength) };
    })
    .filter(({ atom, strength }) => strength > 0.001 || host.elements.length === 1 || !near.is(atom, 'H'));
  const strongest = Math.max(...anchors.map(({ strength }) => strength));
  // A neutral guest is held by the charge, wherever else it could bind.
  const threshold = guest.charge === 0 ? 0.8 * strongest : Math.min(USUAL_STRENGTH, 0.7 * strongest);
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
        strength >= threshold && distance(host.coordinates![atom]!, coordinates[head]!) < reach + 0.6;
      const contacts = anchors.filter((other) => other === anchor || touches(other)).map(({ atom }) => named(atom));
      const atoms = [...new Set(contacts)].sort((a, b) => a - b);
      return {
        molecule: combine(host, { ...guest, coordinates }),
        removed: [],
        marks: [{ text: `+${name}`, atoms }],
        key: `${name} ${atoms.map((atom) => classes[atom]!).sort((a, b) => a - b)}`,
      };
    };
    const score = pose ? CONTACT * (pose.score + chelation(near, anchor, anchors)) : CONTACT * (anchor.strength - 10);
    return { atoms: [named(anchor.atom), anchor.atom], score, usual, apply };
  });
}
