import { expect, test } from 'vitest';
import { withStereoFromGeometry } from '../../src/geometry/bonds.ts';
import { distance } from '../../src/vector.ts';
import {
  fragments,
  fromSmiles,
  ionize,
  moleculeFromGeometry,
  neighbours,
  toSmiles,
  withCoordinates,
} from '../../src/index.ts';
import { built, canonical } from '../samples.ts';

const ions = (smiles: string, adduct: string, options = {}) =>
  ionize(fromSmiles(smiles), adduct, options).map(toSmiles);

test.each([
  ['NC(CCCN=C(N)N)C(O)=O', '[M+H]+', 'NC(CCC[NH+]=C(N)N)C(O)=O'],
  ['CN1CCCC1c1cccnc1', '[M+H]+', 'C[NH+]1CCCC1c1cccnc1'],
  ['CC(=O)Nc1ccc(O)cc1', '[M+H]+', 'CC(=[OH+])Nc1ccc(O)cc1'],
  ['C[N+](C)(C)CC([O-])=O', '[M+H]+', 'C[N+](C)(C)CC(O)=O'],
  ['c1cc[nH]c1', '[M+H]+', 'C1C=CC=[NH+]1'],
  ['CC(C)=C', '[M+H]+', 'C[C+](C)C'],
  ['ClC(Cl)(Cl)Cl', '[M+H]+', '[ClH+]C(Cl)(Cl)Cl'],
  ['OC(=O)CCS(O)(=O)=O', '[M-H]-', 'OC(=O)CCS([O-])(=O)=O'],
  ['NC(Cc1ccc(O)cc1)C(O)=O', '[M-H]-', 'NC(Cc1ccc(O)cc1)C([O-])=O'],
  ['OCCc1ccc(O)cc1', '[M-H]-', 'OCCc1ccc([O-])cc1'],
  ['CCCCC1C(=O)N(c2ccccc2)N(c2ccccc2)C1=O', '[M-H]-', 'CCCCC1=C([O-])N(c2ccccc2)N(c2ccccc2)C1=O'],
  ['Cc1ccccc1', '[M-H]-', '[CH2-]c1ccccc1'],
  ['OC(=O)c1ccccc1', '[M+H-H2O]+', '[O+]#Cc1ccccc1'],
  ['NC(CCC(O)=O)C(O)=O', '[M+H-H2O]+', 'OC(=O)C1CCC(N1)=[OH+]'],
  ['NCc1ccccc1', '[M+H-NH3]+', '[CH2+]c1ccccc1'],
  ['OC(=O)c1ccc(O)cc1', '[M-H-CO2]-', '[O-]c1ccccc1'],
  ['NCCCCC(N)C(O)=O', '[M+2H]2+', '[NH3+]CCCCC([NH3+])C(O)=O'],
  ['OC(=O)CC(O)=O', '[M+Na-2H]-', '[O-]C(=O)CC([O-])=O.[Na+]'],
  ['N[C@@H](C)C(O)=O', '[2M-H]-', 'N[C@@H](C)C([O-])=O.N[C@@H](C)C(O)=O'],
  ['C/C=C\\[C@H](N)C(O)=O', '[M-H]-', 'C/C=C\\[C@H](N)C([O-])=O'],
  ['[2H]OC(=O)CO', '[M-H]-', '[2H]OC(=O)C[O-]'],
])('the likeliest structure of %s as %s is %s', (smiles, adduct, expected) => {
  expect(ions(smiles, adduct)[0]).toBe(canonical(expected));
});

test('sites that symmetry or a mirror exchanges count once, and diastereotopic ones do not', () => {
  expect(ions('OCC(O)CO', '[M-H]-')).toHaveLength(2);
  expect(ions('Cc1ccccc1', '[M+H]+', { elements: ['C'] })).toHaveLength(4);
  const myo = 'O[C@@H]1[C@H](O)[C@H](O)[C@@H](O)[C@H](O)[C@H]1O';
  expect(ions(myo, '[M-H]-')).toHaveLength(4);
  expect(ions('OC1C(O)C(O)C(O)C(O)C1O', '[M-H]-')).toHaveLength(1);
});

