import { sum } from 'd3-array';
import type { Molecule } from '../molecule.ts';
import { shiftBondOrder } from './edit.ts';
import { valences } from './graph.ts';
import { usualValence } from './lewis.ts';
import { withValidStereo } from './stereo.ts';

/** From the atom that gives up an electron most readily. */
const DONORS = ['Se', 'S', 'N', 'P', 'O', 'I', 'Br', 'Cl', 'F'];

function withElectronMoved(molecule: Molecule, sign: number): Molecule | undefined {
  const { elements, formalCharges, bonds, stereobonds } = molecule;
  const valence = valences(molecule);
  const isPlain = (atom: number) => formalCharges[atom] === 0 && valence[atom] === usualValence(elements[atom]!);
  const charged = (base: Molecule, atom: number) => ({ ...base, formalCharges: formalCharges.with(atom, sign) });
  for (const symbol of sign > 0 ? DONORS : []) {
    const donor = elements.findIndex((other, atom) => other === symbol && isPlain(atom));
    if (donor >= 0) return charged(molecule, donor);
  }
  const open = bonds.filter(([a, b, order]) => order > 1 && isPlain(a) && isPlain(b));
  const hasConfiguration = (atom: number) => stereobonds?.some(({ atoms }) => atoms[1] === atom || atoms[2] === atom);
  const [a, b] = open.find(([atom]) => !hasConfiguration(atom)) ?? open[0] ?? [];
  if (a === undefined || b === undefined) return undefined;
  return withValidStereo(charged(shiftBondOrder(molecule, a, b, -1), elements[a] === 'C' ? b : a));
}

/**
 * A radical ion's charge is on no atom, and most formats have no other place for it. This gives a Lewis structure that
 * shows it: an electron less in a lone pair, or a π bond opened. An alkane's has none, and stays as it is.
 */
export function withChargeOnAtoms(molecule: Molecule): Molecule {
  const hidden = molecule.charge - sum(molecule.formalCharges);
  const moved = hidden === 0 ? undefined : withElectronMoved(molecule, Math.sign(hidden));
  return moved ? withChargeOnAtoms(moved) : molecule;
}
