import { formula, readFormula, withoutElements } from '../composition.ts';
import { fromSmiles } from '../smiles/read.ts';

/** Something that an adduct adds to the molecule or takes from it. */
export interface Group {
  name: string;
  /** Empty for a loss that is known only by its formula. */
  smiles: string;
  /** With hydrogens. */
  readonly elements: string[];
  charge: number;
  aliases: string[];
  /** For an acid, the anion that it and "-H" make together. */
  anion?: string;
}

function group(name: string, smiles: string, charge: number, aliases = '', anion?: string): Group {
  let elements: string[] | undefined;
  return {
    name,
    smiles,
    // Read on demand, since every start of the program loads this table.
    get elements() {
      return (elements ??= smiles ? fromSmiles(smiles).elements : readFormula(name)!);
    },
    charge,
    aliases: aliases.split(' ').filter(Boolean),
    anion,
  };
}

const metal = (symbol: string, charge: number) => group(symbol, `[${symbol}+${charge}]`, charge);

/** These are anions only when they are added. A loss of O2 or OH is neutral. */
const ADDED_ANIONS = [
  group('OH', '[OH-]', -1, 'hydroxide'),
  group('O2', '[O-][O]', -1),
  group('O', '[O-2]', -2),
  group('HCO3', 'OC(=O)[O-]', -1, 'bicarbonate'),
  group('HSO4', 'OS(=O)(=O)[O-]', -1),
  group('H2PO4', 'OP(=O)(O)[O-]', -1),
];

/** The less usual charge of a metal that has two. The adduct's total decides. */
export const OTHER_OXIDATION_STATES: readonly Group[] = [metal('Fe', 2), metal('Cu', 1), metal('Co', 3)];

/** In the order in which a name lists them. */
export const GROUPS: readonly Group[] = [
  group('H', '[H+]', 1),
  ...['Li', 'Na', 'K', 'Rb', 'Cs', 'Ag'].map((symbol) => metal(symbol, 1)),
  ...['Mg', 'Ca', 'Sr', 'Ba', 'Mn', 'Co', 'Ni', 'Cu', 'Zn'].map((symbol) => metal(symbol, 2)),
  ...['Al', 'Fe'].map((symbol) => metal(symbol, 3)),
  group('NH4', '[NH4+]', 1),
  ...['F', 'Cl', 'Br', 'I'].map((halogen) => group(halogen, `[${halogen}-]`, -1)),
  group('HCOO', '[O-]C=O', -1, 'formate'),
  group('CH3COO', 'CC(=O)[O-]', -1, 'OAc AcO OAcO Ac acetate'),
  group('CF3COO', 'FC(F)(F)C(=O)[O-]', -1),
  group('NO3', '[O-][N+](=O)[O-]', -1, 'nitrate'),
  ...ADDED_ANIONS,
  group('HCOOH', 'OC=O', 0, 'FA', 'HCOO'),
  group('CH3COOH', 'CC(=O)O', 0, 'HAc AcOH HOAc AA', 'CH3COO'),
  group('CF3COOH', 'FC(F)(F)C(=O)O', 0, 'TFA', 'CF3COO'),
  group('CH3CN', 'CC#N', 0, 'ACN MeCN'),
  group('CH3OH', 'CO', 0, 'MeOH'),
  group('IsoProp', 'CC(C)O', 0, 'IPA iPrOH'),
  group('DMSO', 'CS(C)=O', 0),
  group('H2O', 'O', 0, 'water'),
  group('NH3', 'N', 0),
  group('CO2', 'O=C=O', 0),
];

/** Losses whose usual name is not their formula in Hill order. */
const LOSS_NAMES = ['SO2', 'SO3', 'H2SO4', 'HPO3', 'H3PO4', 'HF', 'HCl', 'HBr', 'HCN', 'HNCO', 'HNO2', 'HNO3'];
const LOSS_ALIASES: Record<string, string> = {
  me: 'CH3',
  et: 'C2H5',
  ph: 'C6H5',
  pen: 'C5H8O4',
  dhex: 'C6H10O4',
  hex: 'C6H10O5',
  glc: 'C6H10O5',
  gluc: 'C6H8O6',
  hexa: 'C6H8O6',
};

/** The neutral molecule or radical that these atoms make, under its usual name. */
export function neutralLoss(elements: string[]): Group {
  const hill = formula({ elements });
  const known = GROUPS.find((other) => other.charge === 0 && formula(other) === hill && readFormula(other.name));
  return known ?? group(LOSS_NAMES.find((name) => formula({ elements: readFormula(name)! }) === hill) ?? hill, '', 0);
}

function named(spelling: string): Group | undefined {
  const wanted = spelling.toLowerCase();
  // CO is no cobalt.
  const fits = (known: string) => (known === 'Co' ? spelling === known : known.toLowerCase() === wanted);
  return GROUPS.find(({ name, aliases }) => [name, ...aliases].some(fits));
}

function withElements(elements: string[] | undefined): Group | undefined {
  const hill = elements && formula({ elements });
  return hill ? GROUPS.find((known) => formula(known) === hill) : undefined;
}

/** By its name, or by its formula in any order. */
export function findGroup(spelling: string): Group | undefined {
  return named(spelling) ?? withElements(readFormula(spelling));
}

/** Anything can be lost that has a formula. */
export function findLoss(spelling: string): Group | undefined {
  const elements = named(spelling)?.elements ?? readFormula(LOSS_ALIASES[spelling.toLowerCase()] ?? spelling);
  const known = withElements(elements);
  return known && known.charge !== 0 && !ADDED_ANIONS.includes(known) ? known : elements && neutralLoss(elements);
}

/** One group, or a cation and what it is bound to, as in HCOONa, NaOAc and HCl. */
export function findAdditions(spelling: string): Group[] | undefined {
  const whole = findGroup(spelling);
  if (whole) return [whole];
  const elements = readFormula(spelling);
  for (const cation of GROUPS.filter(({ charge }) => charge === 1)) {
    const rest = spelling.startsWith(cation.name) ? named(spelling.slice(cation.name.length)) : undefined;
    const partner = rest ?? withElements(elements && withoutElements(elements, cation.elements));
    // In NaFA and NaTFA, the acid's name stands for its anion.
    if (partner && partner.charge <= 0) return [cation, rest?.anion ? named(rest.anion)! : partner];
  }
  return undefined;
}
