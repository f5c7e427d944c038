import { InputError } from '@ccsflow/base';
import { ELEMENT_DATA, ISOTOPE_DATA } from './element-data.ts';

export interface Element {
  symbol: string;
  atomicNumber: number;
  /** Of the commonest isotope, in daltons. */
  monoisotopicMass: number;
  averageMass: number;
  /** Ångström. */
  covalentRadius: number;
  metal: boolean;
}

export const ELECTRON_MASS = 0.00054858;

const NON_METALS = new Set('H He B C N O F Ne Si P S Cl Ar Ge As Se Br Kr Sb Te I Xe At Rn'.split(' '));

function rows(data: string): string[][] {
  return data.split(';').map((row) => row.trim().split(' '));
}

/** Hydrogen to uranium. */
export const ELEMENTS: readonly Element[] = rows(ELEMENT_DATA).map(([symbol, exact, average, radius], index) => ({
  symbol: symbol!,
  atomicNumber: index + 1,
  monoisotopicMass: Number(exact),
  averageMass: Number(average),
  covalentRadius: Number(radius),
  metal: !NON_METALS.has(symbol!),
}));

const bySymbol = new Map(
  ELEMENTS.flatMap((entry) =>
    [entry.symbol, entry.symbol.toLowerCase(), entry.symbol.toUpperCase()].map((symbol) => [symbol, entry] as const),
  ),
);

const isotopes = [
  ...ELEMENTS.map(({ symbol, monoisotopicMass }) => ({ symbol, mass: monoisotopicMass })),
  ...rows(ISOTOPE_DATA).map(([symbol, mass]) => ({ symbol: symbol!, mass: Number(mass) })),
];

/** Letter case is ignored. */
export function findElement(symbol: string): Element | undefined {
  return bySymbol.get(symbol) ?? bySymbol.get(symbol.toUpperCase());
}

export function element(symbol: string): Element {
  const found = findElement(symbol);
  if (!found) throw new InputError(`"${symbol}" is not an element.`);
  return found;
}

/** The mass of one isotope; mass number 0 means the commonest. */
export function exactMass(symbol: string, massNumber = 0): number {
  if (massNumber === 0) return element(symbol).monoisotopicMass;
  const found = isotopes.find((isotope) => isotope.symbol === symbol && Math.round(isotope.mass) === massNumber);
  if (!found) throw new InputError(`The mass of the isotope ${massNumber}${symbol} is not known.`);
  return found.mass;
}

/** The known isotopes whose mass is within `tolerance` of `mass`. */
export function isotopesNear(mass: number, tolerance: number): { symbol: string; mass: number }[] {
  return isotopes.filter((isotope) => Math.abs(isotope.mass - mass) <= tolerance);
}

/** The charge that a metal has as a free ion, where it has only one usual charge. */
export function usualIonCharge(symbol: string): number | undefined {
  if (['Li', 'Na', 'K', 'Rb', 'Cs', 'Ag'].includes(symbol)) return 1;
  if (['Mg', 'Ca', 'Sr', 'Ba', 'Zn'].includes(symbol)) return 2;
  return undefined;
}
