import { expect, test } from 'vitest';
import { withHeaderRow } from '../src/app/input/header-row.ts';

test.each([
  ['caffeine\tCn1cnc2c1c(=O)n(C)c(=O)n2C', 'name\tsmiles'],
  ['12\tCCOC(C)=O\t[M+Na]+\tethyl acetate\tA1', 'column 1\tsmiles\tadduct\tname\tcolumn 5'],
  ['PFOS\tOS(=O)(=O)C(F)(F)C(F)(F)F', 'name\tsmiles'],
  ['PC 16:0/18:1\tM+H', 'smiles\tadduct'],
])('the cells %j get a header', (line, header) => {
  expect(withHeaderRow(`${line}\n`)).toBe(`${header}\n${line}\n`);
});

test.each(['name\tsmiles\nethanol\tCCO', 'No\tCompound\tSMILES\tCCS', 'ID\tm/z\tCCS\tRT', 'CCCCO butanol', ''])(
  '%j stays as it is',
  (text) => expect(withHeaderRow(text)).toBe(text),
);
