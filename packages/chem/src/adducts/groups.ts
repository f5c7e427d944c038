import { formula, readFormula } from '../composition.ts';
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

/** In the order in which a name lists them. */
export const GROUPS: readonly Group[] = [
  group('H', '[H+]', 1),
  ...['Li', 'Na', 'K', 'Rb', 'Cs', 'Ag'].map((metal) => group(metal, `[${metal}+]`, 1)),
  ...['Mg', 'Ca', 'Ba', 'Zn'].map((metal) => group(metal, `[${metal}+2]`, 2)),
  group('NH4', '[NH4+]', 1, 'H4N'),
  ...['F', 'Cl', 'Br', 'I'].map((halogen) => group(halogen, `[${halogen}-]`, -1)),
  group('HCOO', '[O-]C=O', -1, 'HCO2 CHO2 CHOO COOH formate'),
  group('CH3COO', 'CC(=O)[O-]', -1, 'OAc AcO OAcO Ac CH3CO2 C2H3O2 acetate'),
  group('CF3COO', 'FC(F)(F)C(=O)[O-]', -1, 'CF3CO2 C2F3O2'),
  group('NO3', '[O-][N+](=O)[O-]', -1, 'nitrate'),
  group('HCOOH', 'OC=O', 0, 'FA HCO2H CH2O2', 'HCOO'),
  group('CH3COOH', 'CC(=O)O', 0, 'HAc AcOH HOAc AA CH3CO2H C2H4O2', 'CH3COO'),
  group('CF3COOH', 'FC(F)(F)C(=O)O', 0, 'TFA CF3CO2H', 'CF3COO'),
  group('CH3CN', 'CC#N', 0, 'ACN MeCN C2H3N'),
  group('CH3OH', 'CO', 0, 'MeOH CH4O'),
  group('H2O', 'O', 0, 'water'),
  group('NH3', 'N', 0, 'H3N'),
  group('CO2', 'O=C=O', 0),
];

/** Losses whose usual name is not their formula in Hill order. */
const LOSS_NAMES = ['SO2', 'SO3', 'H2SO4', 'HPO3', 'H3PO4', 'HF', 'HCl', 'HBr', 'HCN', 'HNCO', 'HNO2', 'HNO3'];
const LOSS_ALIASES: Record<string, string> = { me: 'CH3', hex: 'C6H10O5', gluc: 'C6H8O6', hexa: 'C6H8O6' };

/** The neutral molecule or radical that these atoms make, under its usual name. */
export function neutralLoss(elements: string[]): Group {
  const hill = formula({ elements });
  const known = GROUPS.find((other) => other.charge === 0 && formula(other) === hill);
  return known ?? group(LOSS_NAMES.find((name) => formula({ elements: readFormula(name)! }) === hill) ?? hill, '', 0);
}

/** Anything can be lost that has a formula. */
export function findLoss(spelling: string): Group | undefined {
  const elements = readFormula(LOSS_ALIASES[spelling.toLowerCase()] ?? spelling);
  return findGroup(spelling) ?? (elements && (findGroup(formula({ elements })) ?? neutralLoss(elements)));
}

export function findGroup(spelling: string): Group | undefined {
  const wanted = spelling.toLowerCase();
  return GROUPS.find(({ name, aliases }) => [name, ...aliases].some((known) => known.toLowerCase() === wanted));
}
