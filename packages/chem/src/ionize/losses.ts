// The ways to lose a neutral molecule or a radical. Scores are roughly in kJ/mol; the higher the likelier.
import { type Group } from '../adducts/groups.ts';
import { withHydrogenOn } from '../geometry/placement.ts';
import { shiftCharge } from '../graph/edit.ts';
import type { Molecule } from '../molecule.ts';
import { cationStability } from './carbocation.ts';
import { detach, type Change, type Site } from './change.ts';
import { cyclisations, dehydrogenated, desaturations, eliminations, type Route } from './closures.ts';
import { groupsOf, linksOf, type LeavingGroup } from './leaving-groups.ts';
import { protonationSites } from './protons.ts';
import { Surroundings } from '../graph/surroundings.ts';

/** The ease with which a group leaves with its bond's electrons, by the atom that it leaves. */
const LEAVING_FROM = { alkyl: 40, acyl: 20, phosphorusOrSulfur: -40, ketone: -100, amideOrEster: -200, other: -250 };
/** What the group adds to that, beside a hydroxyl or an amine. */
const LEAVING_AS = { amineFromOnium: 40, acid: 20, acyl: -40, hydrocarbon: -120, hydrogen: -150 };
/** The ease with which a hydrogen replaces a group, by the atom that it sat on. */
const REPLACED_ON = { onium: 100, heteroatom: 60, carbon: -60 };
/** The ease with which a link drops out and its two ends join. */
const EXTRUSION = -100;
const REARRANGEMENT = -300;
const RADICAL_FROM = { heteroatom: 40, carbon: 0 };
const DECARBOXYLATION_PER_INDUCTION = 10;
/** Routes below this are tried only for want of better. */
const USUAL_EASE = -50;
/** The proton affinity at which a site holds the proton as well as an acylium ion does. */
const ACYLIUM = 840;
const CARBOCATION_BELOW_ACYLIUM = 80;
const ROUTES_PER_GROUP = 2;

/** One way for the loss to leave. */
interface Departure {
  atoms: Site['atoms'];
  ease: number;
  /** What can stay behind without a new charge. */
  neutrals: Route[];
  /** What can stay behind if the group takes a proton with it. */
  cation?: Route;
  /** Whether the group took the molecule's own positive charge along, which must then be put back. */
  tookCharge?: boolean;
}

function without(near: Surroundings, removed: number[], host: number, loss: Group): Change {
  let molecule = detach(near.molecule, removed);
  for (const atom of removed.filter((other) => near.charge(other)))
    molecule = shiftCharge(molecule, atom, -near.charge(atom));
  return { molecule, removed, marks: [{ text: `-${loss.name}`, atoms: [host] }] };
}

function easeOfLeaving(near: Surroundings, { host, root, charge }: LeavingGroup): number {
  let ease = near.piBonds(host) > 0 || !near.is(host, 'C') ? LEAVING_FROM.other : LEAVING_FROM.alkyl;
  if (near.oxo(host) > 0) ease = near.is(host, 'C') ? LEAVING_FROM.acyl : LEAVING_FROM.phosphorusOrSulfur;
  if (charge > 0) return ease + LEAVING_AS.amineFromOnium;
  if (near.is(root, 'H')) return ease + LEAVING_AS.hydrogen;
  if (near.is(root, 'C')) return ease + (near.oxo(root) > 0 ? LEAVING_AS.acyl : LEAVING_AS.hydrocarbon);
  return ease + (near.heavy(root, host).some((next) => near.oxo(next)) ? LEAVING_AS.acid : 0);
}

/** What the cation on `host` can become: itself, or a molecule with a new double bond or ring. */
function afterHeterolysis(cation: Change, host: number, root: number, ease: number): Departure {
  const near = new Surroundings(cation.molecule);
  const neutrals = [...eliminations(cation, host), ...cyclisations(cation, host)].sort((a, b) => b.score - a.score);
  const score = cationStability(near, host, root) - (near.oxo(host) > 0 ? 0 : CARBOCATION_BELOW_ACYLIUM);
  return {
    atoms: [root, host],
    ease,
    neutrals: neutrals.slice(0, ROUTES_PER_GROUP),
    cation: { change: cation, score },
  };
}

