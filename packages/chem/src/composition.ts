import { sum } from 'd3-array';
import { element, exactMass, findElement } from './elements.ts';
import type { Molecule } from './molecule.ts';

type Atoms = Pick<Molecule, 'elements' | 'isotopes'>;

/** The sum of the atoms' exact masses, with isotope labels and without a correction for the charge. */
export function monoisotopicMass({ elements, isotopes }: Atoms): number {
  return sum(elements, (symbol, atom) => exactMass(symbol, isotopes?.[atom]));
}

/** Each atom's standard atomic weight, or its isotope's mass where it is labelled. */
export function atomMasses({ elements, isotopes }: Atoms): number[] {
  return elements.map((symbol, atom) =>
    isotopes?.[atom] ? exactMass(symbol, isotopes[atom]) : element(symbol).averageMass,
  );
}

export function countElements(elements: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const symbol of elements) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  return counts;
}

/** In Hill order, such as C2H6O. */
export function formula({ elements }: Pick<Molecule, 'elements'>): string {
  const counts = countElements(elements);
  const first = counts.has('C') ? ['C', 'H'].filter((symbol) => counts.has(symbol)) : [];
  const rest = [...counts.keys()].filter((symbol) => !first.includes(symbol)).sort();
  return [...first, ...rest].map((symbol) => symbol + (counts.get(symbol) === 1 ? '' : counts.get(symbol))).join('');
}

/** The atoms of a formula such as C6H8O6 or HCOONa. Letter case is ignored for the elements of organic compounds. */
export function readFormula(text: string): string[] | undefined {
  const term = [/(Cl|Br|Si|Se|[CHNOPSFIB])([1-9]\d{0,2})?/gi, /([A-Z][a-z]?)([1-9]\d{0,2})?/g].find(
    (pattern) => text !== '' && text.replace(pattern, (whole, symbol) => (findElement(symbol) ? '' : whole)) === '',
  );
  if (!term) return undefined;
  return [...text.matchAll(term)].flatMap(([, symbol, count = 1]) =>
    Array<string>(Number(count)).fill(element(symbol!).symbol),
  );
}

/** The atoms that are left, or nothing if `part` has some that `elements` lacks. */
export function withoutElements(elements: readonly string[], part: readonly string[]): string[] | undefined {
  const left = [...elements];
  for (const symbol of part) {
    if (!left.includes(symbol)) return undefined;
    left.splice(left.indexOf(symbol), 1);
  }
  return left;
}

/** How many atoms carry a formal charge. */
export function countCharges({ formalCharges }: Pick<Molecule, 'formalCharges'>): number {
  return formalCharges.filter(Boolean).length;
}

/** 1 for an even number of electrons, 2 for an odd one. */
export function lowestMultiplicity(elements: readonly string[], charge: number): number {
  const electrons = sum(elements, (symbol) => element(symbol).atomicNumber) - charge;
  return 1 + Math.abs(electrons % 2);
}

/** How messages and sites name an atom, such as N4. Atoms are numbered from 0. */
export function atomLabel({ elements }: Pick<Molecule, 'elements'>, atom: number): string {
  return `${elements[atom]}${atom}`;
}
