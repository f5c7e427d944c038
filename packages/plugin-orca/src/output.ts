import { NodeFailure, type DftValues, type Orbitals, type Timings, type Vector } from '@ccsflow/backend-kit';
import { checkTermination } from './termination.ts';

export interface OrcaOutput extends DftValues {
  /** Whether the run held a geometry optimisation, which then converged. */
  optimized: boolean;
  elements: string[];
  coordinates: Vector[];
  timings: Timings;
}

const ATOM = /^ *([A-Z][a-z]?)\S* +(-?\d+\.\d+) +(-?\d+\.\d+) +(-?\d+\.\d+) *$/;
/** An open shell adds a column of spins. */
const CHARGE = /^ *\d+ +[A-Z][a-z]? *: *(-?\d+\.\d+)/;
const ORBITAL = /^ *\d+ +(\d\.\d+) +(-?\d+\.\d+) +-?\d+\.\d+/;
const MODE = /^ *(\d+): +(-?\d+\.\d+) cm\*\*-1/;
/** The mode's number, and after its wavenumber and absorptivity, its intensity. */
const INTENSITY = /^ *(\d+): +-?\d+\.\d+ +\d+\.\d+ +(\d+\.\d+) +\d+\.\d+ +\(/;
const SHIELDING = /^ *\d+ +[A-Z][a-z]? +(-?\d+\.\d+) +-?\d+\.\d+/;

/** Reads the last of each result. Throws, quoting ORCA, unless the run is complete and converged. */
export function readOutput(printed: string): OrcaOutput {
  // The echo of the input may say anything in its comments.
  const text = printed.replaceAll('\r\n', '\n').replace(/^\| *\d+>.*\n/gm, '');
  checkTermination(text);

  const [, energy, remark] = lastMatch(text, /^FINAL SINGLE POINT ENERGY +(-?\d+\.\d+)(.*)$/gm) ?? missing('energy');
  if (/not fully converged/i.test(remark!)) throw new NodeFailure(`ORCA failed: ${remark!.trim()}`);
  const atoms = rows(section(text, /^CARTESIAN COORDINATES \(ANGSTROEM\)/gm) ?? missing('geometry'), ATOM);
  const chelpg = readCharges(text, /^CHELPG Charges/gm);
  const shieldings = section(text, /^CHEMICAL SHIELDING SUMMARY/gm);
  const gibbs = lastMatch(text, /^Final Gibbs free (?:energy|enthalpy) +\.+ +(-?\d+\.\d+)/gm);
  return {
    optimized: text.includes('THE OPTIMIZATION HAS CONVERGED'),
    energy: Number(energy),
    elements: atoms.map(([element]) => element!),
    coordinates: atoms.map(([, x, y, z]) => [Number(x), Number(y), Number(z)]),
    mulliken: readCharges(text, /^MULLIKEN ATOMIC CHARGES/gm) ?? missing('Mulliken charges'),
    ...(chelpg && { chelpg }),
    orbitals: readOrbitals(text),
    ...readModes(text),
    ...(shieldings && { shieldings: firstColumn(rows(shieldings, SHIELDING)) }),
    ...(gibbs && { gibbs: Number(gibbs[1]) }),
    timings: readTimings(text),
  };
}

function readModes(text: string): Pick<DftValues, 'frequencies' | 'intensities'> {
  const table = section(text, /^VIBRATIONAL FREQUENCIES/gm);
  if (!table) return {};
  // Translations and rotations are printed as zeros.
  const modes = rows(table, MODE).filter(([, wavenumber]) => Number(wavenumber) !== 0);
  // The spectrum leaves out the imaginary modes.
  const spectrum = new Map(rows(section(text, /^IR SPECTRUM/gm) ?? [], INTENSITY) as [string, string][]);
  return {
    frequencies: modes.map(([, wavenumber]) => Number(wavenumber)),
    ...(spectrum.size > 0 && { intensities: modes.map(([mode]) => Number(spectrum.get(mode!) ?? 0)) }),
  };
}

function readCharges(text: string, heading: RegExp): number[] | undefined {
  const table = section(text, heading);
  return table && firstColumn(rows(table, CHARGE));
}

function readOrbitals(text: string): Orbitals[] {
  const lines = section(text, /^ORBITAL ENERGIES/gm);
  if (lines === undefined) return [];
  const tables = [lines];
  if (lines.slice(0, 5).some((line) => line.includes('SPIN UP ORBITALS'))) {
    tables.push(lines.slice(lines.findIndex((line) => line.includes('SPIN DOWN ORBITALS'))));
  }
  return tables
    .map((table) => rows(table, ORBITAL))
    .map((orbitals) => ({ energies: orbitals.map((row) => Number(row[1])), occupations: firstColumn(orbitals) }));
}

function readTimings(text: string): Timings {
  const modules = section(text, /^Timings for individual modules/gm) ?? [];
  const steps = rows(modules, /^(?!Sum of)(\S.*?) +\.\.\. +([\d.]+) sec/).map(([step, time]) => [step, Number(time)]);
  const [days, hours, minutes, seconds, ms] = text.slice(text.lastIndexOf('TOTAL RUN TIME')).match(/\d+/g)!.map(Number);
  return { total: ((days! * 24 + hours!) * 60 + minutes!) * 60 + seconds! + ms! / 1000, ...Object.fromEntries(steps) };
}

function lastMatch(text: string, pattern: RegExp): RegExpExecArray | undefined {
  return [...text.matchAll(pattern)].at(-1);
}

/** The lines from the last such heading on. */
function section(text: string, heading: RegExp): string[] | undefined {
  const found = lastMatch(text, heading);
  return found && text.slice(found.index).split('\n');
}

/** The fields of the first unbroken run of lines that match. */
function rows(lines: string[], pattern: RegExp): string[][] {
  const found: string[][] = [];
  for (const line of lines) {
    const match = pattern.exec(line);
    if (match) found.push(match.slice(1));
    else if (found.length > 0) break;
  }
  return found;
}

function firstColumn(table: string[][]): number[] {
  return table.map(([value]) => Number(value));
}

function missing(what: string): never {
  throw new Error(`ORCA printed no ${what}. Leave its print level at the default.`);
}
