// The pieces that the teaching ions are made of. Each is SMILES that attaches by its first atom. `(*)` is a place on
// carbon for any further piece, `(~)` a place on N or O for one that starts with carbon, and `(!)` one that bears a charge.
const list = (text: string): string[] => text.trim().split(/\s+/);

export const AROMATIC_RINGS = list(`
  c1c(*)c(*)c(*)c(*)c1(*) c1ccc(*)cc1 c1ccc(*)c(*)c1 c1c(*)cc(*)cc1(*) c1cc(*)ccc1(*) c1ccc(*)cc1 c1cc(O)c(O(~))cc1
  c1cnc(*)c(*)c1 c1nc(*)cc(*)c1 c1cc(*)ncc1(*) c1nc(*)nc(*)c1(*) c1nc(*)cc(*)n1 c1cnc(*)cn1 c1ccc(*)nn1 c1nc(*)nc(*)n1
  c1cc(*)c(*)s1 c1ccc(*)o1 c1nc(*)c(*)s1 c1nc(*)c(*)o1 c1cc(*)no1 c1nnc(*)s1 c1nc(*)no1 c1nnn[nH]1 c1c[nH]c(*)n1
  c1c(*)nn(C(*))c1(*) c1cn(C(*))nn1 c1cc(*)c(*)[nH]1 Cn1cncn1 Cn1cc(*)nc1(*)
`);

export const FUSED_RINGS = list(`
  c1ccc2cc(*)c(*)cc2c1(*) c1cc(*)c(*)c2ccccc12 c1c(*)[nH]c2cc(*)c(*)cc12 c1c(*)cnc2cc(*)c(*)cc12 c1nc2cc(*)c(*)cc2[nH]1
  c1nc2ccc(*)cc2s1 c1cc2cc(*)ccc2o1 c1nc(*)nc2cc(*)c(*)cc12 c1ccc2OCOc2c1 c1cc(=O)oc2cc(*)c(*)cc12 c1ncc(*)c2ccccc12
  Cn1cnc2c(N(~))nc(*)nc12 Cn1c(*)nc2c1c(=O)n(C)c(=O)n2C Cn1cc(*)c(=O)[nH]c1=O c1cnc2nc(N)nc(*)c2n1 c1cn2cc(*)ccc2n1
  c1c(*)c(=O)c2c(O)c(*)c(O(~))c(*)c2o1 C1CC(=O)c2c(*)cc(*)cc2O1 c1cn(C(*))c2cc(*)c(*)cc2c1=O C1=NC(*)C(=O)N(~)c2ccc(*)cc12
  CN1c2ccccc2Sc2ccc(*)cc12 C1c2ccc(*)cc2CCc2ccccc12 c1ccc2c(c1)[nH]c1ccc(*)cc12 c1cc(*)c2C(=O)c3c(*)ccc(*)c3C(=O)c2c1(*)
  c1c2ccc(*)cc2nc2cc(*)ccc12 C1c2ccc(*)cc2Oc2cc(*)ccc12 c1cc2ccc3cc(*)cc4ccc(c1)c2c34 c1ccc2c(c1)ccc1cc(*)c(*)cc12
  C1c2ccccc2-c2cc(*)ccc12 CN1C(=O)c2ccc(*)cc2C1=O C1N(~)CCc2cc(*)c(*)cc12 C1CC(*)c2cc(*)ccc2C1 C1C(=O)N(~)c2cc(*)ccc12
  C1Nc2cc(*)c(*)cc2S(=O)(=O)N1 C1N(~)CCc2c1[nH]c1cc(*)ccc21 c1cc2CC3N(~)CCc4cc(*)c(*)c(c34)-c2cc1(*)
`);

export const ALIPHATIC_RINGS = list(`
  C1CC(*)C(*)CC1(*) C1CCC(*)CC1 C1CC(*)C(*)C1 C1CC1(*) C1CC(*)C1 C1CCN(~)CC1 C1CCCN1(~) C1CC(*)CN(~)C1 CN1CCN(~)CC1
  C(=O)N1CCN(~)CC1 CN1CCOCC1 CN1CCC(*)CC1 C1CC(*)C(*)O1 C1CC(*)C(=O)O1 C1CN(~)C(=O)O1 C1(*)C(=O)NC(=O)N1(~) C1CCCCCC1(*)
  C1(*)C(=O)NC(=O)NC1=O C1CC2CCC(C1)N2(~) C1CN2CCC1CC2(*) C1CC2CCC1(*)C2 C1C=C(C)C(*)CC1(*) C1=C(C)C(*)C(*)CC1(C)C
  C1C(=O)N2C(C(=O)O)C(C)(C)SC12 C1C(=O)N2C(C(=O)O)=C(*)CSC12 C1(*)C(=O)N(~)C(*)C(=O)N1 C1C(C)=C(*)NC(C)=C1(*)
  C1CC(*)C(C)(C)[C@@H]2CC(*)C(*)C(*)[C@@]12C C1CC2(CCN(~)CC2)OC1=O C1C(*)C(*)C(*)C(*)C1(*) C1OC(C)(C)OC1(*)
`);

