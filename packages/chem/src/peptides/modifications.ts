import { residue, RESIDUES } from './residues.ts';

export interface Modification {
  /** Unimod's name first. */
  names: string[];
  unimod: number;
  /** The monoisotopic mass that it adds. */
  mass: number;
  /** The modified residue, by the letter of each that it can be on. */
  residues: Record<string, string>;
  /** The SMILES that precedes the first nitrogen. A second one branches from it. */
  nTerminus?: string | [string, string];
  /** The SMILES that follows the last carbonyl carbon. */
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

/** An acyl group on lysine or the N-terminus. `acyl` starts at its carbonyl carbon. */
function acylation(names: string, unimod: number, mass: number, acyl: string, letters = 'K'): Modification {
  return modification(names, unimod, mass, on(letters, acyl), { nTerminus: acyl.replace(/\(=O\)(.*)/, '($1)(=O)') });
}

function dimethylation(names: string, unimod: number, mass: number, methyl: string): Modification {
  return modification(names, unimod, mass, on('KR', `(${methyl})${methyl}`), { nTerminus: [methyl, methyl] });
}

/** The first `carbons` carbons and `nitrogens` nitrogens are heavy. The channels of a tag differ only in which. */
function labelled(smiles: string, carbons: number, nitrogens: number): string {
  const left: Record<string, number> = { C: carbons, N: nitrogens };
  return smiles.replace(/\[[^\]]+\]/g, (atom) => {
    const symbol = atom[1]!;
    return left[symbol]!-- > 0 ? `[${symbol === 'C' ? 13 : 15}${atom.slice(1)}` : atom;
  });
}

const PYROGLUTAMATE = 'N1C(=O)CC[C@H]1C(=O)';
const LYSINE = '[NH][C@@H]([CH2][CH2][CH2][CH2][NH2])[C](=O)';
const ARGININE = '[NH][C@@H]([CH2][CH2][CH2][N]=[C]([NH2])[NH2])[C](=O)';
const BETA_ALANYL = '[C](=O)[CH2][CH2][NH]';
const TMT = `${BETA_ALANYL}[C](=O)CN2[C@H](C)CCC[C@@H]2C`;
const TMTPRO = `${BETA_ALANYL}${BETA_ALANYL}[C](=O)[C@@H]2CCCN2CC(C)C`;
const ITRAQ = '[C](=O)[CH2][N]2[CH2]CN(C)CC2';

