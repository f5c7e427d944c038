import type { DftValues, Orbitals, Vector } from '@ccsflow/backend-kit';
import { checkTermination } from './termination.ts';

export interface NwchemOutput extends DftValues {
  /** Whether a geometry optimisation converged. */
  optimized: boolean;
  elements: string[];
  coordinates: Vector[];
}

const NUMBER = String.raw`(-?\d+\.\d+)`;
/** A line of a table, in which # stands for a number. */
const row = (pattern: string) => new RegExp(`^ *${pattern.replaceAll('#', NUMBER).replaceAll(' ', ' +')} *$`, 'gm');

const ATOM = row(String.raw`\d+ ([A-Z][a-z]?) \S+ # # #`);
/** The charge of the nucleus, and the electrons on the atom outside any core potential. */
const POPULATION = row(String.raw`\d+ ([A-Z][a-z]?) # #`);
const CORE = /^ *([A-Z][a-z]?) \(\w+\) Replaces +(\d+) electrons/gm;
const FITTED_CHARGE = row(String.raw`\d+ [A-Z][a-z]? \S+ \S+ \S+ #`);
/** The wavenumber, and of the intensities the one in km/mol. */
const MODE = row(String.raw`\d+ # \|\| \S+ \S+ # \S+`);
const SHIELDING = row('isotropic = #');
const ORBITAL = /^ Vector +\d+ +Occ=(\S+) +E= *(\S+)/gm;
/** Per cm. Translations and rotations are projected out, and printed as about zero. */
const LEAST_WAVENUMBER = 0.5;

/** The text after the last such heading. */
function section(text: string, heading: string): string | undefined {
  const start = text.lastIndexOf(heading);
  return start < 0 ? undefined : text.slice(start + heading.length);
}

/** The fields of the lines that match, up to the first that does not after them. */
function table(text: string | undefined, pattern: RegExp): string[][] {
  const start = text?.search(pattern) ?? -1;
  const [lines = ''] = start < 0 ? [] : text!.slice(start).split(/\n *(?:\n|-{5})/, 1);
  return [...lines.matchAll(pattern)].map((match) => match.slice(1));
}

function readMulliken(text: string): number[] {
  const cores = new Map([...text.matchAll(CORE)].map(([, symbol, electrons]) => [symbol, Number(electrons)]));
  const heading = [...text.matchAll(/Total +gross population on atoms/g)].at(-1);
  return table(heading && text.slice(heading.index), POPULATION).map(
    ([symbol, nucleus, electrons]) => Number(nucleus) - (cores.get(symbol) ?? 0) - Number(electrons),
  );
}

function readOrbitals(text: string): Orbitals[] {
  const isOpenShell = text.includes('DFT Final Alpha Molecular');
  return (isOpenShell ? ['Alpha ', 'Beta '] : ['']).map((spin) => {
    const [own = ''] = section(text, `DFT Final ${spin}Molecular Orbital Analysis`)?.split('DFT Final', 1) ?? [];
    const orbitals = [...own.matchAll(ORBITAL)].map((match) => match.slice(1).map((x) => Number(x.replace('D', 'e'))));
    return { energies: orbitals.map(([, energy]) => energy!), occupations: orbitals.map(([filled]) => filled!) };
  });
}

/** Reads the last of each result. Throws, quoting NWChem, unless the run is complete and converged. */
export function readOutput(text: string): NwchemOutput {
  checkTermination(text);
  const energy = Number.parseFloat(section(text, 'Total DFT energy =') ?? '');
  if (Number.isNaN(energy)) throw new Error('NWChem printed no energy.');
  const atoms = table(section(text, 'Output coordinates in angstroms'), ATOM);
  const fitted = table(section(text, 'Electrostatic Potential Fit Module'), FITTED_CHARGE);
  const modes = table(section(text, 'Projected Infra Red Intensities'), MODE).filter(
    ([wavenumber]) => Math.abs(Number(wavenumber)) > LEAST_WAVENUMBER,
  );
  return {
    optimized: text.includes('Optimization converged'),
    energy,
    elements: atoms.map(([symbol]) => symbol!),
    coordinates: atoms.map(([, ...position]) => position.map(Number) as Vector),
    mulliken: readMulliken(text),
    ...(fitted.length > 0 && { chelpg: fitted.map(([charge]) => Number(charge)) }),
    orbitals: readOrbitals(text),
    frequencies: modes.map(([wavenumber]) => Number(wavenumber)),
    intensities: modes.map(([, intensity]) => Number(intensity)),
    shieldings: [...text.matchAll(SHIELDING)].map(([, ppm]) => Number(ppm)),
  };
}
