import { NodeFailure } from '@ccsflow/base';
import { atomMasses } from '../composition.ts';
import { element, ELEMENTS, isotopesNear } from '../elements.ts';
import { requireCoordinates } from '../geometry/update.ts';
import { quoted } from '../quoted.ts';
import { scale } from '../vector.ts';
import { checkAtomCount, LIMITS } from '../limits.ts';
import type { Molecule } from '../molecule.ts';
import { ANGSTROM_PER_BOHR } from '../units.ts';
import {
  chargedBy,
  collectAtoms,
  lineError,
  oneLine,
  readCount,
  readNumber,
  readVector,
  splitLines,
  words,
  type Geometry,
} from './geometry.ts';
import { commentFor, readState } from './state.ts';

export interface MfjGeometry extends Geometry {
  /** As written. */
  masses: number[];
  /** Already spread evenly for `equal`, and zero for `none`. */
  partialCharges: number[];
  chargeMode: 'calc' | 'equal' | 'none';
  /** Only in MobCal-MPI's dialect. */
  mobcalMpi?: MobcalMpiSettings & { atoms: [alpha: number, N: number, A: number, G: number][] };
}

interface MobcalMpiSettings {
  gas: 'He' | 'N2';
  seed: number;
  temperature: number;
  trajectories: number;
  /** From the gas's upwards, for high fields. */
  effectiveTemperatures?: number[];
}

const MOST_GRID_STEPS = 1000;

function elementOfMass(text: string, index: number): { symbol: string; isotope: number } {
  const mass = readNumber(text, index, 'an atomic mass');
  const decimals = /[.,](\d*?)0*$/.exec(text)?.[1]?.length ?? 0;
  const offset = (symbol: string) =>
    Math.min(Math.abs(element(symbol).averageMass - mass), Math.abs(element(symbol).monoisotopicMass - mass));
  // No ion holds a noble gas, and argon would make calcium ambiguous.
  const symbols = ELEMENTS.map(({ symbol }) => symbol).filter((symbol) => !/^(He|Ne|Ar|Kr|Xe|Rn)$/.test(symbol));
  const within = (tolerance: number) => symbols.filter((symbol) => offset(symbol) <= tolerance);
  const tolerances = decimals === 0 ? [0.5] : [Math.max(0.6 * 10 ** -decimals, 0.004), 0.02];
  const close = tolerances.map(within).find((found) => found.length > 0);
  const [label] = close ? [] : isotopesNear(mass, decimals === 0 && mass < 4 ? 0.02 : 0.002);
  if (label) return { symbol: label.symbol, isotope: Math.round(mass) };
  const found = close ?? within(0.1);
  if (found.length === 0) throw lineError(index, `No element has the mass ${text}.`);
  if (found.length > 1) throw lineError(index, `The mass ${text} could be ${found.join(' or ')}. Give more decimals.`);
  return { symbol: found[0]!, isotope: 0 };
}

function readKeyword<const K extends string>(lines: string[], index: number, allowed: readonly K[]): K {
  const found = allowed.find((keyword) => keyword === words(lines[index])[0]?.toLowerCase());
  if (!found) throw lineError(index, `Expected ${allowed.join(' or ')}, got ${quoted(lines[index])}.`);
  return found;
}

function readMobcalMpi(lines: string[]): MobcalMpiSettings | undefined {
  const fields = words(lines[6]);
  if (![6, 8].includes(fields.length) || !fields.slice(0, 5).every((field) => /^-?\d+$/.test(field))) return undefined;
  const [cycles, velocities, samples, gas, seed, temperature, ...grid] = fields.map((field) =>
    readNumber(field, 6, 'a number'),
  );
  if (gas !== 1 && gas !== 2) throw lineError(6, `Expected the gas 1 (He) or 2 (N2), got ${gas}.`);
  const trajectories = cycles! * velocities! * samples!;
  return {
    gas: gas === 1 ? 'He' : 'N2',
    seed: seed!,
    temperature: temperature!,
    trajectories,
    ...readGrid(temperature!, ...grid),
  };
}

/** MobCal-MPI 2 adds the highest effective temperature and the number of equal steps up to it. */
function readGrid(bath: number, highest = bath, steps = 0): Pick<MobcalMpiSettings, 'effectiveTemperatures'> {
  if (highest <= bath) return {};
  if (!Number.isInteger(steps) || steps < 1 || steps > MOST_GRID_STEPS) {
    throw lineError(6, `Expected 1 to ${MOST_GRID_STEPS} steps up to ${highest} K, got ${steps}.`);
  }
  return {
    effectiveTemperatures: Array.from({ length: steps + 1 }, (_, step) => bath + (step * (highest - bath)) / steps),
  };
}

