import { least, sum } from 'd3-array';
import { countCharges } from '../composition.ts';
import { element } from '../elements.ts';
import { canonicalise } from '../graph/canonical.ts';
import { pickAtoms, shiftBondOrder, shiftCharge, withoutResults } from '../graph/edit.ts';
import { lewisStructure } from '../graph/lewis.ts';
import { Ranking } from '../graph/ranks.ts';
import { standardTautomer } from './standard-tautomer.ts';
import { mirrorImage, withValidStereo } from '../graph/stereo.ts';
import { finish } from '../ionize/change.ts';
import { deprotonationSites, protonationSites } from '../ionize/protons.ts';
import { Surroundings } from '../graph/surroundings.ts';
import type { Molecule } from '../molecule.ts';

export interface StandardForm {
  molecule: Molecule;
  /** Whether it is the other enantiomer than the one that was given. */
  mirrored: boolean;
}

/** Force fields know azides and diazo groups as X=N=N. */
function withCumulatedNitrogens(given: Molecule): Molecule {
  const near = new Surroundings(given);
  let molecule = given;
  for (const middle of near.atoms.filter((atom) => near.is(atom, 'N') && near.charge(atom) === 1)) {
    const end = near.heavy(middle).find((atom) => near.is(atom, 'N') && near.piBonds(atom) === 2);
    const anion = near.heavy(middle).find((atom) => near.is(atom, 'N', 'C') && near.charge(atom) === -1);
    if (end === undefined || anion === undefined || end === anion) continue;
    molecule = shiftBondOrder(shiftBondOrder(molecule, middle, end, -1), middle, anion, 1);
    molecule = shiftCharge(shiftCharge(molecule, anion, 1), end, -1);
  }
  return molecule;
}

/** The resonance form that the atoms alone decide, unless that has more charges or loses a configuration. */
function withStandardCharges(molecule: Molecule): Molecule {
  if (countCharges(molecule) === 0 || molecule.multiplicity > 1) return molecule;
  const uncharged = { ...molecule, formalCharges: molecule.elements.map(() => 0) };
  const ordered = pickAtoms(molecule, new Ranking(uncharged).canonicalOrder());
  const redrawn = withValidStereo({ ...ordered, ...lewisStructure(ordered, molecule.charge) });
  const isAsGood =
    sum(redrawn.formalCharges) === molecule.charge &&
    countCharges(redrawn) <= countCharges(molecule) &&
    redrawn.stereobonds?.length === ordered.stereobonds?.length;
  return canonicalise(withCumulatedNitrogens(isAsGood ? redrawn : molecule));
}

/** A betaine with several acids, such as NAD, may be drawn with any of them as its anion. The strongest is taken. */
function withStandardAnions(given: Molecule): Molecule {
  if (given.charge < 0 || countCharges(given) === 0) return given;
  const near = new Surroundings(given);
  const anions = near.atoms.filter((atom) => near.is(atom, 'O') && near.netCharge(atom) < 0);
  if (anions.length === 0 || !near.atoms.some((atom) => near.is(atom, 'O') && near.hydrogens(atom).length > 0))
    return given;
  let molecule = given;
  for (const anion of anions) {
    molecule = protonationSites(molecule)
      .find(({ atoms }) => atoms[0] === anion)!
      .apply().molecule;
  }
  for (let left = anions.length; left > 0; left--) {
    const acid = canonicalise(molecule);
    const onOxygen = deprotonationSites(acid).filter(({ atoms }) => acid.elements[atoms[0]] === 'O');
    molecule = finish(least(onOxygen, ({ pKa }) => pKa)!.apply());
  }
  return molecule;
}

function standardDrawing(molecule: Molecule): Molecule {
  const charged = withStandardCharges(withStandardAnions(molecule));
  const tautomer = standardTautomer(charged);
  return canonicalise(tautomer === charged ? charged : withStandardCharges(tautomer));
}

/**
 * The one structure that stands for a parent molecule however it was drawn: as any tautomer among N, O and S, in any
 * resonance form, as either enantiomer, and with any coordinates. A metal complex stays as it is.
 */
export function standardForm(given: Molecule): StandardForm {
  if (given.elements.some((symbol) => element(symbol).metal)) return { molecule: given, mirrored: false };
  const { coordinates, ...graph } = withoutResults(given);
  const molecule = standardDrawing(graph);
  if (!molecule.stereocentres) return { molecule, mirrored: false };
  const other = standardDrawing(mirrorImage(graph));
  const mirrored = JSON.stringify(other) < JSON.stringify(molecule);
  return { molecule: mirrored ? other : molecule, mirrored };
}