export const SUGARS = list(`
  [C@@H]1O[C@H](CO(~))[C@@H](O(~))[C@H](O)[C@H]1O [C@H]1O[C@H](CO)[C@H](O)[C@H](O(~))[C@H]1O(~)
  [C@@H]1O[C@H](C(=O)O)[C@@H](O)[C@H](O)[C@H]1O [C@@H]1O[C@@H](C)[C@H](O(~))[C@@H](O)[C@H]1O
  [C@@H]1O[C@H](CO)[C@@H](O(~))[C@H](O)[C@H]1N(~) [C@@H]1O[C@H](CO(~))[C@@H](O)[C@H]1O
  [C@@H]1O[C@H](COP(=O)(O)O(~))[C@@H](O)[C@H]1O [C@H]1C[C@H](O)[C@H](O(~))[C@@H](C)O1
`);

export const STEROIDS = list(`
  [C@H]1CC[C@H]2[C@@H]3CC(*)C4=CC(=O)CC[C@]4(C)[C@H]3C(*)C[C@]12C
  [C@H]1C(*)C[C@H]2[C@@H]3C(*)C[C@@H]4C[C@H](O(~))CC[C@]4(C)[C@H]3CC(*)[C@]12C
  [C@H]1CC[C@H]2[C@@H]3CC=C4C[C@@H](O(~))CC[C@]4(C)[C@H]3CC[C@]12C
  [C@H]1C(*)C[C@H]2[C@@H]3CCc4cc(O(~))c(*)cc4[C@H]3CC[C@]12C
  [C@]1(O(~))C(*)C[C@H]2[C@@H]3CCC4=CC(=O)C=C[C@]4(C)[C@H]3[C@@H](O)C[C@]12C
  [C@H]1CC[C@H]2[C@@H]3CC[C@H]4C(C)(C)[C@@H](O(~))CC[C@]4(C)[C@H]3CC[C@]12C
`);

export const CAGES = list(`
  C12CC3CC(CC(*)(C3)C1)C2 C12C3C4C1C1C2C3C41(*) C12CC(*)(C1)C2 C12CCC(*)(CC1)CC2 C12c3ccccc3C(*)(c3ccccc13)c1ccccc21
  C1N2CN3CN1CN(C2)C3 C12CC3C4CC5(*)CC3C(C1)C(C5)C4C2 c1cc2ccc3ccc4ccc5ccc1c1c2c3c4c51 c1cc2CCc3ccc(cc3)CCc1cc2(*)
  c1cc2ccc3ccc4c(*)cc5ccc6ccc1c1c2c3c4c5c61 C1C(Cl)C2(Cl)C(Cl)=C(Cl)C1(Cl)C2(Cl)Cl C1COCCOCCOCCOCCOCCO1
  c1c2ccc(n2)c(*)c2ccc([nH]2)c(*)c2ccc(n2)c(*)c2ccc1[nH]2 C1CNCCN(~)CCCNCCN(~)C1 C1CC(*)C(*)CC(C)C(=O)C(C)C(*)C(C)OC(=O)C1
  c1ccc2c(c1)c1cccc3cccc(c4cccc2c4)c31 c1ccc2cc3cc4cc(*)ccc4cc3cc2c1 [Si](c1ccccc1)(c1ccccc1)c1ccc(*)cc1
`);

/** Each is followed by another piece. */
export const LINKERS = list(`
  C C CC CCC CCCC C(C) C(O) C(=O) C(=O)N C(=O)N C(=O)NC C(=O)O C(=O)OCC CO COC CN CCN(C)C CC(=O)N CC(O)CN /C=C/ /C=C\\ C#C
  C(=O)/C=C/ CS C(C)(C) CCOCC CC(N)C(=O)N C(=O)NC(C)C(=O)N C=NN CCNC(=O)
`);
export const HETEROATOM_LINKERS = list(`
  O O OC OCC OCCC N N NC N(C) NC(=O) NC(=O) NC(=O)C NC(=O)N NC(=O)O NS(=O)(=O) S(=O)(=O)N S(=O)(=O) S S(=O) OC(=O) N=N
  NC(=S)N S(=O)(=O)NC(=O)N OCC(O)CN
`);