function readMmffParameters(line: string, index: number): [number, number, number, number] {
  const read = (name: string, column: number) => {
    const value = readNumber(words(line)[column], index, `the MMFF94 parameter ${name}`);
    if (value <= 0) throw lineError(index, `Expected a positive MMFF94 parameter ${name}, got ${value}.`);
    return value;
  };
  return [read('α', 5), read('N', 6), read('A', 7), read('G', 8)];
}

/** Every geometry of a MOBCAL or MobCal-MPI input, in ångström. */
export function readMfj(text: string): MfjGeometry[] {
  const lines = splitLines(text);
  const geometries = readCount(words(lines[1])[0], 1, 'the number of geometries');
  const count = readCount(words(lines[2])[0], 2, 'the number of atoms');
  checkAtomCount(count, LIMITS.geometryAtoms);
  const unit = readKeyword(lines, 3, ['ang', 'au']) === 'au' ? ANGSTROM_PER_BOHR : 1;
  const chargeMode = readKeyword(lines, 4, ['calc', 'equal', 'none']);
  const mobcalMpi = readMobcalMpi(lines);
  const factor = mobcalMpi ? 1 : readNumber(words(lines[5])[0], 5, 'a scale for the coordinates');
  if (factor <= 0) throw lineError(5, `Expected a positive scale for the coordinates, got ${factor}.`);

  const known = new Map<string, ReturnType<typeof elementOfMass>>();
  const readAtom = (index: number) => {
    const fields = words(lines[index]);
    const position = scale(readVector(fields, index), unit * factor);
    const mass = readNumber(fields[3], index, 'an atomic mass');
    if (!known.has(fields[3]!)) known.set(fields[3]!, elementOfMass(fields[3]!, index));
    const even = chargeMode === 'equal' ? 1 / count : 0;
    const charge = chargeMode === 'calc' ? readNumber(fields[4], index, 'a partial charge') : even;
    return { ...known.get(fields[3]!)!, position, mass, charge };
  };

  const rows = [...lines.keys()].slice(mobcalMpi ? 7 : 6).filter((index) => lines[index]!.trim() !== '');
  // MOBCAL skips one line between geometries, whatever it holds.
  const filled = rows.filter((index) => geometries === 1 || words(lines[index]).length >= 4);
  if (filled.length !== geometries * count) {
    const expected = geometries === 1 ? `${count} atoms` : `${geometries} geometries of ${count} atoms`;
    throw lineError(2, `Expected ${expected}, but ${filled.length} lines follow.`);
  }
  return Array.from({ length: geometries }, (_, geometry) => {
    const own = filled.slice(geometry * count, (geometry + 1) * count);
    const atoms = own.map(readAtom);
    const partialCharges = atoms.map(({ charge }) => charge);
    return {
      ...readState(lines[0]!),
      title: lines[0]!.trim(),
      line: own[0]! + 1,
      ...collectAtoms(atoms),
      masses: atoms.map(({ mass }) => mass),
      partialCharges,
      chargeMode,
      ...(chargeMode === 'calc' && chargedBy(partialCharges)),
      ...(mobcalMpi && {
        mobcalMpi: { ...mobcalMpi, atoms: own.map((index) => readMmffParameters(lines[index]!, index)) },
      }),
    };
  });
}

/** Geometries of one ion. Without partial charges, the total charge is spread evenly. */
export function writeMfj(molecules: readonly Molecule[], label = 'ccsflow'): string {
  const [first] = molecules;
  if (!first || molecules.some(({ elements }) => elements.join() !== first.elements.join())) {
    throw new NodeFailure('An .mfj file holds one or more geometries of the same atoms, in the same order.');
  }
  const calculated = molecules.every(({ partialCharges }) => partialCharges);
  const blocks = molecules.map((molecule) => {
    const masses = atomMasses(molecule);
    const charges = molecule.partialCharges?.values ?? masses.map(() => molecule.charge / masses.length);
    return requireCoordinates(molecule)
      .map((position, atom) => [
        ...position.map((x) => x.toFixed(6)),
        masses[atom]!.toFixed(3),
        charges[atom]!.toFixed(6),
      ])
      .map((fields) => fields.join('\t'))
      .join('\n');
  });
  const mode = calculated || first.charge !== 0 ? 'calc' : 'none';
  const header = [
    commentFor(first, oneLine(label), { charge: 'total', isotopes: true }),
    molecules.length,
    first.elements.length,
    'ang',
    mode,
    '1.0000',
  ];
  return [...header, blocks.join('\n\n'), ''].join('\n');
}
