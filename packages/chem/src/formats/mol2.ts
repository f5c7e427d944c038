import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { lowestMultiplicity } from '../composition.ts';
import { withStereoFromGeometry } from '../geometry/bonds.ts';
import type { Bond } from '../graph/graph.ts';
import { lewisStructure } from '../graph/lewis.ts';
import { normaliseValences } from '../graph/valence.ts';
import { checkAtomCount, NOT_A_COMPOUND } from '../limits.ts';
import type { Molecule } from '../molecule.ts';
import { quoted } from '../quoted.ts';
import type { ConnectionTable } from './connection-table.ts';
import { checkBonds, geometryFromTable, moleculeFromTable } from './from-table.ts';
import {
  lineError,
  readCount,
  readElement,
  readNumber,
  readVector,
  splitLines,
  words,
  type Geometry,
} from './geometry.ts';
import { lacksHydrogens, oddAtom, withRealCoordinates } from './perceive.ts';
import { readRecord, structure, withFileCharges, type StructureRecord } from './record.ts';

const ORDERS = new Map<string, 1 | 2 | 3 | 'aromatic'>([
  ['1', 1],
  ['2', 2],
  ['3', 3],
  ['am', 1],
  ['ar', 'aromatic'],
]);
const LIKELY_CHARGES = [0, -1, 1, -2, 2, -3, 3, -4, 4];

/** Force fields such as GAFF write their own types, in lower case; then the atom's name tells the element. */
function symbolOf(name: string, type: string, index: number): string {
  if (/^(Any|Hal|Het|Hev)$/.test(type)) throw lineError(index, NOT_A_COMPOUND);
  if (/^[A-Z]/.test(type)) return type.split('.')[0]!;
  return /^(cl|br)$/.test(type) ? type : name[0]!;
}

function readTable(lines: string[], start: number, end: number): ConnectionTable & { charge: number } {
  const table: ConnectionTable = { atoms: [], bonds: [] };
  const numbers = new Map<string | undefined, number | 'dummy'>();
  const rows: Record<string, number> = { ATOM: 0, BOND: 0 };
  let charge = 0;
  let section = '';
  for (let index = start; index < end; index++) {
    const fields = words(lines[index]);
    if (fields.length === 0 || fields[0]!.startsWith('#')) continue;
    if (fields[0]!.startsWith('@<')) {
      section = fields[0]!.replace(/^@<TRIPOS>/i, '').toUpperCase();
      continue;
    }
    if (section === 'ATOM' || section === 'BOND') rows[section]!++;
    if (section === 'ATOM') {
      const position = readVector(fields.slice(2), index);
      const type = fields[5] ?? '';
      const isDummy = /^(LP|Du)/.test(type);
      numbers.set(fields[0], isDummy ? 'dummy' : table.atoms.length);
      if (isDummy) continue;
      const partialCharge = fields[8] === undefined ? 0 : readNumber(fields[8], index, 'a partial charge');
      const atom = {
        partialCharge,
        ...readElement(symbolOf(fields[1]!, type, index), index),
        position,
        charge: Number(type === 'N.4'),
      };
      checkAtomCount(table.atoms.push(atom));
      charge += partialCharge;
    } else if (section === 'BOND') {
      const [from = -1, to = -1] = [numbers.get(fields[1]), numbers.get(fields[2])];
      if (from === 'dummy' || to === 'dummy' || fields[3] === 'nc') continue;
      const order = ORDERS.get(fields[3]?.toLowerCase() ?? '');
      if (!order) throw lineError(index, `Expected a bond type of 1, 2, 3, am or ar, got ${quoted(fields[3])}.`);
      table.bonds.push({ from, to, order, index });
    }
  }
  const countsAt = [start + 2, start + 1].find((index) => /^\s*\d+(\s+\d+)*\s*$/.test(lines[index] ?? '')) ?? start + 2;
  const [atoms, bonds = rows.BOND] = words(lines[countsAt]);
  if (readCount(atoms, countsAt, 'the number of atoms') !== rows.ATOM || Number(bonds) !== rows.BOND) {
    throw lineError(countsAt, `Expected ${atoms} atoms and ${bonds} bonds, got ${rows.ATOM} and ${rows.BOND}.`);
  }
  return { ...table, charge: Math.round(charge) + 0 };
}

/** MOL2 has no formal charges, and its "ar" covers carboxylates too. With all hydrogens there, both can be derived. */
function moleculeOf(table: ConnectionTable & { charge: number }, stated: number | undefined): Molecule {
  checkBonds(table);
  const elements = table.atoms.map(({ symbol }) => symbol);
  const links = table.bonds.map(({ from, to }): Bond => [from, to, 1]);
  if (links.length === 0 && elements.length > 1) throw new InputError('It lists no bonds.');
  if (lacksHydrogens(elements, links) || elements.length === 0) return moleculeFromTable(table);
  const coordinates = table.atoms.map(({ position }) => position);
  const isotopes = table.atoms.map(({ isotope }) => isotope);
  const withCharge = (charge: number): Molecule => ({
    elements,
    ...lewisStructure({ elements, bonds: links }, charge),
    charge,
    multiplicity: lowestMultiplicity(elements, charge),
    isotopes,
    coordinates,
  });
  const candidates = (stated === undefined ? [table.charge, ...LIKELY_CHARGES] : [table.charge || stated]).map(
    withCharge,
  );
  const ordinary = candidates.filter((form) => oddAtom(form) === undefined && sum(form.formalCharges) === form.charge);
  // An oxonium or iminium made up to balance the total is less likely than the same atoms with fewer charges.
  const charges = ({ formalCharges }: Molecule) => sum(formalCharges.map(Math.abs));
  const [best = stated === undefined ? undefined : candidates[0]] = ordinary.sort((a, b) => charges(a) - charges(b));
  if (!best) throw new InputError('Its bonds fit no ordinary molecule. Add any missing hydrogens, or give --charge.');
  return withRealCoordinates(withStereoFromGeometry(normaliseValences(best)));
}

function mol2Entries(text: string) {
  const lines = splitLines(text);
  const starts = [...lines.keys()].filter((index) => /^\s*@<TRIPOS>MOLECULE/i.test(lines[index]!));
  if (starts.length === 0) throw new InputError('There is no @<TRIPOS>MOLECULE record.');
  return starts.map((start, record) => ({
    line: start + 1,
    name: lines[start + 1]?.trim().replace(/^\*+$/, ''),
    table: () => readTable(lines, start, starts[record + 1] ?? lines.length),
  }));
}

export function readMol2(text: string, charge?: number): StructureRecord[] {
  return mol2Entries(text).map((entry) =>
    readRecord(entry, () => {
      const table = entry.table();
      const { molecule } = structure(moleculeOf(table, charge));
      return { molecule: withFileCharges(molecule, geometryFromTable(table, '', entry.line)) };
    }),
  );
}

/** MOL2 has no formal charges, so without partial ones the total is not known. */
export function mol2Geometries(text: string): Geometry[] {
  return mol2Entries(text).map(({ table, name = '', line }) => {
    const { charge, ...geometry } = geometryFromTable(table(), name, line);
    return geometry.partialCharges ? { ...geometry, charge } : geometry;
  });
}
