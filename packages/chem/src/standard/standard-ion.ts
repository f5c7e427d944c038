// One ion can be written as several pairs of a molecule and an adduct. This chooses one pair.
import { mzOfMass } from '../adducts/mass.ts';
import { findGroup } from '../adducts/groups.ts';
import { adductName, parseAdduct } from '../adducts/parse.ts';
import { ionMz } from '../adducts/plan.ts';
import { countCharges, monoisotopicMass } from '../composition.ts';
import { element, exactMass } from '../elements.ts';
import { canonicalise } from '../graph/canonical.ts';
import { shiftBondOrder, withoutResults } from '../graph/edit.ts';
import type { Bond } from '../graph/graph.ts';
import { standardTautomer } from './standard-tautomer.ts';
import { withValidStereo } from '../graph/stereo.ts';
import { ACIDS } from '../ionize/acidity.ts';
import { finish, type Site } from '../ionize/change.ts';
import { deprotonationSites } from '../ionize/protons.ts';
import { Surroundings } from '../graph/surroundings.ts';
import type { Ion, Molecule } from '../molecule.ts';

/** An acid this strong is drawn as its anion as often as not, where a cation is near. */
const WEAKEST_ACID_OF_A_BETAINE = ACIDS.carboxylicAcid.pKa + 2;

/** In kJ/mol. The estimates cannot order sites that are closer than this. */
const CLOSE_SITES = 40;

/** A permanent cation with a carboxylic, sulfonic or phosphoric acid becomes its betaine. */
function asBetaine(cation: Molecule): Molecule {
  if (cation.charge <= 0) return cation;
  const near = new Surroundings(cation);
  const isOxoacid = ({ atoms: [atom], pKa }: Site) =>
    near.is(atom, 'O') && near.heavy(atom).some((host) => near.oxo(host) > 0) && pKa! <= WEAKEST_ACID_OF_A_BETAINE;
  const [strongest] = deprotonationSites(cation)
    .filter(isOxoacid)
    .sort((a, b) => a.pKa! - b.pKa!);
  return strongest ? asBetaine(canonicalise(finish(strongest.apply()))) : cation;
}

/** The adduct that makes the same ion from `parent`, with every proton counted. */
function respelled({ molecule, adduct }: Ion, parent: Molecule): string {
  const { molecules, charge, terms } = parseAdduct(adduct);
  const others = { name: adduct, molecules, charge, terms: terms.filter(({ group }) => group.name !== 'H') };
  const missing = (ionMz(molecule, adduct) - mzOfMass(monoisotopicMass(parent), others)) * Math.abs(charge);
  const count = Math.round(missing / exactMass('H'));
  const protons = count === 0 ? [] : [{ group: findGroup('H')!, count }];
  return parseAdduct(adductName({ ...others, terms: [...others.terms, ...protons] })).name;
}

/** The enol of a 1,3-dicarbonyl compound gives the anion of its keto form, if that can lose the proton between the two. */
function asDicarbonyl(given: Molecule): Molecule {
  const enols = (near: Surroundings) =>
    near.atoms.flatMap((oxygen) => {
      const [carbon] = near.is(oxygen, 'O') && near.hydrogens(oxygen).length === 1 ? near.heavy(oxygen) : [];
      const middle = carbon !== undefined && near.is(carbon, 'C') ? near.partner(carbon) : undefined;
      if (middle === undefined || carbon === undefined) return [];
      const isPhenol = near.aromaticRing(carbon)?.every((atom) => near.is(atom, 'C'));
      return isPhenol ? [] : [{ oxygen, carbon, middle }];
    });
  if (enols(new Surroundings(given)).length === 0) return given;
  const { coordinates, ...drawn } = standardTautomer(withoutResults(given));
  const near = new Surroundings(drawn);
  for (const { oxygen, carbon, middle } of enols(near)) {
    const isBesideCarbonyl = near.heavy(middle, carbon).some((next) => near.is(next, 'C') && near.oxo(next) > 0);
    if (!near.is(middle, 'C') || !isBesideCarbonyl) continue;
    const [hydrogen] = near.hydrogens(oxygen) as [number];
    const shifted = shiftBondOrder(shiftBondOrder(drawn, carbon, middle, -1), carbon, oxygen, 1);
    const bonds = shifted.bonds.map((bond): Bond =>
      bond[0] === hydrogen || bond[1] === hydrogen ? [middle, hydrogen, 1] : bond,
    );
    const keto = withValidStereo({ ...shifted, bonds });
    const sites = deprotonationSites(keto);
    const { score } = sites.find(({ atoms }) => atoms[0] === middle)!;
    if (sites.every((other) => other.score <= score + CLOSE_SITES)) return canonicalise(keto);
  }
  return given;
}

/**
 * The one parent and adduct that stand for an ion however it was written: carnitine's cation as [M]+ or [M+H]+ is its
 * betaine's [M+H]+. Throws an InputError if the molecule cannot form the adduct.
 */
export function standardIon(ion: Ion): Ion {
  const { molecule } = ion;
  if (molecule.multiplicity > 1 || molecule.elements.some((symbol) => element(symbol).metal)) return ion;
  if (countCharges(molecule) > 0) {
    const parent = asBetaine(molecule);
    return { molecule: parent, adduct: respelled(ion, parent) };
  }
  const losesProton = parseAdduct(ion.adduct).terms.some(({ group, count }) => group.name === 'H' && count < 0);
  return losesProton ? { ...ion, molecule: asDicarbonyl(molecule) } : ion;
}
