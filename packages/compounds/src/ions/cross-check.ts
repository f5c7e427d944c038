// Most misreadings of a row, and most mistakes in one, contradict something else in it.
import { orError } from '@ccsflow/base';
import { monoisotopicMass, parseAdduct, type Adduct } from '@ccsflow/chem';
import type { Stated } from '../read/stated.ts';
import { unshownAlteration } from './alterations.ts';
import { readFormula } from './formula.ts';
import {
  agrees,
  agreesClosely,
  isMispicked,
  isotopicPeaks,
  massOf,
  mzOf,
  saltMasses,
  usualAdducts,
  type Mass,
} from './masses.ts';
import type { Parent, Parents } from './parents.ts';

/** A row's structure as it was read. */
export interface Checked {
  parent: Parent;
  name: string;
  /** Or its InChI. */
  smiles: string;
  /** Those that it is to have. */
  ions: { adduct: string; mz: number }[];
  /** Whether the row itself names its one adduct, so that an m/z is expected to be of that. */
  isOneIon: boolean;
  /** A lipid's or a peptide's is no salt, and a lipid's leaves open what a key would say. */
  shorthand: Parents['shorthand'];
  inchikeyOf?: ((molecule: { smiles: string; formula: string }) => string) | undefined;
}

/** A contradiction, or else what had to be allowed for. */
export interface Finding {
  error?: string;
  note?: string;
}

const OF_SALT = { note: "its formula or mass is a salt's or a hydrate's" };

/** Compares a structure with its row's m/z, mass, formula, InChIKey and name. */
export function crossCheck(checked: Checked, stated: Stated): Finding[] {
  const { mz, mass, unread, formula, inchikey } = stated;
  const ofMz = mz === undefined ? undefined : checkMz(checked, mz);
  const ofFormula = formula === undefined ? {} : checkFormula(checked, formula);
  const findings = [
    ofMz ?? {},
    ofFormula,
    mass === undefined ? {} : checkMass(checked, mass, ofFormula === OF_SALT),
    checkWords(checked, stated, ofMz),
    unread === undefined ? {} : { note: `its mass was not checked, because ${unread}` },
  ];
  // The key is then the salt's too, of which the structure says nothing.
  const isSalt = findings.includes(OF_SALT);
  return [...findings, inchikey === undefined || isSalt || checked.shorthand ? {} : checkInchikey(checked, inchikey)];
}

/** An m/z that is the structure's settles which of the two is meant. */
function checkWords({ parent, name }: Checked, stated: Stated, ofMz: Finding | undefined): Finding {
  const unshown = unshownAlteration(parent, name, stated);
  if (!unshown) return {};
  if (!ofMz || ofMz.error) return { error: unshown };
  return { note: 'its structure was used as it is, without a further label or derivatisation, since its m/z agrees' };
}

function differs(what: string, stated: string | number, own: string, flag: string): Finding {
  return { error: `its ${what} is ${stated}, but its structure gives ${own} (${flag} "" sets the column aside)` };
}

/** The molecule and the salt that it was written as, each also without its isotope labels, which formulas often omit. */
function neutralMasses({ molecule, written }: Parent): Mass[] {
  const graphs = written ? [molecule.graph, written.graph] : [molecule.graph];
  return graphs.flatMap((graph) => (graph.isotopes ? [graph, { elements: graph.elements }] : [graph])).map(massOf);
}

/** The commonest adduct that has this m/z. */
export function adductWithMz({ molecule, written }: Parent, mz: number, test = agrees): Adduct | undefined {
  const graphs = written ? [molecule.graph, written.graph] : [molecule.graph];
  return usualAdducts().find((adduct) => graphs.some((graph) => test(mz, mzOf(graph, adduct))));
}

function checkMz({ parent, ions, isOneIon, shorthand }: Checked, stated: number): Finding {
  if (ions.some(({ mz }) => agrees(stated, { exact: mz, average: mz }))) return {};
  const { graph, formula } = parent.molecule;
  const isOwn = ions.some(({ adduct: name, mz: exact }) => {
    const adduct = parseAdduct(name);
    const mz = mzOf(graph, adduct, exact);
    if (shorthand === 'peptide' && isMispicked(stated, mz, adduct.charge)) return true;
    return [mz, ...isotopicPeaks(graph, mz, adduct.charge)].some((peak) => agrees(stated, peak));
  });
  if (isOwn) return {};
  const test = isOneIon ? agreesClosely : agrees;
  const found = adductWithMz(parent, stated, test);
  // From [M+H]+ to [M-H]- is the mass of a double bond, which is the commonest slip in a lipid's name.
  const isSlip = shorthand === 'lipid' && isOneIon && found && found.charge * parseAdduct(ions[0]!.adduct).charge < 0;
  const isNeutral = neutralMasses(parent).some((mass) => test(stated, mass));
  const other = isNeutral ? 'the neutral molecule' : !isSlip && found?.name;
  if (other) return isOneIon ? { note: `its m/z of ${stated} is that of ${other}` } : {};
  const own = ions.map(({ adduct, mz }) => `${mz.toFixed(4)} for ${adduct}`);
  return differs('m/z', stated, `${own.join(' or ')} of ${formula}`, '--mz-column');
}