/** The group leaves with a hydrogen, as a hydroxyl does as water. An onium group needs none. */
function heterolyses(near: Surroundings, loss: Group): Departure[] {
  const elements = loss.elements;
  const lessHydrogen = elements.includes('H') ? groupsOf(near, elements.toSpliced(elements.indexOf('H'), 1)) : [];
  const groups = [
    ...lessHydrogen.filter(({ charge }) => charge === 0),
    ...groupsOf(near, elements).filter(({ charge }) => charge === 1),
  ];
  return groups
    .filter(
      ({ host, root }) =>
        near.charge(host) === 0 && (near.is(host, 'C') || near.oxo(host) > 0 || near.heavy(root).length === 1),
    )
    .map((group) => {
      const change = without(near, group.atoms, group.host, loss);
      const cation = { ...change, molecule: shiftCharge(change.molecule, group.host, 1) };
      return {
        ...afterHeterolysis(cation, group.host, group.root, easeOfLeaving(near, group)),
        tookCharge: group.charge > 0,
      };
    });
}

/** A carbonyl oxygen leaves as water, or an imine as ammonia, with hydrogens from nearby, as through the enol. */
function enolLosses(near: Surroundings, loss: Group): Departure[] {
  const symbol = { H2O: 'O', NH3: 'N' }[loss.name];
  const canLeave = (atom: number) =>
    near.piBonds(atom) === 1 &&
    near.heavy(atom).length === 1 &&
    near.hydrogens(atom).length === Number(symbol === 'N') &&
    !near.molecule.isotopes?.[atom];
  return near.atoms
    .filter((atom) => symbol && near.is(atom, symbol) && canLeave(atom))
    .flatMap((root) => {
      const host = near.partner(root)!;
      if (!near.is(host, 'C') || near.charge(host) !== 0) return [];
      const change = without(near, [root, ...near.hydrogens(root)], host, loss);
      const molecule = withHydrogenOn(shiftCharge(change.molecule, host, 1), host);
      const isKetone = !near.heavy(host, root).some((next) => near.isDonor(next));
      const ease = isKetone ? LEAVING_FROM.ketone : LEAVING_FROM.amideOrEster;
      return desaturations({ ...change, molecule }, host).map((cation) => afterHeterolysis(cation, host, root, ease));
    });
}

/** The group leaves a hydrogen behind, as a glucuronide, a sulfate and a carboxylic acid do. */
function replacements(near: Surroundings, loss: Group): Departure[] {
  const easeOn = (host: number) => {
    if (loss.name === 'CO2') return DECARBOXYLATION_PER_INDUCTION * near.induction(host);
    if (near.netCharge(host) > 0) return REPLACED_ON.onium;
    return near.is(host, 'C') ? REPLACED_ON.carbon : REPLACED_ON.heteroatom;
  };
  return groupsOf(near, [...loss.elements, 'H'])
    .filter(({ charge }) => charge === 0)
    .map(({ host, root, atoms }) => {
      const change = without(near, atoms, host, loss);
      const neutral = { change: { ...change, molecule: withHydrogenOn(change.molecule, host) }, score: 0 };
      return { atoms: [root, ...near.heavy(root, host)], ease: easeOn(host), neutrals: [neutral] };
    });
}

function extrusions(near: Surroundings, loss: Group): Departure[] {
  return linksOf(near, loss.elements).map(({ ends, atoms }) => {
    const { molecule, ...rest } = without(near, atoms, ends[0], loss);
    const joined: Molecule = { ...molecule, bonds: [...molecule.bonds, [...ends, 1]] };
    return {
      atoms: [atoms[0]!, ...atoms],
      ease: EXTRUSION,
      neutrals: [{ change: { ...rest, molecule: joined }, score: 0 }],
    };
  });
}

/** The molecule without this oxygen, and how many pairs of hydrogens must then go for the loss to be water. */
function deoxygenated(near: Surroundings, oxygen: number, loss: Group): { change: Change; pairs: number } | undefined {
  const [host, other] = near.heavy(oxygen);
  if (host === undefined || near.molecule.isotopes?.[oxygen] || near.hydrogens(oxygen).length > 0) return undefined;
  const change = without(near, [oxygen], host, loss);
  let { molecule } = change;
  if (other !== undefined) {
    if (near.adjacent[host]!.includes(other)) return undefined;
    molecule = { ...molecule, bonds: [...molecule.bonds, [host, other, 1]] };
  } else if (near.is(host, 'C') && near.charge(oxygen) === 0) {
    return { change: { ...change, molecule: withHydrogenOn(withHydrogenOn(molecule, host), host) }, pairs: 2 };
  } else if (near.charge(oxygen) < 0 && near.netCharge(oxygen) === 0) {
    molecule = shiftCharge(molecule, host, -1);
  } else if (near.charge(oxygen) !== 0) {
    return undefined;
  }
  return { change: { ...change, molecule }, pairs: 1 };
}

