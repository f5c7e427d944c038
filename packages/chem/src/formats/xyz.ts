import { requireCoordinates } from '../geometry/update.ts';
import { checkAtomCount, LIMITS } from '../limits.ts';
import type { Molecule } from '../molecule.ts';
import {
  chargedBy,
  collectAtoms,
  lineError,
  oneLine,
  readCount,
  readElement,
  readNumber,
  readVector,
  splitLines,
  words,
  type Geometry,
} from './geometry.ts';
import { commentFor, withState } from './state.ts';

/** Larger values are masses, atom types or the like. */
const LARGEST_PARTIAL_CHARGE = 4;

/** Extended XYZ names its columns in the comment: Properties=species:S:1:pos:R:3:charge:R:1. */
function namedChargeColumn(properties: string): number | undefined {
  let column = 0;
  for (const [, name, width] of properties.matchAll(/(\w+):[SRIL]:(\d+)/gi)) {
    if (/charges?$|^q$/i.test(name!)) return column;
    column += Number(width);
  }
  return undefined;
}

/** MassCCS writes partial charges in a fifth column, with nothing to say so. `first` is the index of the first row. */
function chargesOf(
  rows: string[][],
  title: string,
  first: number,
): Pick<Geometry, 'partialCharges' | 'charge' | 'notes'> {
  const properties = /\bProperties=(\S+)/i.exec(title)?.[1];
  const read = (column: number) =>
    rows.map((row, offset) => readNumber(row[column], first + offset, 'a partial charge'));
  if (properties) {
    const column = namedChargeColumn(properties);
    return column !== undefined && read(column).some(Boolean) ? chargedBy(read(column)) : {};
  }
  const hasNumber = (row: string[]) => row.length === 5 && /^[+\u2212-]?[.,]?\d/.test(row[4]!);
  if (rows.filter(hasNumber).length <= rows.length / 2) return {};
  const values = read(4);
  if (!values.some(Boolean)) return {};
  const areFractions = rows.some((row) => /[.,]/.test(row[4]!));
  return areFractions && values.every((value) => Math.abs(value) <= LARGEST_PARTIAL_CHARGE)
    ? { ...chargedBy(values), notes: ['the fifth column is taken for partial charges'] }
    : { notes: ['the fifth column does not look like partial charges, and is left out'] };
}

/** A comment may state the charge, as in `charge=-1`, and the spin, isotopes and energy. */
export function* xyzFrames(text: string): Generator<Geometry> {
  const lines = splitLines(text.trimEnd());
  for (let at = 0; at < lines.length;) {
    if (lines[at]!.trim() === '' && lines.length > 1) {
      at++;
      continue;
    }
    const count = readCount(lines[at], at, 'the number of atoms');
    checkAtomCount(count, LIMITS.geometryAtoms);
    const body = lines.slice(at + 2, at + 2 + count);
    if (body.length < count) throw lineError(at, `Expected ${count} atoms, but the file ends after ${body.length}.`);
    const rows = body.map(words);
    const atoms = rows.map(([symbol, ...position], offset) => {
      return { ...readElement(symbol, at + 2 + offset), position: readVector(position, at + 2 + offset) };
    });
    const title = lines[at + 1]!.trim();
    yield withState({ title, line: at + 1, ...collectAtoms(atoms), ...chargesOf(rows, title, at + 2) }, title);
    at += 2 + count;
  }
}

/** Every frame. */
export function readXyz(text: string): Geometry[] {
  return [...xyzFrames(text)];
}

/** One frame. Isotope labels go in the comment, because most programs refuse D and T. */
export function writeXyz(molecule: Molecule, comment = commentFor(molecule)): string {
  const atoms = requireCoordinates(molecule).map(
    (position, atom) =>
      molecule.elements[atom]!.padEnd(2) + position.map((x) => ` ${x.toFixed(8).padStart(15)}`).join(''),
  );
  return [atoms.length, oneLine(comment), ...atoms, ''].join('\n');
}
