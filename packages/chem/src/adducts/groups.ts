/** Something that an adduct adds to the molecule or takes from it. */
export interface Group {
  name: string;
  smiles: string;
  charge: number;
  aliases: string[];
  /** For an acid, the anion that it and "-H" make together. */
  anion?: string;
}

const group = (name: string, smiles: string, charge: number, aliases = '', anion?: string): Group => ({
  name,
  smiles,
  charge,
  aliases: aliases.split(' ').filter(Boolean),
  anion,
});

/** In the order in which a name lists them. */
export const GROUPS: readonly Group[] = [
  group('H', '[H+]', 1),
  ...['Li', 'Na', 'K', 'Rb', 'Cs', 'Ag'].map((metal) => group(metal, `[${metal}+]`, 1)),
  ...['Mg', 'Ca', 'Ba', 'Zn'].map((metal) => group(metal, `[${metal}+2]`, 2)),
  group('NH4', '[NH4+]', 1, 'H4N'),
  ...['F', 'Cl', 'Br', 'I'].map((halogen) => group(halogen, `[${halogen}-]`, -1)),
  group('HCOO', '[O-]C=O', -1, 'HCO2 CHO2 CHOO COOH formate'),
  group('CH3COO', 'CC(=O)[O-]', -1, 'OAc AcO Ac CH3CO2 C2H3O2 acetate'),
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

export const LOSSES = ['H2O', 'NH3', 'CO2'] as const;
export type Loss = (typeof LOSSES)[number];

export function findGroup(spelling: string): Group | undefined {
  const wanted = spelling.toLowerCase();
  return GROUPS.find(({ name, aliases }) => [name, ...aliases].some((known) => known.toLowerCase() === wanted));
}
