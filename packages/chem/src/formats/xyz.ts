import { requireCoordinates } from '../geometry/update.ts';
import { checkAtomCount, LIMITS } from '../limits.ts';
import type { Molecule } from '../molecule.ts';
import {
  collectAtoms,
  lineError,
  oneLine,
  readCount,
  readElement,
  readVector,
  splitLines,
  words,
  type Geometry,
} from './geometry.ts';

/** A comment may state the charge, as in `charge=-1`. */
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
    const atoms = body.map((line, offset) => {
      const [symbol, ...position] = words(line);
      return { ...readElement(symbol, at + 2 + offset), position: readVector(position, at + 2 + offset) };
    });
    const title = lines[at + 1]!.trim();
    const charge = /\b(?:charge|chrg) ?[=:] ?([+-]?\d+)(?:\.0*)?(?![\d.])/i.exec(title)?.[1];
    yield { title, line: at + 1, ...collectAtoms(atoms), ...(charge && { charge: Number(charge) }) };
    at += 2 + count;
  }
}

/** Every frame. */
export function readXyz(text: string): Geometry[] {
  return [...xyzFrames(text)];
}

/** One frame. Isotope labels are not written, because most programs refuse D and T. */
export function writeXyz(molecule: Molecule, comment = `charge=${molecule.charge}`): string {
  const atoms = requireCoordinates(molecule).map(
    (position, atom) =>
      molecule.elements[atom]!.padEnd(2) + position.map((x) => ` ${x.toFixed(8).padStart(15)}`).join(''),
  );
  return [atoms.length, oneLine(comment), ...atoms, ''].join('\n');
}
