// What each atom type does with a charge. A model was fitted with these very numbers, so a change needs a new fit.
// That is why they are not chem's estimates for choosing sites, which may improve at any time.

/** About the proton affinity, in 100 kJ/mol. A permanent cation outranks every base. */
// prettier-ignore
const BASICITY: Record<string, number> = {
  'cationic N': 12, 'amidine N': 10, 'amine NH0': 9.7, 'amine NH1': 9.5, 'amine NH2': 9.1, 'azine N': 9.3,
  'azole N': 9.2, 'imine N': 9.1, 'aniline N': 9, 'aniline NH': 8.6, 'nitrile N': 8.1, 'amide O': 8.9,
  'oxo on P': 9, 'enone O': 8.8, 'ketone O': 8.3, 'carboxyl O': 8.2, 'oxo on S': 8.2, 'oxo on N': 7.9,
  'ether O': 8, 'alcohol O': 7.9, 'phenol O': 7.6, 'thione S': 8.7, 'sulfide S': 8.1,
  'aromatic CH': 7.5, 'alkene C': 7.6,
};

/** On a like scale: the higher, the sooner the proton leaves. */
// prettier-ignore
const ACIDITY: Record<string, number> = {
  'OH on S': 12, 'OH on P': 11.3, 'acid OH': 10.5, 'phenol O': 10.1, 'OH on N': 9.7, 'alcohol O': 9.2,
  'sulfonamide NH': 10.4, 'pyrrole NH': 10, 'amide NH': 9.6, 'aniline NH': 9.4, 'thiol S': 10,
};

/** How well it binds a cation, from 0 to 1. */
// prettier-ignore
const ACCEPTANCE: Record<string, number> = {
  'amide O': 1, 'oxo on P': 1, 'enone O': 0.9, 'ketone O': 0.8, 'carboxyl O': 0.75, 'oxo on S': 0.6,
  'oxo on N': 0.4, 'ether O': 0.55, 'alcohol O': 0.6, 'phenol O': 0.35, 'OH on P': 0.3, 'OH on S': 0.2,
  'OH on N': 0.4, 'azine N': 0.7, 'azole N': 0.7, 'imine N': 0.6, 'amidine N': 0.8, 'nitrile N': 0.6,
  'amine NH0': 0.6, 'amine NH1': 0.6, 'amine NH2': 0.6, 'aniline NH': 0.2, 'thione S': 0.5, 'sulfide S': 0.25,
};

/** How well its hydrogen binds an anion, from 0 to 1. */
// prettier-ignore
const DONATION: Record<string, number> = {
  'OH on S': 1, 'OH on P': 1, 'acid OH': 1, 'phenol O': 0.9, 'OH on N': 0.8, 'alcohol O': 0.7, 'thiol S': 0.3,
  'sulfonamide NH': 0.8, 'pyrrole NH': 0.8, 'amide NH': 0.7, 'aniline NH': 0.5,
  'amine NH2': 0.2, 'amine NH1': 0.15,
};

export interface Role {
  basicity: number;
  acidity: number;
  acceptance: number;
  donation: number;
  isBase: boolean;
  isAcid: boolean;
}

const roles = new Map<string, Role>();

export function roleOf(type: string): Role {
  if (!roles.has(type)) {
    const [basicity, acidity] = [BASICITY[type] ?? 6, ACIDITY[type] ?? 7];
    const [acceptance, donation] = [ACCEPTANCE[type] ?? 0, DONATION[type] ?? 0];
    roles.set(type, { basicity, acidity, acceptance, donation, isBase: basicity > 9.05, isAcid: acidity > 10.3 });
  }
  return roles.get(type)!;
}
