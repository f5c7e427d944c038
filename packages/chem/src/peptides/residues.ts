/** An L-residue from its nitrogen to its carbonyl carbon. */
const residue = (sideChain: string) => `N[C@@H](${sideChain})C(=O)`;

export const RESIDUES: Readonly<Record<string, { code: string; smiles: string }>> = {
  A: { code: 'Ala', smiles: residue('C') },
  C: { code: 'Cys', smiles: residue('CS') },
  D: { code: 'Asp', smiles: residue('CC(=O)O') },
  E: { code: 'Glu', smiles: residue('CCC(=O)O') },
  F: { code: 'Phe', smiles: residue('Cc1ccccc1') },
  G: { code: 'Gly', smiles: 'NCC(=O)' },
  H: { code: 'His', smiles: residue('Cc1c[nH]cn1') },
  I: { code: 'Ile', smiles: residue('[C@@H](C)CC') },
  K: { code: 'Lys', smiles: residue('CCCCN') },
  L: { code: 'Leu', smiles: residue('CC(C)C') },
  M: { code: 'Met', smiles: residue('CCSC') },
  N: { code: 'Asn', smiles: residue('CC(=O)N') },
  P: { code: 'Pro', smiles: 'N1CCC[C@H]1C(=O)' },
  Q: { code: 'Gln', smiles: residue('CCC(=O)N') },
  R: { code: 'Arg', smiles: residue('CCCN=C(N)N') },
  S: { code: 'Ser', smiles: residue('CO') },
  T: { code: 'Thr', smiles: residue('[C@@H](C)O') },
  U: { code: 'Sec', smiles: residue('C[SeH]') },
  V: { code: 'Val', smiles: residue('C(C)C') },
  W: { code: 'Trp', smiles: residue('Cc1c[nH]c2ccccc12') },
  Y: { code: 'Tyr', smiles: residue('Cc1ccc(cc1)O') },
};

export interface Modification {
  /** Unimod's name first. */
  names: string[];
  unimod: number;
  /** The monoisotopic mass that it adds. */
  mass: number;
  /** The modified residue, by the letter of each that it can be on. */
  residues: Record<string, string>;
  /** The SMILES that precedes the first nitrogen, or follows the last carbonyl carbon. */
  nTerminus?: string;
  cTerminus?: string;
}

/** The group on the last atom of each of these residues' side chains. */
function on(letters: string, group: string): Record<string, string> {
  const modified = (letter: string) => RESIDUES[letter]!.smiles.replace(/\)C\(=O\)$/, `${group}$&`);
  return Object.fromEntries([...letters].map((letter) => [letter, modified(letter)]));
}

function modification(
  names: string,
  unimod: number,
  mass: number,
  residues: Record<string, string>,
  termini: Pick<Modification, 'nTerminus' | 'cTerminus'> = {},
): Modification {
  return { names: names.split(' '), unimod, mass, residues, ...termini };
}

const PYROGLUTAMATE = 'N1C(=O)CC[C@H]1C(=O)';
const heavyResidue = (sideChain: string) => `[15NH][13C@@H](${sideChain})[13C](=O)`;

export const MODIFICATIONS: readonly Modification[] = [
  modification('Acetyl ac acetylation', 1, 42.010565, on('KST', 'C(C)=O'), { nTerminus: 'CC(=O)' }),
  modification('Amidated amidation', 2, -0.984016, {}, { cTerminus: 'N' }),
  modification('Carbamidomethyl cam carbamidomethylation', 4, 57.021464, on('C', 'CC(N)=O')),
  modification('Carbamyl', 5, 43.005814, on('K', 'C(N)=O'), { nTerminus: 'NC(=O)' }),
  modification('Carboxymethyl', 6, 58.005479, on('C', 'CC(=O)O')),
  modification('Deamidated de deamidation citrullination', 7, 0.984016, {
    N: RESIDUES.D!.smiles,
    Q: RESIDUES.E!.smiles,
    R: residue('CCCNC(N)=O'),
  }),
  modification('Phospho ph phosphorylation', 21, 79.966331, on('STY', 'P(=O)(O)O')),
  modification('Propionamide', 24, 71.037114, on('C', 'CCC(N)=O')),
  modification('Glu->pyro-Glu', 27, -18.010565, { E: PYROGLUTAMATE }),
  modification('Gln->pyro-Glu', 28, -17.026549, { Q: PYROGLUTAMATE }),
  modification('Methyl me methylation', 34, 14.01565, on('KRDEC', 'C'), { nTerminus: 'C', cTerminus: 'OC' }),
  modification('Oxidation ox hydroxylation', 35, 15.994915, {
    M: residue('CCS(C)=O'),
    P: 'N1C[C@H](O)C[C@H]1C(=O)',
    W: residue('Cc1c[nH]c2ccc(O)cc12'),
  }),
  modification('Dimethyl', 36, 28.0313, on('KR', '(C)C'), { nTerminus: 'CN(C)' }),
  modification('Trimethyl', 37, 42.04695, { K: residue('CCCC[N+](C)(C)C') }),
  modification('Methylthio', 39, 45.987721, on('C', 'SC')),
  modification('Sulfo sulfation', 40, 79.956815, on('STY', 'S(=O)(=O)O')),
  modification('Hex', 41, 162.052824, on('NST', '[C@@H]2O[C@H](CO)[C@@H](O)[C@H](O)[C@H]2O')),
  modification('HexNAc', 43, 203.079373, on('NST', '[C@@H]2O[C@H](CO)[C@@H](O)[C@H](O)[C@H]2NC(C)=O')),
  modification('Propionyl', 58, 56.026215, on('K', 'C(=O)CC'), { nTerminus: 'CCC(=O)' }),
  modification('Succinyl', 64, 100.016044, on('K', 'C(=O)CCC(=O)O')),
  modification('GG GlyGly gl', 121, 114.042927, on('K', 'C(=O)CNC(=O)CN')),
  modification('Formyl', 122, 27.994915, on('K', 'C=O'), { nTerminus: 'O=C' }),
  modification('Label:13C(6)15N(2)', 259, 8.014199, { K: heavyResidue(`${'[13CH2]'.repeat(4)}[15NH2]`) }),
  modification('Label:13C(6)15N(4)', 267, 10.008269, {
    R: heavyResidue(`${'[13CH2]'.repeat(3)}[15N]=[13C]([15NH2])[15NH2]`),
  }),
  modification('Nitro', 354, 44.985078, { Y: residue('Cc1ccc(O)c(c1)[N+](=O)[O-]') }),
  modification('Dioxidation', 425, 31.989829, { M: residue('CCS(C)(=O)=O') }),
  modification(
    'TMT6plex TMT10plex',
    737,
    229.162932,
    on('K', '[13C](=O)[13CH2][13CH2][15NH][13C](=O)CN2[C@H](C)CCC[C@@H]2C'),
    {
      nTerminus: 'C[C@@H]2CCC[C@H](C)N2C[13C](=O)[15NH][13CH2][13CH2][13C](=O)',
    },
  ),
];