/** Of several with one rounded mass, the first is the commonest. */
export const MODIFICATIONS: readonly Modification[] = [
  acylation('Acetyl ac acetylation', 1, 42.010565, 'C(=O)C', 'KST'),
  modification('Amidated amidation', 2, -0.984016, {}, { cTerminus: 'N' }),
  acylation('Biotin', 3, 226.077598, 'C(=O)CCCC[C@@H]2SC[C@@H]3NC(=O)N[C@H]23'),
  modification('Carbamidomethyl cam cmm carbamidomethylation', 4, 57.021464, on('CK', 'CC(N)=O'), {
    nTerminus: 'NC(=O)C',
  }),
  acylation('Carbamyl carbamylation', 5, 43.005814, 'C(=O)N'),
  modification('Carboxymethyl carboxymethylation', 6, 58.005479, on('CK', 'CC(=O)O')),
  modification('Deamidated de dea deamidation citrullination', 7, 0.984016, {
    N: RESIDUES.D!.smiles,
    Q: RESIDUES.E!.smiles,
    R: residue('CCCNC(N)=O'),
  }),
  modification('Phospho ph pho phosphorylation', 21, 79.966331, on('STY', 'P(=O)(O)O')),
  modification('Propionamide', 24, 71.037114, on('C', 'CCC(N)=O')),
  modification('Pyro-carbamidomethyl', 26, 39.994915, { C: 'N1C(=O)CSC[C@H]1C(=O)' }),
  modification('Glu->pyro-Glu gl Pyro-glufromE', 27, -18.010565, { E: PYROGLUTAMATE }),
  modification('Gln->pyro-Glu gl Pyro-glufromQ', 28, -17.026549, { Q: PYROGLUTAMATE }),
  modification('Methyl me me1 methylation', 34, 14.01565, on('KRDEC', 'C'), { nTerminus: 'C', cTerminus: 'OC' }),
  modification('Oxidation ox oxi hydroxylation', 35, 15.994915, {
    K: residue('CC[C@@H](O)CN'),
    M: residue('CCS(C)=O'),
    P: 'N1C[C@H](O)C[C@H]1C(=O)',
    W: residue('Cc1c[nH]c2ccc(O)cc12'),
  }),
  dimethylation('Dimethyl me2 dimethylation', 36, 28.0313, 'C'),
  modification('Trimethyl me3 trimethylation', 37, 42.04695, { K: residue('CCCC[N+](C)(C)C') }),
  modification('Methylthio', 39, 45.987721, on('C', 'SC')),
  modification('Sulfo sulfation', 40, 79.956815, on('STY', 'S(=O)(=O)O')),
  modification('Hex', 41, 162.052824, on('NST', '[C@@H]2O[C@H](CO)[C@@H](O)[C@H](O)[C@H]2O')),
  modification('HexNAc', 43, 203.079373, on('NST', '[C@@H]2O[C@H](CO)[C@@H](O)[C@H](O)[C@H]2NC(C)=O')),
  acylation('Myristoyl', 45, 210.198366, `C(=O)${'C'.repeat(13)}`),
  acylation('Palmitoyl', 47, 238.229666, `C(=O)${'C'.repeat(15)}`, 'CKST'),
  acylation('Propionyl', 58, 56.026215, 'C(=O)CC'),
  acylation('Succinyl', 64, 100.016044, 'C(=O)CCC(=O)O'),
  modification('Nethylmaleimide NEM', 108, 125.047679, on('C', 'C2CC(=O)N(CC)C2=O')),
  modification('GG GlyGly gl', 121, 114.042927, on('K', 'C(=O)CNC(=O)CN')),
  modification('Formyl formylation', 122, 27.994915, on('K', 'C=O'), { nTerminus: 'O=C' }),
  modification('Label:13C(6) Lys6 Arg6', 188, 6.020129, { K: labelled(LYSINE, 6, 0), R: labelled(ARGININE, 6, 0) }),
  dimethylation('Dimethyl:2H(4)', 199, 32.056407, 'C([2H])([2H])'),
  acylation('iTRAQ4plex', 214, 144.102063, labelled(ITRAQ, 3, 1)),
  modification('Label:13C(6)15N(2) Lys8', 259, 8.014199, { K: labelled(LYSINE, 6, 2) }),
  modification('Label:13C(6)15N(4) Arg10', 267, 10.008269, { R: labelled(ARGININE, 6, 4) }),
  modification('Cysteinyl', 312, 119.004099, on('C', 'SC[C@H](N)C(=O)O')),
  dimethylation('Dimethyl:2H(6)13C(2)', 330, 36.07567, '[13C]([2H])([2H])([2H])'),
  modification('Trioxidation', 345, 47.984744, on('C', '(=O)(=O)O')),
  modification('Nitro', 354, 44.985078, { Y: residue('Cc1ccc(O)c(c1)[N+](=O)[O-]') }),
  modification('Dioxidation', 425, 31.989829, { M: residue('CCS(C)(=O)=O'), W: residue('CC(=O)c1ccccc1NC=O') }),
  modification('Label:2H(4) Lys4', 481, 4.025107, { K: residue('CC([2H])([2H])C([2H])([2H])CN') }),
  acylation('TMT6plex TMT10plex TMT11plex', 737, 229.162932, labelled(TMT, 4, 1)),
  acylation('TMT2plex', 738, 225.155833, labelled(TMT, 1, 0)),
  acylation('Malonyl', 747, 86.000394, 'C(=O)CC(=O)O'),
  acylation('mTRAQ', 888, 140.094963, ITRAQ),
  acylation('Butyryl', 1289, 70.041865, 'C(=O)CCC'),
  acylation('Crotonyl', 1363, 68.026215, 'C(=O)/C=C/C'),
  acylation('TMTpro TMTpro16plex TMTpro18plex TMT16plex TMT18plex', 2016, 304.207146, labelled(TMTPRO, 7, 2)),
  acylation('TMTpro_zero', 2017, 295.189592, TMTPRO),
  acylation('Lactyl', 2114, 72.021129, 'C(=O)[C@@H](O)C'),
];
