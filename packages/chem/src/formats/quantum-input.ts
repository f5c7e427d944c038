// The input files of Gaussian and ORCA, where they hold Cartesian coordinates.
import { InputError } from '@ccsflow/base';
import { quoted } from '../quoted.ts';
import { scale } from '../vector.ts';
import { checkAtomCount, LIMITS } from '../limits.ts';
import { ANGSTROM_PER_BOHR } from '../units.ts';
import { collectAtoms, lineError, readElement, readVector, splitLines, words, type Geometry } from './geometry.ts';

/** The route, the title, and the charge and multiplicity. */
export const GAUSSIAN_START = /^([ \t]*[%!].*\n|\n)*[ \t]*#.*\n(.+\n)*\n(.+\n)+\n[ \t]*[+-]?\d+[ ,]+\d/;
const GAUSSIAN_STATE = /^[ \t]*([+-]?\d+)[ \t,]+([1-9])(?:[ \t,]+[+-]?\d+)*[ \t]*$/;
export const ORCA_STATE = /^[ \t]*\*[ \t]*xyz[ \t]+([+-]?\d+)[ \t]+([1-9])/im;

/** An atom may carry options, as in C(Iso=13) and C-CT--0.1, and a flag that freezes it. */
function readAtom(line: string, index: number, unit: number) {
  const isotope = /\biso=(\d+)/i.exec(line)?.[1];
  const [label = '', ...fields] = words(line.replace(/\([^)]*\)/, '').replaceAll(',', ' '));
  const position =
    fields.length > 3 && /^(0|-1)$/.test(fields[0]!) && fields[3]!.includes('.') ? fields.slice(1) : fields;
  if (position.length < 3) {
    throw lineError(index, `Expected an element and three coordinates, got ${quoted(line)}. A Z-matrix is not read.`);
  }
  return {
    ...readElement(label.split('-')[0], index),
    ...(isotope && { isotope: Number(isotope) }),
    position: scale(readVector(position, index), unit),
  };
}

function readAtoms(
  lines: string[],
  rows: number[],
  unit: number,
): Pick<Geometry, 'elements' | 'coordinates' | 'isotopes'> {
  if (rows.length === 0) throw new InputError('It lists no atoms.');
  checkAtomCount(rows.length, LIMITS.geometryAtoms);
  return collectAtoms(rows.map((index) => readAtom(lines[index]!, index, unit)));
}

/** Empty lines part the route, the title and the molecule. Only the first job of a file is read. */
export function readGaussianInput(text: string): Geometry[] {
  const lines = splitLines(text);
  const sections: number[][] = [[]];
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '') sections.push([]);
    else if (!line.trimStart().startsWith('!')) sections.at(-1)!.push(index);
  }
  const [route = [], title = [], [state, ...rows] = []] = sections.filter((section) => section.length > 0);
  const [, charge, multiplicity] = GAUSSIAN_STATE.exec(lines[state ?? -1] ?? '') ?? [];
  if (state === undefined || charge === undefined) {
    throw new InputError("Expected Gaussian's route, title, charge and multiplicity, and then the atoms.");
  }
  const inBohr = route.some((index) => /\bunits?[ =(]+[\w,]*\b(au|bohrs?)\b/i.test(lines[index]!));
  return [
    {
      title: lines[title[0]!]!.trim().replace(/^Title Card Required$/i, ''),
      line: state + 1,
      ...readAtoms(lines, rows, inBohr ? ANGSTROM_PER_BOHR : 1),
      charge: Number(charge),
      multiplicity: Number(multiplicity),
    },
  ];
}

export function readOrcaInput(text: string): Geometry[] {
  const lines = splitLines(text).map((line) => line.replace(/#.*/, ''));
  const state = lines.findIndex((line) => ORCA_STATE.test(line));
  const end = lines.findIndex((line, index) => index > state && line.trim() === '*');
  if (state < 0 || end < 0) throw new InputError('Expected the atoms between "* xyz CHARGE MULTIPLICITY" and "*".');
  const [, charge, multiplicity] = ORCA_STATE.exec(lines[state]!)!;
  const rows = [...lines.keys()].slice(state + 1, end).filter((index) => lines[index]!.trim() !== '');
  const inBohr = lines.some((line) => /^\s*!.*\bbohrs\b/i.test(line));
  const atoms = readAtoms(lines, rows, inBohr ? ANGSTROM_PER_BOHR : 1);
  return [{ title: '', line: state + 1, ...atoms, charge: Number(charge), multiplicity: Number(multiplicity) }];
}
