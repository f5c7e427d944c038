// What a file's atoms cannot say of a molecule goes in its comment, as in "charge=1 multiplicity=3 isotopes=2:13,5:2".
import { sum } from 'd3-array';
import { lowestMultiplicity } from '../composition.ts';
import type { Molecule } from '../molecule.ts';
import { EV_PER_HARTREE } from '../units.ts';
import type { Geometry } from './geometry.ts';

const KEYS = /\s*\b(charge|multiplicity|isotopes)=\S+/g;

export interface Held {
  /** Whether the format has a place of its own for the formal charges, or for the total. */
  charge?: 'formal' | 'total';
  isotopes?: boolean;
}

/** The name, and then all of the molecule's state that the format does not hold. */
export function commentFor(molecule: Molecule, name = '', held: Held = {}): string {
  const { elements, charge, multiplicity, isotopes = [] } = molecule;
  const shown = { formal: sum(molecule.formalCharges), total: charge, none: name ? 0 : NaN }[held.charge ?? 'none'];
  const labels = held.isotopes ? [] : isotopes.flatMap((mass, atom) => (mass ? [`${atom + 1}:${mass}`] : []));
  const parts = [
    name,
    charge !== shown && `charge=${charge}`,
    multiplicity !== lowestMultiplicity(elements, charge) && `multiplicity=${multiplicity}`,
    labels.length > 0 && `isotopes=${labels.join()}`,
  ];
  return parts.filter(Boolean).join(' ');
}

export function withoutState(comment: string): string {
  return comment.replace(KEYS, '');
}

/** In hartree, as CREST, xtb and ORCA write it. Extended XYZ has electronvolts unless it says otherwise. */
function statedEnergy(comment: string): number | undefined {
  const value = /(?:^|\b(?:energy|Epot|Etot|E)\s*[=:]?)\s*(-\d+\.\d{4,})(?!\S)/i.exec(comment)?.[1];
  if (value === undefined || /\bk(cal|J)\b/i.test(comment)) return undefined;
  const isInElectronvolts =
    /\beV\b/.test(comment) || (/\bProperties=/i.test(comment) && !/hartree|Epot/i.test(comment));
  return Number(value) / (isInElectronvolts ? EV_PER_HARTREE : 1);
}

export function readState(comment: string): Pick<Geometry, 'charge' | 'multiplicity'> {
  const integer = (keys: string) =>
    new RegExp(`\\b(?:${keys}) ?[=:] ?([+-]?\\d+)(?:\\.0*)?(?![\\d.])`, 'i').exec(comment)?.[1];
  const [charge, stated, unpaired] = ['charge|chrg', 'multiplicity|mult', 'uhf'].map(integer);
  const multiplicity = Number(stated ?? Number(unpaired) + 1);
  return { ...(charge && { charge: Number(charge) }), ...(multiplicity >= 1 && { multiplicity }) };
}

/** The geometry with what its comment says. */
export function withState<G extends Geometry>(geometry: G, comment: string): G {
  const labels = /\bisotopes=(\S+)/.exec(comment)?.[1]?.matchAll(/(\d+):(\d+)/g) ?? [];
  const masses = new Map([...labels].map(([, atom, mass]) => [Number(atom) - 1, Number(mass)]));
  const isotopes = geometry.elements.map((_, atom) => masses.get(atom) ?? geometry.isotopes?.[atom] ?? 0);
  const energy = statedEnergy(comment);
  return { ...geometry, ...readState(comment), ...(masses.size > 0 && { isotopes }), ...(energy && { energy }) };
}

/** A spin that is stated counts if the electrons allow it. */
export function withMultiplicity(molecule: Molecule, multiplicity = 1): Molecule {
  const isHigher = multiplicity > molecule.multiplicity && (multiplicity - molecule.multiplicity) % 2 === 0;
  return isHigher ? { ...molecule, multiplicity } : molecule;
}
