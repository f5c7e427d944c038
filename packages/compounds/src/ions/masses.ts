// The masses by which a table may rightly describe a molecule, and how near a stated one must come.
import { atomMasses, monoisotopicMass, mzOfMass, parseAdduct, type Adduct, type Molecule } from '@ccsflow/chem';
import { sum } from 'd3-array';
import { readFormula } from './formula.ts';

/** A mass or an m/z, from the commonest isotopes and averaged over all. */
export interface Mass {
  exact: number;
  average: number;
}

const HYDROGEN = monoisotopicMass({ elements: ['H'] });

/** Daltons between the isotopic peaks of carbon, and of chlorine or bromine. */
const ISOTOPE_STEP = { carbon: 1.00335, halogen: 1.9975 };

/** For each so many daltons, an ion's tallest peak has about one more heavy carbon. */
const DALTONS_PER_HEAVY_CARBON = 1200;

export function massOf(atoms: Pick<Molecule, 'elements' | 'isotopes'>): Mass {
  return { exact: monoisotopicMass(atoms), average: sum(atomMasses(atoms)) };
}

/** A permanent cation's [M]+ is the [M+H]+ of what it would be without a proton. */
export function mzOf(molecule: Molecule, adduct: Adduct, exactMz?: number): Mass {
  const { exact, average } = massOf(molecule);
  const ofGroups = sum(adduct.terms, ({ group, count }) => count * (massOf(group).average - massOf(group).exact));
  const protons = adduct.terms.length > 0 ? molecule.charge : 0;
  const mz = exactMz ?? mzOfMass(exact - protons * HYDROGEN, adduct);
  return { exact: mz, average: mz + (adduct.molecules * (average - exact) + ofGroups) / Math.abs(adduct.charge) };
}

/** What was lost when the number was rounded or cut. A unit-resolution instrument's tenths are rough too. */
function rounding(stated: number): number {
  const decimals = String(stated).split('.')[1]?.length ?? 0;
  return [1, 0.3, 0.01][decimals] ?? 0.001;
}

/** Published tables of right compounds are off by up to 40 ppm. Tables of atomic weights differ by more. */
export function agrees(stated: number, { exact, average }: Mass): boolean {
  const allowed = rounding(stated) + 0.015;
  return Math.abs(stated - exact) <= allowed + 3e-5 * exact || Math.abs(stated - average) <= allowed + 6e-5 * average;
}

/** For an explanation that overrules the row's own word. Potassium for sodium is 0.02 from one more oxygen. */
export function agreesClosely(stated: number, { exact }: Mass): boolean {
  return rounding(stated) < 0.1 && Math.abs(stated - exact) <= rounding(stated) / 2 + 0.002 + 5e-6 * exact;
}

/** The peaks beside the monoisotopic one that are tall enough to be taken for the ion. */
export function isotopicPeaks({ elements }: Molecule, { exact }: Mass, charge: number): Mass[] {
  const halogens = elements.filter((symbol) => symbol === 'Cl' || symbol === 'Br').length;
  const carbons = Math.floor((exact * Math.abs(charge)) / DALTONS_PER_HEAVY_CARBON);
  const steps = (count: number, step: number): number[] => Array.from({ length: count }, (_, at) => (at + 1) * step);
  return [...steps(halogens, ISOTOPE_STEP.halogen), ...steps(carbons && carbons + 1, ISOTOPE_STEP.carbon)]
    .map((shift) => exact + shift / Math.abs(charge))
    .map((mz) => ({ exact: mz, average: mz }));
}

/** An instrument often picks a peptide by its second or third isotopic peak, and search engines allow for that. */
export function isMispicked(stated: number, { exact }: Mass, charge: number): boolean {
  const peaks = [1, 2, 3].map((count) => exact + (count * ISOTOPE_STEP.carbon) / Math.abs(charge));
  return peaks.some((mz) => agreesClosely(stated, { exact: mz, average: mz }));
}

const USUAL_ADDUCTS = `[M+H]+ [M-H]- [M+Na]+ [M+NH4]+ [M+K]+ [M+H-H2O]+ [M+HCOO]- [M+CH3COO]- [M+Cl]- [M]+ [M]- [M+2H]2+
  [M+3H]3+ [M+4H]4+ [M+5H]5+ [M+6H]6+ [M-2H]2- [M-3H]3- [M-H-H2O]- [M+H-2H2O]+ [M+H-NH3]+ [2M+H]+ [2M+Na]+ [2M-H]-
  [M+Li]+ [M+Na-2H]- [M+2Na-H]+`;

let adducts: Adduct[] | undefined;

/** Those that a column of m/z may be about, the commonest first. */
export function usualAdducts(): Adduct[] {
  return (adducts ??= USUAL_ADDUCTS.split(/\s+/).map(parseAdduct));
}

/** The acids and bases that salts are made with, and the metals, each of which takes the place of a proton. */
const PARTNERS = `HCl HBr HI H2SO4 H3PO4 HNO3 HClO4 CH2O2 C2H4O2 C2HF3O2 CH4O3S C6H6O3S C7H8O3S C4H4O4 C4H6O4 C4H6O5 C4H6O6
  C6H8O7 C2H2O4 C3H6O3 C6H12O7 C23H16O6 NH3 C4H11NO3 C7H17NO5 Cl Br I Li-H Na-H K-H Ca-H2 Mg-H2 Zn-H2`;

let partners: (Mass & { name: string })[] | undefined;

/** Those whose salts are often hydrates as well. */
const HYDRATED_PARTNERS = ['HCl', 'Na-H'];

/**
 * The masses of a molecule's salts and hydrates. Two of the molecule may share a partner. There are so many that one
 * would fit a wrong molecular weight by chance, so `commonOnly` leaves out the rare combinations.
 */
export function saltMasses(molecule: Mass, { commonOnly = false } = {}): Mass[] {
  const plus = (mass: Mass, count: number, { exact, average }: Mass): Mass => ({
    exact: mass.exact + count * exact,
    average: mass.average + count * average,
  });
  const ofFormula = (formula = ''): Mass => massOf(readFormula(formula) ?? { elements: [] });
  partners ??= PARTNERS.split(/\s+/).map((partner) => {
    const [added, lost] = partner.split('-').map((formula) => ofFormula(formula));
    return { name: partner, ...plus(added!, -1, lost ?? ofFormula()) };
  });
  const pair = plus(molecule, 1, molecule);
  const water = ofFormula('H2O');
  const hydrates = (salt: Mass): Mass[] => [0, 0.5, 1, 2, 3, 5].map((count) => plus(salt, count, water));
  const salts = partners.flatMap((partner) => {
    const counts = commonOnly ? [0.5, 1, 2] : [0.5, 1, 2, 3];
    const dry = [...counts.map((count) => plus(molecule, count, partner)), plus(pair, 1, partner)];
    return commonOnly && !HYDRATED_PARTNERS.includes(partner.name) ? dry : dry.flatMap(hydrates);
  });
  return [...hydrates(molecule), ...salts];
}
