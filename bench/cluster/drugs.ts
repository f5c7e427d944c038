/** Eight drugs, whose [M+H]+ ions have 21 to 72 atoms. */
export const drugs = [
  'Cn1cnc2c1c(=O)n(C)c(=O)n2C',
  'CC(C)NCC(O)COc1cccc2ccccc12',
  'CC(=O)Nc1ccc(O)cc1',
  'NC(=O)N1c2ccccc2C=Cc2ccccc21',
  'COc1cc(Cc2cnc(N)nc2N)cc(OC)c1OC',
  'O=C(O)c1cn(C2CC2)c2cc(N3CCNCC3)c(F)cc2c1=O',
  'NC(Cc1c[nH]c2ccccc12)C(=O)O',
  'COc1ccc(CCN(C)CCCC(C#N)(C(C)C)c2ccc(OC)c(OC)c2)cc1OC',
];