/** Ethers, sulfonamides and the like lose water only by rearranging. This gives an isomer of much the same shape. */
function rearrangements(near: Surroundings, loss: Group): Departure[] {
  const oxygens = loss.name === 'H2O' ? near.atoms.filter((atom) => near.is(atom, 'O')) : [];
  return oxygens.flatMap((oxygen): Departure[] => {
    const host = near.heavy(oxygen)[0]!;
    const stripped = deoxygenated(near, oxygen, loss);
    let change = stripped?.change;
    for (let pair = 0; change && pair < stripped!.pairs; pair++) change = dehydrogenated(change, host);
    return change ? [{ atoms: [oxygen, host], ease: REARRANGEMENT, neutrals: [{ change, score: 0 }] }] : [];
  });
}

function homolyses(near: Surroundings, loss: Group): Departure[] {
  return groupsOf(near, loss.elements)
    .filter(({ charge }) => charge === 0)
    .map(({ host, root, atoms }) => ({
      atoms: [root, host],
      ease: near.is(host, 'C') ? RADICAL_FROM.carbon : RADICAL_FROM.heteroatom,
      neutrals: [{ change: without(near, atoms, host, loss), score: 0 }],
    }));
}

/** The route with a proton on each of its most basic sites. */
function withProton({ change, score }: Route): Route[] {
  return protonationSites(change.molecule)
    .filter(({ atoms }) => !change.removed.includes(atoms[0]))
    .sort((a, b) => b.score - a.score)
    .slice(0, ROUTES_PER_GROUP)
    .map((base) => {
      const { molecule, marks } = base.apply();
      const ion = { molecule, removed: change.removed, marks: [...change.marks, ...marks] };
      return { change: ion, score: score + base.score - ACYLIUM };
    });
}

function outcomes({ neutrals, cation, tookCharge }: Departure, protonated: boolean): Route[] {
  if (!protonated && !tookCharge) return neutrals;
  const charged = [...(cation ? [cation] : []), ...neutrals.flatMap(withProton)];
  return protonated && tookCharge ? charged.flatMap(withProton) : charged;
}

/**
 * With `protonated`, a proton is added in the same step: the charge stays where the group left, or a double bond or a
 * ring forms there and the proton goes to the most basic site.
 */
export function lossSites(molecule: Molecule, loss: Group, protonated: boolean): Site[] {
  const near = new Surroundings(molecule);
  const simple = [heterolyses, enolLosses, replacements, extrusions, homolyses].flatMap((find) => find(near, loss));
  return (simple.length > 0 ? simple : rearrangements(near, loss)).flatMap((departure) =>
    outcomes(departure, protonated).map(({ change, score }) => ({
      atoms: departure.atoms,
      score: departure.ease + score,
      usual: departure.ease > USUAL_EASE,
      apply: () => change,
    })),
  );
}

/** In chemical ionisation, superoxide leaves an oxide in place of a halogen, most readily on an aromatic ring. */
export function substitutionSites(molecule: Molecule, halide: Group): Site[] {
  const near = new Surroundings(molecule);
  return near.atoms
    .filter((atom) => near.is(atom, halide.name) && !molecule.isotopes?.[atom] && near.heavy(atom).length === 1)
    .filter((atom) => near.is(near.heavy(atom)[0]!, 'C'))
    .map((atom) => {
      const host = near.heavy(atom)[0]!;
      const oxide = () => shiftCharge({ ...molecule, elements: molecule.elements.with(atom, 'O') }, atom, -1);
      return {
        atoms: [atom, host],
        score: (near.aromaticRing(host) ? REPLACED_ON.heteroatom : REPLACED_ON.carbon) + near.induction(host),
        usual: true,
        apply: () => ({ molecule: oxide(), removed: [], marks: [{ text: `-${halide.name}+O`, atoms: [atom] }] }),
      };
    });
}
