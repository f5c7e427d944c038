import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { findElement } from '../elements.ts';
import { requireCoordinates } from '../geometry/update.ts';
import { neighbours } from '../graph/graph.ts';
import { withChargeOnAtoms } from '../graph/radical-ion.ts';
import { checkAtomCount, LIMITS } from '../limits.ts';
import type { Molecule, Vector } from '../molecule.ts';
import { quoted } from '../quoted.ts';
import {
  chargedBy,
  collectAtoms,
  lineError,
  oneLine,
  readElement,
  readNumber,
  readVector,
  splitLines,
  words,
  type Geometry,
} from './geometry.ts';
import { commentFor, withState } from './state.ts';

export interface AtomRecord {
  symbol: string;
  isotope: number;
  position: Vector;
  residue: string;
  /** Formal in a PDB file, partial in a PQR file. */
  charge: number;
  alternative?: { residueId: string; label: string };
}

const COORDINATES = /(\d\.\d{3}[ -]+\d*){2}\d\.\d{3}\b/;
const OTHER_NUMERIC_RECORDS = /^(REMARK|CRYST1|SIGATM|USER|HEADER|AUTHOR|JRNL|TER|#)/;
const WATERS = new Set(['HOH', 'WAT', 'DOD', 'H2O', 'SOL', 'TIP', 'TIP3']);

/** CA is an α carbon in a residue, and calcium only where the residue is CA itself. */
function elementInName(name: string, residue: string, hetero: boolean): string {
  const letters = /[a-z]+/i.exec(name)?.[0].toUpperCase() ?? name;
  const two = letters.slice(0, 2);
  const isIon = letters === residue.replace(/[^a-z]/gi, '').toUpperCase();
  const unmistakable = /^(CL|BR|FE|ZN|MG|MN|CU|LI|SI)$/.test(two) || (two === 'SE' && (hetero || letters === two));
  return (isIon || unmistakable) && findElement(two) ? two : letters[0]!;
}

function readPdbAtom(line: string, index: number): AtomRecord {
  const residue = line.slice(17, 21).trim();
  const stated = line.slice(76, 78).trim();
  const symbol = /^[a-z]+$/i.test(stated) ? stated : elementInName(line.slice(12, 16), residue, line[0] === 'H');
  const charge = /^(?:(\d)([+-])|([+-]\d))/.exec(line.slice(78, 80));
  if (line.length < 54) throw lineError(index, 'The atom record ends before its coordinates do, in column 54.');
  return {
    ...readElement(symbol, index),
    position: readVector([line.slice(30, 38), line.slice(38, 46), line.slice(46, 54)], index),
    residue,
    charge: charge ? Number(charge[3] ?? charge[2]! + charge[1]!) : 0,
    ...(line[16] !== ' ' && { alternative: { residueId: line.slice(21, 27), label: line[16]! } }),
  };
}

/** Fields are separated by spaces, except that a negative number may touch the one before. */
function readPqrAtom(line: string, index: number): AtomRecord {
  const fields = words(line.replace(/^(HETATM|ATOM)/, '$1 ').replace(/(\d)-(?=\d*\.\d)/g, '$1 -'));
  const stated = /^[a-z]{1,2}$/i.test(fields.at(-1)!) ? fields.pop() : undefined;
  if (fields.length < 9) throw lineError(index, 'Expected an atom with its coordinates, charge and radius.');
  const [record, , name, residue] = fields as [string, string, string, string];
  const numbers = fields.slice(-5);
  // If a field is missing, the residue's number would pass for x, and its name or chain would stand before it.
  const followsResidueNumber = fields.length >= 10 && /^[A-Za-z]?-?\d+[A-Za-z]?$/.test(fields.at(-6)!);
  if (!followsResidueNumber && !numbers.slice(0, 3).every((number) => /[.,]/.test(number))) {
    throw lineError(index, 'Expected three coordinates, a charge and a radius at the end of the line.');
  }
  return {
    ...readElement(stated ?? elementInName(name, residue, record === 'HETATM'), index),
    position: readVector(numbers, index),
    residue,
    charge: readNumber(numbers[3], index, 'a partial charge'),
  };
}

function withoutAlternativesAndWater(atoms: AtomRecord[]): AtomRecord[] {
  const firstLabels = new Map<string, string>();
  const chosen = atoms.filter(({ alternative }) => {
    if (!alternative) return true;
    if (!firstLabels.has(alternative.residueId)) firstLabels.set(alternative.residueId, alternative.label);
    return firstLabels.get(alternative.residueId) === alternative.label;
  });
  const dry = chosen.filter(({ residue }) => !WATERS.has(residue));
  return dry.length > 0 ? dry : chosen;
}

export interface Model {
  title: string;
  line: number;
  atoms: AtomRecord[];
  /** A remark that gives the charge, spin or isotopes. */
  state?: string;
}

function readModels(text: string, readAtom: typeof readPdbAtom): Model[] {
  const models: Model[] = [];
  let title = '';
  let state: string | undefined;
  let open = false;
  for (const [index, line] of splitLines(text).entries()) {
    if (/^(MODEL|END)/.test(line)) open = false;
    else if (/^REMARK +\d* *(charge|multiplicity|isotopes)=/.test(line)) state = line;
    else if (/^(COMPND|TITLE)/.test(line)) title = /^.{6} +(?!NULL|MOL_ID|\d+ )(\S.*)/.exec(line)?.[1]!.trim() ?? title;
    else if (/^(ATOM[\s\d]|HETATM)/.test(line)) {
      if (!open) models.push({ title, line: index + 1, atoms: [], state });
      state = undefined;
      open = true;
      checkAtomCount(models.at(-1)!.atoms.push(readAtom(line, index)), LIMITS.geometryAtoms);
    } else if (!OTHER_NUMERIC_RECORDS.test(line) && COORDINATES.test(line.slice(0, 200))) {
      // Skipping it like other unknown records would quietly lose an atom.
      throw lineError(index, `Expected a line with coordinates to start with ATOM or HETATM, got ${quoted(line)}.`);
    }
  }
  if (models.length === 0) throw new InputError('There are no ATOM or HETATM records.');
  return models;
}

/** Without water, and with the first of any alternative locations. */
export function geometryOfModel({ atoms: all, state = '', ...place }: Model, kind: 'formal' | 'partial'): Geometry {
  const atoms = withoutAlternativesAndWater(all);
  const charges = atoms.map(({ charge }) => charge);
  const stated = kind === 'partial' ? chargedBy(charges) : charges.some(Boolean) && { charge: sum(charges) };
  return withState({ ...place, ...collectAtoms(atoms), ...stated }, state);
}

export function readPdb(text: string): Geometry[] {
  return readModels(text, readPdbAtom).map((model) => geometryOfModel(model, 'formal'));
}

export function readPqr(text: string): Geometry[] {
  return readModels(text, readPqrAtom).map((model) => geometryOfModel(model, 'partial'));
}

/** One structure, ending in END. */
export function writePdb(given: Molecule, name = ''): string {
  const molecule = withChargeOnAtoms(given);
  const isOnlyDeuterated = molecule.isotopes?.every((mass) => mass === 0 || mass === 2);
  const state = commentFor(molecule, '', { charge: 'formal', isotopes: isOnlyDeuterated });
  const serial = (atom: number) => String(atom + 1).padStart(5);
  const seen = new Map<string, number>();
  const atoms = requireCoordinates(molecule).map((position, atom) => {
    const deuterium = molecule.elements[atom] === 'H' && molecule.isotopes?.[atom] === 2;
    const symbol = deuterium ? 'D' : molecule.elements[atom]!.toUpperCase();
    seen.set(symbol, (seen.get(symbol) ?? 0) + 1);
    const label = `${symbol.padStart(2)}${seen.get(symbol)}`
      .padEnd(4)
      .replace(/^ (?=.{4})/, '')
      .slice(0, 4);
    const charge = molecule.formalCharges[atom]!;
    const place = position.map((x) => x.toFixed(3).padStart(8)).join('');
    const sign = charge === 0 ? '  ' : `${Math.abs(charge)}${charge > 0 ? '+' : '-'}`;
    return `HETATM${serial(atom)} ${label} UNL     1    ${place}  1.00  0.00          ${symbol.padStart(2)}${sign}`;
  });
  const bonds = neighbours(molecule).flatMap((around, atom) =>
    [around.slice(0, 4), around.slice(4, 8)]
      .filter((part) => part.length > 0)
      .map((part) => `CONECT${[atom, ...part].map(serial).join('')}`),
  );
  const header = [name && `COMPND    ${oneLine(name)}`, state && `REMARK   1 ${state}`].filter(Boolean);
  return [...header, ...atoms, ...bonds, 'END', ''].join('\n');
}
