import { element, findElement, usualIonCharge } from '../elements.ts';
import { checkAtomCount, NOT_A_COMPOUND } from '../limits.ts';
import { quoted } from '../quoted.ts';
import { checkAliases, type Alias } from './aliases.ts';
import type { ConnectionTable, TableAtom, TableBond } from './connection-table.ts';
import { lineError, readElement, readNumber, readVector, words } from './geometry.ts';

// OpenChemLib's reader is not used: it names no line for a fault, and can lose the stereochemistry of a 3D file.

const V2000_COUNTS = /^[ \d]{2}\d[ \d]{2}\d/;
const UNPAIRED_ELECTRONS = [0, 2, 1, 2];
const CUT_SHORT = 'The record ends without "M  END": it may have been cut short.';
const POLYMER = 'It has a repeating unit, so it is not one definite compound.';

function readInteger(text: string | undefined, index: number, what: string): number {
  const value = text?.trim() ? readNumber(text, index, what) : 0;
  if (!Number.isInteger(value) || Math.abs(value) > 1e6)
    throw lineError(index, `Expected ${what}, got ${quoted(text)}.`);
  return value;
}

function readSymbol(text: string, index: number): { symbol: string; isotope: number } {
  const isQuery = /^(R[\d#']*|[*AQXLMZ]|[AQXM]H|NOT|"?\[.*|Pol)$/.test(text);
  if (isQuery) throw lineError(index, NOT_A_COMPOUND);
  if (!findElement(text) && text !== 'D' && text !== 'T')
    throw lineError(index, `Expected an element, got ${quoted(text)}.`);
  return readElement(text, index);
}

/** Type 9 is a contact to a metal. Type 10 is a hydrogen bond, which is no bond here. */
function readBond(ends: number[], type: number, mark: TableBond['mark'], index: number): TableBond[] {
  if (type === 10) return [];
  if (type === 9) return [{ from: ends[0]!, to: ends[1]!, order: 1, dative: true, index }];
  const order = ([undefined, 1, 2, 3, 'aromatic'] as const)[type];
  if (!order) throw lineError(index, `Bond type ${type} is a query or unknown; expected 1, 2, 3 or 4.`);
  return [{ from: ends[0]!, to: ends[1]!, order, mark, index }];
}

function readV2000Atom(line: string, index: number): TableAtom {
  // Columns decide, since wide coordinates touch. Files whose spacing was lost are read by words.
  const aligned = /^.{5}[.,].{9}[.,].{9}[.,]\d{4} \S/.test(line);
  const cuts = [0, 10, 20, 30, 34, 36, 39, 42, 45, 48, 51];
  const fields = aligned ? cuts.slice(1).map((end, field) => line.slice(cuts[field], end).trim()) : words(line);
  const position = readVector(fields, index);
  const { symbol, isotope } = readSymbol(fields[3] ?? '', index);
  const [shift, code, parity, , , valence] = [4, 5, 6, 7, 8, 9].map((at) =>
    readInteger(fields[at], index, 'an integer'),
  );
  return {
    symbol,
    position,
    isotope: shift ? Math.round(element(symbol).averageMass) + shift : isotope,
    charge: code! >= 1 && code! <= 7 ? 4 - code! : 0,
    radical: code === 4 ? 1 : 0,
    parity,
    valence: valence ? valence % 15 : undefined,
  };
}

function readV2000Bond(line: string, index: number): TableBond[] {
  const fields = /^[ \d]{2}\d[ \d]{2}\d [ \d]\d/.test(line) ? line.match(/.{1,3}/g)! : words(line);
  if (fields.length < 3) throw lineError(index, `Expected a bond, got ${quoted(line)}.`);
  const [from, to, type, stereo] = [0, 1, 2, 3].map((at) => readInteger(fields[at], index, 'a bond of integers'));
  const mark = ({ 1: 'up', 3: 'either', 4: 'either', 6: 'down' } as const)[stereo as 1];
  return readBond([from! - 1, to! - 1], type!, mark, index);
}

function readV2000Properties(lines: readonly string[], start: number, end: number, atoms: TableAtom[]): void {
  const aliases: Alias[] = [];
  let reset = false;
  for (let index = start; index < end; index++) {
    const [prefix, key = '', ...fields] = words(lines[index]);
    if (prefix === 'A' && /^\d+$/.test(key)) {
      index++;
      aliases.push({ atom: atoms[Number(key) - 1], text: lines[index]?.trim() ?? '', index });
    }
    // MoNA leaves out "M  END". The data that follow show that nothing is missing.
    if (prefix?.startsWith('>')) return checkAliases(aliases, atoms);
    if (prefix !== 'M') continue;
    if (key === 'END') return checkAliases(aliases, atoms);
    if (['RGP', 'ALS', 'APO'].includes(key)) throw lineError(index, NOT_A_COMPOUND);
    if (key === 'STY' && fields.some((type) => /^(SRU|COP|MON|MER)$/.test(type))) throw lineError(index, POLYMER);
    if (!['CHG', 'RAD', 'ISO'].includes(key)) continue;
    if (key !== 'ISO' && !reset) for (const atom of atoms) Object.assign(atom, { charge: 0, radical: 0 });
    reset ||= key !== 'ISO';
    const [count, ...pairs] = fields.map((field) => readInteger(field, index, 'an integer'));
    if (pairs.length !== 2 * count!) throw lineError(index, `Expected ${count} pairs of an atom and a value.`);
    for (let at = 0; at < pairs.length; at += 2) {
      const [atom, value] = [atoms[pairs[at]! - 1], pairs[at + 1]!];
      if (!atom) throw lineError(index, `There is no atom ${pairs[at]}.`);
      if (key === 'CHG') atom.charge = value;
      else if (key === 'ISO') atom.isotope = value;
      else atom.radical = UNPAIRED_ELECTRONS[value];
    }
  }
  throw lineError(end - 1, CUT_SHORT);
}

function readV2000(lines: readonly string[], countsAt: number, end: number): ConnectionTable {
  const counts = lines[countsAt]!;
  const fields = V2000_COUNTS.test(counts) ? counts.match(/.{3}/g)! : words(counts);
  const [atomCount, bondCount] = [0, 1].map((at) =>
    readInteger(fields[at], countsAt, 'the numbers of atoms and bonds'),
  );
  const [atomsAt, bondsAt, propertiesAt] = [
    countsAt + 1,
    countsAt + 1 + atomCount!,
    countsAt + 1 + atomCount! + bondCount!,
  ];
  if (propertiesAt > end || atomCount! < 0 || bondCount! < 0) {
    throw lineError(countsAt, `Expected ${atomCount} atoms and ${bondCount} bonds, but the record ends before them.`);
  }
  const atoms = lines.slice(atomsAt, bondsAt).map((line, offset) => readV2000Atom(line, atomsAt + offset));
  const bonds = lines.slice(bondsAt, propertiesAt).flatMap((line, offset) => readV2000Bond(line, bondsAt + offset));
  readV2000Properties(lines, propertiesAt, end, atoms);
  return { atoms, bonds };
}

/** The statements of a V3000 record, with continued lines joined. */
function* v3000Statements(lines: readonly string[], start: number, end: number): Generator<[string[], number]> {
  const content = (index: number) => /^\s*M\s+V30\s(.*)/.exec(lines[index]!)?.[1]!.trimEnd() ?? '';
  for (let index = start; index < end; index++) {
    if (/^\s*M\s+END/.test(lines[index]!)) return;
    const first = index;
    let text = content(index);
    while (text.endsWith('-') && index + 1 < end) text = text.slice(0, -1) + content(++index);
    if (text !== '') yield [words(text), first];
  }
  throw lineError(end - 1, CUT_SHORT);
}

function readV3000(lines: readonly string[], countsAt: number, end: number): ConnectionTable {
  const table: ConnectionTable = { atoms: [], bonds: [] };
  const numbers = new Map<string | undefined, number>();
  let block = '';
  let counts = { atoms: 0, bonds: 0, index: countsAt };
  let bondLines = 0;
  for (const [fields, index] of v3000Statements(lines, countsAt + 1, end)) {
    const integer = (text: string | undefined) => readInteger(text, index, 'an integer');
    const option = (key: string) => integer(fields.find((field) => field.startsWith(`${key}=`))?.slice(key.length + 1));
    if (fields[0] === 'BEGIN' || fields[0] === 'END') block = fields[0] === 'BEGIN' ? (fields[1] ?? '') : '';
    else if (fields[0] === 'COUNTS') counts = { atoms: integer(fields[1]), bonds: integer(fields[2]), index };
    else if (block === 'SGROUP' && /^(SRU|COP|MON|MER)$/.test(fields[1] ?? '')) throw lineError(index, POLYMER);
    else if (block === 'ATOM') {
      const { symbol, isotope } = readSymbol(fields[1] ?? '', index);
      numbers.set(fields[0], table.atoms.length);
      const count = table.atoms.push({
        symbol,
        position: readVector(fields.slice(2), index),
        isotope: option('MASS') || isotope,
        charge: option('CHG'),
        radical: UNPAIRED_ELECTRONS[option('RAD')],
        parity: option('CFG'),
        valence: option('VAL') ? Math.max(option('VAL'), 0) : undefined,
      });
      checkAtomCount(count);
    } else if (block === 'BOND') {
      const ends = [2, 3].map((at) => numbers.get(fields[at]) ?? -1);
      const mark = ([undefined, 'up', 'either', 'down'] as const)[option('CFG')];
      table.bonds.push(...readBond(ends, integer(fields[1]), mark, index));
      bondLines++;
    }
  }
  if (counts.atoms !== table.atoms.length || counts.bonds !== bondLines) {
    const found = `${table.atoms.length} and ${bondLines}`;
    throw lineError(counts.index, `Expected ${counts.atoms} atoms and ${counts.bonds} bonds, got ${found}.`);
  }
  return table;
}

/** A contact to a metal is a bond in a complex, with the charges that its ligand's two electrons make, and none in a salt. */
function withLigandsBound({ atoms, bonds }: ConnectionTable): ConnectionTable {
  const formsComplexes = (atom: TableAtom | undefined) =>
    atom && element(atom.symbol).metal && !usualIonCharge(atom.symbol);
  const kept = bonds.filter(
    ({ from, to, dative }) => !dative || formsComplexes(atoms[from]) || formsComplexes(atoms[to]),
  );
  for (const { from, to } of kept.filter(({ dative }) => dative)) {
    const [metal, ligand] = formsComplexes(atoms[to]) ? [atoms[to]!, atoms[from]] : [atoms[from]!, atoms[to]];
    metal.charge--;
    if (ligand) Object.assign(ligand, { charge: ligand.charge + 1, valence: undefined });
  }
  return { atoms, bonds: kept };
}

/** A header may have lost or gained blank lines, so the counts line is known by its version where it has one. */
function countsOffset(record: readonly string[]): number {
  const versioned = record.findIndex((line) => /^[\s\d]{5,40}V[23]000\s*$/i.test(line));
  return versioned >= 0 ? versioned : 3;
}

export function molfileHeader(record: readonly string[]): { title: string; comment: string } {
  const counts = countsOffset(record);
  return { title: record[counts - 3]?.trim() ?? '', comment: record[counts - 1] ?? '' };
}

/** Reads the record in `lines` from `start` up to `end`. */
export function readMolfile(lines: readonly string[], start: number, end: number): ConnectionTable {
  const countsAt = Math.min(start + countsOffset(lines.slice(start, end)), end - 1);
  const counts = lines[countsAt]!;
  if (/V3000/i.test(counts)) return withLigandsBound(readV3000(lines, countsAt, end));
  if (/V2000/i.test(counts) || V2000_COUNTS.test(counts)) return withLigandsBound(readV2000(lines, countsAt, end));
  throw lineError(countsAt, `Expected a molfile's counts line, got ${quoted(counts)}.`);
}
