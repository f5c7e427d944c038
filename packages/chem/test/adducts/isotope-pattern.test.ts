import { expect, test } from 'vitest';
import { fromSmiles, isotopePattern, parseAdduct } from '../../src/index.ts';

const tallest = (smiles, adduct) =>
  isotopePattern(fromSmiles(smiles), parseAdduct(adduct)).reduce((a, b) => (b.share > a.share ? b : a));

test.each([
  ['CC(C)(c1cc(Br)c(O)c(Br)c1)c1cc(Br)c(O)c(Br)c1', 'M-H', 4, 3.996],
  ['Oc1c(Cl)c(Cl)c(Cl)c(Cl)c1Cl', 'M-H', 2, 1.997],
  ['Brc1ccccc1O', 'M+Cl', 2, 1.998],
  ['C'.repeat(120), '[M+2H]2+', 1, 0.502],
  ['CCO', 'M+H', 0, 0],
])('the tallest peak of %s as %s is M+%d', (smiles, adduct, shift, mzShift) => {
  expect(tallest(smiles, adduct)).toMatchObject({ shift, mzShift: expect.closeTo(mzShift, 3) });
});