/** A piece that is listed twice is drawn twice as often. */
export const CARBON_ENDS = list(`
  C C C C CC CC C(C)C CCC CCCC C(C)(C)C CC(C)C CCCCCC CC=C CC=C(C)C C(C)=O C(C)=O C(=O)CC CCO CCN(C)C CCCN(C)C CCN(CC)CC
  CC(=O)O CCC(=O)O C(=O)N C(=O)NC C(=O)N(C)C C(=O)OC C(=O)OCC CC(N)C(=O)O CCN CCNC CC(O)CO CC#C CC(F)(F)F C(=O)CO
  C(=O)CCCCCCC C/C=C(C)/CCC=C(C)C C(C)CCC(=O)O CCOC CC(O)CNC(C)C C(=N)N
`);
export const OTHER_ENDS = list(`
  O O O O O OC OC OC OCC F F F Cl Cl Cl Cl Br I N N NC N(C)C N(CC)CC NC(C)=O C(=O)O C(=O)O C(=O)O C#N C(F)(F)F C(F)(F)F CO
  OC(F)(F)F [N+](=O)[O-] S(N)(=O)=O S(C)(=O)=O S(=O)(=O)O OS(=O)(=O)O OP(=O)(O)O P(=O)(O)O OP(=S)(OC)OC OP(=O)(OCC)OCC
  SC S OC(C)=O C=O NC(=N)N C(=O)NO OC(=O)NC [Si](C)(C)C B(O)O C(Cl)(Cl)Cl C(=O)NCC(=O)O C(=O)NCCS(=O)(=O)O [Se]C
`);

export const CHAINS = list(`
  C(*)C(*)C(*) CC(*)CC(*) CCCC(*)CC(*) CCCCCCCC(*) CCCC/C=C\\CC(*)CCCC(*) C(*)C(O)C(O)C(O)C(*) CCOCCOCCO(~) CCN(~)CCCN(~)
  CC(*)C(=O)NC(C(*))C(=O)O C(*)C(N(~))C(=O)O C/C=C/C(C)=C/C=C/C(*) CC(O(~))CO(~) COP(=O)(O(~))O(~) CN(~)C(=O)C(*) CC(*)(*)C(*)
  CCC(C)CCCC(C)C(*) C(=O)NC(*)C(=O)NC(*)C(=O)NC(*)C(=O)O CCCCCCCCCCCCCC(*) CC(O)C/C=C\\C/C=C\\CCCC(*) CSSCC(*)
`);

/** Repeated, these make rods. */
export const STIFF_UNITS = list(
  `c1ccc(cc1) c1ccc(cc1) C#C /C=C/ c1ccc(s1) c1ccc(nc1) C1CCC(CC1) c1ccc(cc1)C(=O)N c1ccc(cc1)N=N`,
);
export const SOFT_UNITS = list(`CC CC CCO CC(C)O CCN CC(=O)N C(C)C(=O)N C(F)(F) [Si](C)(C)O CC(O) C(C)C(=O)O`);

export const CHARGED_FRAMES = list(`
  c1ccc(!)cc1 c1cc(!)cc(!)c1 c1c(!)cc(!)c(!)c1 c1ccc2cc(!)ccc2c1 c1cc(!)c2cc(!)ccc2c1 c1ccc(cc1)-c1ccc(!)cc1 C1CCC(!)CC1
  CC(!) CCC(!) CCCC(!) CCCCCC(!) CCCCCCCCCC(!) CC(!)CC(!) CC(C(!))(C(!))C(!) CCOCCOCC(!) CCN(CC(!))CC(!) C(!) CC(O)C(!)
  c1cc(!)c2ccc3c(!)cc(!)c4ccc1c2c34 c1ccc(cc1)N=Nc1ccc(!)cc1 c1ccc(cc1)C(c1ccc(!)cc1)c1ccc(!)cc1 C1OC(C(!))C(O)C(!)C1O
  c1ccc(cc1)/C=C/c1ccc(!)cc1(*) c1cc(*)c(!)cc1(*) CC(=O)NC(CC(!))C(=O)NCC(!) c1ccc(cc1)OCCCCOc1ccc(!)cc1 c1ccc(cc1)C#Cc1ccc(!)cc1
`);
export const CHARGED_GROUPS = {
  acids: list(`C(=O)O C(=O)O S(=O)(=O)O S(=O)(=O)O OS(=O)(=O)O OP(=O)(O)O P(=O)(O)O CC(=O)O`),
  bases: list(`CN CN(C)C CNC NC(=N)N C(=N)N c1ccncc1 CN1CCCCC1 c1cnc[nH]1`),
  cations: list(`C[N+](C)(C)C [N+](C)(C)C c1cc[n+](C)cc1 C[n+]1ccccc1 C[n+]1ccn(C)c1 C[N+](CC)(CC)CC C[P+](C)(C)C`),
};
