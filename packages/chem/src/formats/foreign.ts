// A list of SMILES has no mark of its own, and lines of many other files start with one: C, CO, I, SCF.
import { InputError } from '@ccsflow/base';
import { findElement } from '../elements.ts';
import { looksLikeLipid } from '../lipids/parse.ts';
import { splitLines, words } from './geometry.ts';

const FOREIGN_FORMATS: [name: string, mark: RegExp][] = [
  ['a Gaussian log', /Entering Gaussian System|^ Gaussian, Inc\.|^ +(Standard|Input) orientation:/m],
  ['a Gaussian checkpoint file', /^Number of atoms +I +\d/m],
  ['an ORCA output', /\* O {3}R {3}C {3}A \*|^CARTESIAN COORDINATES \(ANGSTROEM\)/m],
  ['an output of xtb or CREST', /\| +(x T B|C R E S T) +\|/],
  ['an output of MOBCAL', /average TM cross section/],
  ['a CIF file of a crystal', /^[ \t]*_(atom_site|cell|chemical)[._]/m],
  ['a Turbomole file', /^\$coord\b/m],
  ['a Molden file', /^ *\[Molden Format\]/im],
  ['a Maestro file', /s_m_m2io_version/],
  ['a reaction file', /^\$(RXN|RDFILE)\b/],
  ['an MGF file of spectra', /^BEGIN IONS/m],
  ['XML or HTML, such as CML or CDXML', /^\s*<[?!a-z]/i],
  ['JSON', /^\s*(\[\s*)?\{\s*"/],
  ['a PDF', /^%PDF/],
  ['an RTF document', /^\{\\rtf/],
];

const SAMPLED_CHARACTERS = 100_000;
const LETTER_OUTSIDE_SMILES = /[^\P{L}BCNOPSFIbcnops]/u;

/** The name of a format that is known and not read, such as "a PDF". */
export function foreignFormat(text: string): string | undefined {
  const head = text.slice(0, SAMPLED_CHARACTERS);
  return FOREIGN_FORMATS.find(([, mark]) => mark.test(head))?.[0];
}

/** As in a table of coordinates or a Z-matrix. */
function isAtomLine(line: string): boolean {
  const [label = '', ...fields] = words(line.replaceAll(',', ' '));
  const isNumber = (field: string | undefined) => /^[+-]?\d*\.?\d+\.?$/.test(field ?? '');
  return findElement(label.replace(/\d+$/, '')) !== undefined && fields.length >= 2 && isNumber(fields[0]);
}

/** A lone word counts, since a list may hold a name or a CAS number in place of a structure. */
function couldBeListed(line: string): boolean {
  const [first = '', ...rest] = words(line);
  if (rest.length === 0 || /^(InChI=|peptide:|smiles:)/i.test(first) || looksLikeLipid(line.split('\t')[0]!))
    return true;
  return /[a-z]/i.test(first) && !LETTER_OUTSIDE_SMILES.test(first.replace(/\[[^[\]]*\]|Cl|Br/g, ''));
}

/** Throws an InputError for a text that is no list of structures. `stated` is for one that is called a list. */
export function checkIsList(text: string, stated: boolean): void {
  const head = text.slice(0, SAMPLED_CHARACTERS);
  const advice = 'Save the structure as XYZ, SDF, MOL2 or PDB, or give its SMILES.';
  const name = foreignFormat(head);
  if (name) throw new InputError(`The file is ${name}, which is not read. ${advice}`);
  const lines = splitLines(head).filter((line) => !/^\s*(#|$|smiles\b(?!:\S))/i.test(line));
  const atoms = lines.filter(isAtomLine).length;
  if (atoms >= 2 && atoms >= lines.length / 3) {
    throw new InputError(`The file lists atoms in a format that is not read. ${advice}`);
  }
  if (!stated && lines.length > 1 && lines.filter(couldBeListed).length < lines.length / 2) {
    throw new InputError(
      'The file is in no known format: most of its lines do not start with a SMILES. If it is a list of SMILES, call it NAME.smi.',
    );
  }
}