test('sites can be chosen by element, by atom and by number', () => {
  const serine = fromSmiles('NC(CO)C(O)=O');
  const nitrogen = serine.elements.indexOf('N');
  const sites = (adduct, options) => ionize(serine, adduct, options).map(({ site }) => site);
  expect(sites('[M+H]+', { elements: ['O'] }).join()).toMatch(/^(\+H O\d,?){3}$/);
  expect(sites('[M-H]-', { atoms: [nitrogen] })).toEqual([`-H N${nitrogen}`]);
  expect(sites('[M-H]-', { atoms: [neighbours(serine)[nitrogen].at(-1)] })).toEqual([`-H N${nitrogen}`]);
  expect(sites('[M+H]+', { limit: 2 })).toEqual(sites('[M+H]+', {}).slice(0, 2));
  expect(() => sites('[M+H]+', { elements: ['S'] })).toThrow('among the chosen atoms');
  expect(() => sites('[M+H]+', { atoms: [99] })).toThrow('no atom 99');
  expect(() => sites('[M+Na]+', { elements: ['O'] })).toThrow('with coordinates');
});

test('many charges give a few structures, with the charges apart', () => {
  const lysines = `${'NC(CCCCN)C(=O)'.repeat(8)}O`;
  const structures = ions(lysines, '[M+4H]4+');
  expect(structures).toHaveLength(12);
  expect(structures[0].match(/\[NH3\+\]/g)).toHaveLength(4);
});

test('a radical ion is a doublet, and a permanent cation is itself', () => {
  expect(ionize(fromSmiles('c1ccccc1'), '[M]+')).toMatchObject([{ charge: 1, multiplicity: 2, site: '-e' }]);
  expect(ionize(fromSmiles('C[N+](C)(C)CCO'), '[M]+')).toEqual([fromSmiles('C[N+](C)(C)CCO')]);
});

test('a ketone loses water with hydrogens from nearby', () => {
  expect(ions('CNC(C)C(=O)c1ccccc1', '[M+H-H2O]+')).toContain(canonical('C=[NH+]C(C)=Cc1ccccc1'));
  expect(ions('CC(C)=O', '[M+H-H2O]+')).toContain(canonical('C[C+]=C'));
});

test('an ether loses water by rearranging', () => {
  expect(ions('CCOCC', '[M+H-H2O]+')).toContain(canonical('CC[CH+]C'));
});

// prettier-ignore
test.each([
  '[M+H]+', '[M-H]-', '[M+Li]+', '[M+Na]+', '[M+K]+', '[M+NH4]+', '[M+Cl]-', '[M+Br]-', '[M+HCOO]-', '[M+CH3COO]-',
  '[M+H-NH3]+', '[M+2H]2+', '[M-2H]2-', '[M+Na-2H]-', '[M+2Na]2+', '[2M+H]+', '[2M+Na]+', '[2M-H]-', '[M+H+CH3CN]+',
])('every geometry of %s shows its own bonds and stereochemistry, in one piece', (adduct) => {
  for (const ion of ionize(withStereoFromGeometry(built('CC(O)C(N)C(O)=O')), adduct)) {
    expect(withCoordinates(ion, ion.coordinates)).toEqual(ion);
    expect(neighbours(moleculeFromGeometry(ion, ion.charge))).toEqual(neighbours(ion));
    const [host, ...guests] = fragments(neighbours(ion));
    const gaps = guests.flat().flatMap((a) => host.map((b) => distance(ion.coordinates[a], ion.coordinates[b])));
    if (gaps.length > 0) expect(Math.min(...gaps)).toBeGreaterThan(1.45);
  }
});

test('sodium goes between the oxygens that can hold it', () => {
  const [ion] = ionize(built('CCCCC(O)=O'), '[M+2Na-H]+');
  expect(ion.site).toMatch(/^-H O\d, \+Na O\d O\d, \+Na O\d/);
  const sodium = ion.coordinates[ion.elements.indexOf('Na')];
  for (const [atom, symbol] of ion.elements.entries()) {
    if (symbol === 'O') expect(distance(sodium, ion.coordinates[atom])).toBeCloseTo(2.35, 0.3);
  }
});
