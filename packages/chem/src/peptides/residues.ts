/** An L-residue from its nitrogen to its carbonyl carbon. */
export const residue = (sideChain: string): string => `N[C@@H](${sideChain})C(=O)`;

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
