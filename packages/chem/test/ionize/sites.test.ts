import { expect, test } from 'vitest';
import { fromSmiles, ionize, ionMz, isomerKey, monoisotopicMass, rankedIons } from '../../src/index.ts';

const keyOf = (smiles: string) => isomerKey(fromSmiles(smiles));
const quinolone = (oxygen: string, amine: string) => `OC(=O)C1=CN(C2CC2)c2cc(N3CC${amine}CC3)c(F)cc2C1=${oxygen}`;

// The molecule, its ion in the gas phase, and its ion in solution.
test.each([
  ['M+H', 'CCOC(=O)c1ccc(N)cc1', 'CCOC(=[OH+])c1ccc(N)cc1', 'CCOC(=O)c1ccc([NH3+])cc1'],
  ['M+H', 'OC(=O)c1ccc(N)cc1', 'OC(=[OH+])c1ccc(N)cc1', 'OC(=O)c1ccc([NH3+])cc1'],
  ['M+H', 'Nc1ccccc1', '[NH2+]=C1C=CCC=C1', '[NH3+]c1ccccc1'],
  ['M+H', quinolone('O', 'N'), quinolone('[OH+]', 'N'), quinolone('O', '[NH2+]')],
  ['M+H', 'Nc1ccc(cc1)[N+]([O-])=O', 'Nc1ccc(cc1)[N+](O)=O', '[NH3+]c1ccc(cc1)[N+]([O-])=O'],
  ['M-H', 'OC(=O)c1ccc(O)cc1', 'OC(=O)c1ccc([O-])cc1', '[O-]C(=O)c1ccc(O)cc1'],
  ['M+H', 'c1ccc2[nH]ccc2c1', 'c1ccc2[NH+]=CCc2c1', undefined],
  ['M+H', 'CC(=O)CCCO', 'CC(=[OH+])CCCO', undefined],
  ['M-H', 'OC1COC(O)CC1', 'OC1COC([O-])CC1', undefined],
])('%s of %s', (adduct, smiles, gas, solution) => {
  const ions = rankedIons(fromSmiles(smiles), adduct, { limit: 1, minorPeaks: true });
  expect(isomerKey(ions[0].molecule)).toBe(keyOf(gas));
  const inSolution = ions.filter((ion) => ion.favouredInSolution).map(({ molecule }) => isomerKey(molecule));
  expect(inSolution).toEqual(solution ? [keyOf(solution)] : []);
});

test.each([
  ['[M+H-C6H8O6]+', 'CC(=O)Nc1ccc(OC2OC(C(O)=O)C(O)C(O)C2O)cc1', 'CC(=[OH+])Nc1ccc(O)cc1'],
  ['[M-H-CO2]-', 'OC(=O)C(F)(F)C(F)(F)F', 'F[C-](F)C(F)(F)F'],
  ['[M-CH3]-', 'C[N+](C)(C)CCOP([O-])(=O)OCC', 'CN(C)CCOP([O-])(=O)OCC'],
  ['[M-H-SO3]-', 'OS(=O)(=O)Oc1ccccc1', '[O-]c1ccccc1'],
])('%s of %s', (adduct, smiles, expected) => {
  const [ion] = ionize(fromSmiles(smiles), adduct, { limit: 1 });
  expect(isomerKey(ion)).toBe(keyOf(expected));
  expect(ionMz(fromSmiles(smiles), adduct)).toBeCloseTo(monoisotopicMass(ion), 2);
});

test.each([
  ['CCCCCC', '[M+H]+', 'An alkane is seen as'],
  ['NCCc1ccccc1', '[M+H-H2O]+', 'no oxygen to lose'],
])('%s cannot be %s', (smiles, adduct, cause) => {
  expect(() => ionize(fromSmiles(smiles), adduct)).toThrow(cause);
  expect(() => ionMz(fromSmiles(smiles), adduct)).toThrow(cause);
});