/** A formula or a mass may be the ion's, or have a proton more or less, as that of a charged form has. */
function formsOf({ parent, ions }: Checked): Mass[] {
  const { graph } = parent.molecule;
  const hydrogen = massOf({ elements: ['H'] });
  const protons = Math.max(1, Math.abs(graph.charge), Math.abs(parent.protons));
  const shifts = Array.from({ length: 2 * protons + 1 }, (_, at) => at - protons);
  const charged = neutralMasses(parent).flatMap(({ exact, average }) =>
    shifts.map((count) => ({ exact: exact + count * hydrogen.exact, average: average + count * hydrogen.average })),
  );
  const adducts = ions.map(({ adduct, mz }) => {
    const parsed = parseAdduct(adduct);
    const { exact, average } = mzOf(graph, parsed, mz);
    return { exact: exact * Math.abs(parsed.charge), average: average * Math.abs(parsed.charge) };
  });
  return [...charged, ...adducts];
}

function checkFormula(checked: Checked, stated: string): Finding {
  const { formula, graph } = checked.parent.molecule;
  const atoms = stated === formula ? undefined : readFormula(stated);
  const mass = atoms && orError(() => monoisotopicMass(atoms));
  if (typeof mass !== 'number') return {};
  // The margin is for the electrons of an ion.
  const isSame = ({ exact }: Mass): boolean => Math.abs(exact - mass) < 0.003;
  if (formsOf(checked).some(isSame)) return {};
  return !checked.shorthand && saltMasses(massOf(graph)).some(({ exact }) => Math.abs(exact - mass) < 1e-4)
    ? OF_SALT
    : differs('formula', stated, formula, '--formula-column');
}

function checkMass(checked: Checked, stated: number, isKnownSalt: boolean): Finding {
  const { graph, formula } = checked.parent.molecule;
  const own = massOf(graph);
  if (agrees(stated, own) || formsOf(checked).some((mass) => agrees(stated, mass))) return {};
  if (isotopicPeaks(graph, own, 1).some((peak) => agrees(stated, peak))) return {};
  // Many tables head their m/z "Mass".
  if (checked.ions.some(({ mz }) => agrees(stated, { exact: mz, average: mz }))) return {};
  if (adductWithMz(checked.parent, stated, agreesClosely)) return {};
  // There are so many salts that one of them would fit any rough number.
  const isSalt = ({ exact, average }: Mass): boolean =>
    Math.abs(stated - average) < 0.02 || Math.abs(stated - exact) < 0.001;
  if (!checked.shorthand && saltMasses(own, { commonOnly: !isKnownSalt }).some(isSalt)) return OF_SALT;
  return differs('mass', stated, `${own.exact.toFixed(4)} for ${formula}`, '--mass-column');
}

/** The second block of a key without stereochemistry or isotopes. */
const FLAT = 'UHFFFAOYSA';

function checkInchikey({ parent, smiles, inchikeyOf }: Checked, cell: string): Finding {
  const [stated, skeleton, stereo = FLAT] = /\b([A-Z]{14})(?:-([A-Z]{8}SA)-[A-Z])?\b/.exec(cell.toUpperCase()) ?? [];
  const own = skeleton && inchikeyOf?.({ smiles, formula: parent.molecule.formula });
  if (!own) return {};
  if (own.startsWith(skeleton)) {
    const isOtherIsomer = stereo !== FLAT && !own.includes(FLAT) && !own.includes(stereo);
    return isOtherIsomer ? { note: 'its InChIKey has other stereochemistry than its structure, which was used' } : {};
  }
  if ([parent.molecule, parent.written].some((form) => form && inchikeyOf!(form).startsWith(skeleton))) return {};
  return differs('InChIKey', stated!, own, '--inchikey-column');
}
