import { InputError } from '@ccsflow/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeIon, fromSmiles, ionize, ionMz, monoisotopicMass, parseAdduct, standardise } from '../../src/index.ts';
import { seeded } from '../samples.ts';

test.each([
  ['[M+H]+', 'M+H', '+H', 'm+h', '(M + H)+', '[M+H]1+', '[M+H]⁺', 'M+H+', 'MH+', '[M+H]', '[M+H+]', 'H+'],
  ['[M-H]-', 'M-H', '-H', '[M−H]−', '[M–H]⁻', 'M-H-', '[M-H]-1'],
  ['[M+Na]+', '+Na', 'Na+', 'M+NA'],
  ['[M+NH4]+', 'M+NH4+', '[M+NH₄]⁺', '[M+H+NH3]+'],
  ['[M+HCOO]-', '[M+FA-H]-', '[M-H+HCOOH]-', 'M+formate', '[M+FA]-', '[M+CHO2]-'],
  ['[M+CH3COO]-', '[M+OAc]-', '[M+Hac-H]-', 'M+CH3COOH-H', '[M+Ac-H]-', '[M+H3C2O2]-', '[M+O2C2H4-H]-'],
  ['[M-CH3]-', 'M-CH3', '[M-Me]-'],
  ['[M+Na+HCOO-H]-', '[M+HCOONa-H]-', '[M+NaFA-H]-', '[M-H+CHO2Na]-'],
  ['[M+H+IsoProp]+', '[M+IsoProp+H]+', '[M+C3H8O+H]+'],
  ['[M+Cl]-', '[M+HCl-H]-'],
  ['[M+H-CO]+', 'm+h-co'],
  ['[M]+', 'M+', '[M]+•', 'M+.', '[M]*+'],
  ['[M+H-H2O]+', '[M-H2O+H]+', '[M-OH]+', 'M+H-H2O'],
  ['[M+2H]2+', 'M+2H', '[M+2H]++', '[M+2H]+2', '[M+H+H]²⁺', 'M+2H2+'],
  ['[M+Na-2H]-', '[M-2H+Na]-'],
  ['[2M+H]+', '2M+H'],
  ['[M+Mg]2+', 'Mg2+'],
])('%s in its loose spellings', (name, ...spellings) => {
  for (const spelling of [name, ...spellings]) expect(parseAdduct(spelling).name, spelling).toBe(name);
});

test.each(['', 'M', 'M+1', 'M-1', '[M+Xy]+', 'positive', '[M-Na]-', '[9M+H]+', '[M+99H]99+', '[M+H]0+', '[M+H2O]'])(
  '"%s" is no adduct',
  (text) => expect(() => parseAdduct(text)).toThrow('Unknown adduct'),
);

const GLUCOSE = 'OCC1OC(O)C(O)C(O)C1O';
const CHOLINE = 'C[N+](C)(C)CCO';

test.each([
  [GLUCOSE, '[M+Na]+', 203.0526],
  [GLUCOSE, '[M+Li]+', 187.0788],
  [GLUCOSE, '[M+Br]-', 258.9823],
  [GLUCOSE, '[M+CH3COO]-', 239.0772],
  [GLUCOSE, '[M-2H]2-', 89.0244],
  [GLUCOSE, '[M+Na-2H]-', 201.0381],
  [GLUCOSE, '[2M+H]+', 361.1341],
  [GLUCOSE, '[M-H]+', 179.055],
  [GLUCOSE, '[M+OH]-', 197.0667],
  [GLUCOSE, '[M+H-OH]+', 164.0679],
  [GLUCOSE, '[M+O2]-', 212.0538],
  [GLUCOSE, '[M+H-O2]+', 149.0808],
  [GLUCOSE, '[M+HCO3]-', 241.0565],
  [GLUCOSE, '[M+HCOONa-H]-', 247.0435],
  [GLUCOSE, '[M+Fe-2H]+', 233.9821],
  [GLUCOSE, '[M+Fe-H]+', 234.99],
  [GLUCOSE, '[M+DMSO+H]+', 259.0846],
  ['Clc1ccc(Cl)cc1', '[M-Cl+O]-', 126.9956],
  ['NCCc1c[nH]c2ccccc12', '[M+H-NH3]+', 144.0808],
  ['c1ccccc1', '[M]+', 78.0464],
  ['[2H]c1c([2H])c([2H])c(N)c([2H])c1[2H]', '[M+H]+', 99.0965],
  ['[Na+].[O-]C(=O)c1ccccc1', '[M-H]-', 121.0295],
  [CHOLINE, '[M]+', 104.107],
  [CHOLINE, '[M+H]+', 104.107],
  [CHOLINE, '[M+H]2+', 52.5571],
  ['CCCCC1C(=O)N(c2ccccc2)N(c2ccccc2)C1=O', '[M-H]-', 307.1452],
  ['N[C@@H](Cc1cc(I)c(Oc2cc(I)c(O)c(I)c2)c(I)c1)C(=O)O', '[M+H]+', 777.694],
])('%s as %s has m/z %f', (smiles, adduct, mz) => {
  expect(Math.abs(ionMz(standardise(fromSmiles(smiles)).molecule, adduct) - mz)).toBeLessThan(1e-4);
});

test('a permanent cation notes how its adduct was understood', () => {
  expect(describeIon(fromSmiles(CHOLINE), 'M+').notes).toEqual([]);
  expect(describeIon(fromSmiles(CHOLINE), 'M+H').notes[0]).toContain('[M+H]+ is taken as the ion itself');
  expect(describeIon(fromSmiles(CHOLINE), 'M+Na').notes[0]).toContain('less a proton');
});

test.each([
  ['ClC(Cl)(Cl)Cl', '[M-H]-', 'CCl4 has no hydrogen'],
  ['NCCc1c[nH]c2ccccc12', '[M+H-H2O]+', 'has no oxygen'],
  ['CCO', '[M+H-NH3]+', 'has no nitrogen'],
  ['CCO', '[M+H-2H2O]+', 'too little oxygen'],
  ['CCO', '[M+O-3H]5-', 'O can only replace a halogen'],
  ['CCO', '[M+H]-', 'its parts have a charge of 1+'],
  ['CCO', '[M+Na]2+', 'its parts have a charge of 1+'],
  [CHOLINE, '[M]-', 'permanent cation'],
])('%s cannot be %s', (smiles, adduct, cause) => {
  expect(() => ionMz(fromSmiles(smiles), adduct)).toThrow(cause);
});

test('any adduct is refused, or has a stable name and structures of its m/z', () => {
  const terms =
    '+H +H -H -H +2H +Na +Cl +FA +NH4 -H2O -NH3 -CO2 +H2O +Ca +ACN +Fe +OH +O2 -O2 +O -Cl +DMSO +NaCl +x'.split(' ');
  const adducts = fc
    .tuple(
      fc.constantFrom('', '', '2'),
      fc.array(fc.constantFrom(...terms), { maxLength: 3 }),
      fc.constantFrom('', '', '+', '-', '2+'),
    )
    .map(([count, parts, charge]) => `[${count}M${parts.join('')}]${charge}`);
  const molecules = fc
    .constantFrom('NC(CO)C(O)=O', CHOLINE, 'CCC', 'O', 'O=Cc1ccccc1Cl', 'C[N+](C)(C)CC([O-])=O')
    .map(fromSmiles);
  let made = 0;
  const property = fc.property(molecules, adducts, (molecule, text) => {
    let ions;
    try {
      ions = ionize(molecule, text, { limit: 3 });
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      return;
    }
    made++;
    const { adduct, mz } = describeIon(molecule, text);
    expect(describeIon(molecule, adduct)).toMatchObject({ adduct, mz });
    for (const ion of ions) expect(monoisotopicMass(ion) / Math.abs(ion.charge)).toBeCloseTo(mz, 2);
  });
  fc.assert(property, { ...seeded, numRuns: 900 });
  expect(made).toBeGreaterThan(150);
});
