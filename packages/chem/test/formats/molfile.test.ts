import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toSvg, writeMolfile, writeSdf } from '../../src/formats/index.ts';
import { fromSmiles, readStructures, toSmiles } from '../../src/index.ts';
import { anySmiles, canonical, readOne, seeded } from '../samples.ts';
import { molfile, V3000_ACETATE } from './fixtures.ts';

const L_ALANINE = canonical('N[C@@H](C)C(O)=O');
const D_ALANINE = canonical('N[C@H](C)C(O)=O');
const alanineBonds = (stereo = 0) => [
  [1, 2, 1, stereo],
  [1, 3],
  [1, 4],
  [4, 5, 2],
  [4, 6],
];

// Seen from +z with the hydrogen behind, N, COOH and CH3 run anticlockwise, which is S.
// prettier-ignore
const SOLID_ALANINE = [
  ['C', 0, 0, 0], ['N', 0, 1.38, 0.49], ['C', 1.25, -0.72, 0.51], ['C', -1.24, -0.72, 0.5], ['O', -1.3, -1.9, 0.78],
  ['O', -2.3, 0.1, 0.6],
];

test('a 3D molfile without the chiral flag or hydrogens keeps its hand and its geometry', () => {
  const molecule = readOne(molfile(SOLID_ALANINE, alanineBonds()));
  expect(toSmiles(molecule)).toBe(L_ALANINE);
  expect(molecule.coordinates[molecule.elements.indexOf('N')]).toEqual([0, 1.38, 0.49]);
  expect(toSmiles(readOne(writeMolfile(molecule)))).toBe(L_ALANINE);
  const mirrored = SOLID_ALANINE.map(([symbol, x, y, z]) => [symbol, x, y, -z]);
  expect(toSmiles(readOne(molfile(mirrored, alanineBonds())))).toBe(D_ALANINE);
});

test('a drawing gives its wedges and no coordinates', () => {
  const flat = SOLID_ALANINE.map((atom) => atom.slice(0, 3));
  const read = (stereo) => readOne(molfile(flat, alanineBonds(stereo)));
  expect([1, 6, 4, 0].map((stereo) => toSmiles(read(stereo)))).toEqual([
    L_ALANINE,
    D_ALANINE,
    ...Array(2).fill(canonical('NC(C)C(O)=O')),
  ]);
  expect(read(1).coordinates).toBeUndefined();
});

test('all-zero coordinates are dropped, and only parities give stereochemistry', () => {
  const zeros = (symbols: string) => [...symbols].map((symbol) => [symbol]);
  const dimethylglycine = molfile(zeros('CNCCCOO'), [
    [1, 2],
    [2, 3],
    [2, 4],
    [4, 5],
    [5, 6, 2],
    [5, 7],
  ]);
  expect(readOne(dimethylglycine)).toEqual(fromSmiles('CN(C)CC(O)=O'));
  expect(
    readOne(
      molfile(zeros('CCCC'), [
        [1, 2],
        [2, 3, 2],
        [3, 4],
      ]),
    ),
  ).toEqual(fromSmiles('CC=CC'));
  expect(toSmiles(readOne(molfile([['C', 0, 0, 0, 1], ...zeros('NCCOO')], alanineBonds())))).toBe(L_ALANINE);
});

test('aromatic bonds, V3000, charges and labels are read', () => {
  const ring = [1, 2, 3, 4, 5].map((atom) => [atom, (atom % 5) + 1, 4]);
  expect(readOne(molfile([['N'], ['C'], ['N'], ['C'], ['C']], ring))).toEqual(fromSmiles('c1cnc[nH]1'));
  expect(readOne(V3000_ACETATE)).toEqual(fromSmiles('[13CH3]C([O-])=O'));
});

test('a bad record names its line and stops no other', () => {
  const good = writeSdf(fromSmiles('CCO'), 'ethanol', { id: 7, remark: '> <two>\n\n$$$$' });
  const bad = [
    molfile([['C'], ['R#']], [[1, 2]]),
    molfile([['C'], ['C']], [[1, 3]]),
    molfile([['F'], ['C']], [[1, 2, 2]]),
    molfile([['C'], ['C']], [[1, 2]], ['M  STY  1   1 SRU']),
    molfile([['C'], ['N']], [[1, 2]]).replace('M  END\n', ''),
  ];
  const records = readStructures([...bad, good].join('$$$$\n'));
  expect(records.map(({ error }) => error)).toEqual([
    expect.stringMatching(/^line 6: .*R group/),
    expect.stringMatching(/^line 16: .*does not exist/),
    expect.stringMatching(/^line 19: Impossible valence/),
    expect.stringMatching(/^line 35: .*repeating unit/),
    expect.stringMatching(/^line 44: .*cut short/),
    undefined,
  ]);
  expect(records[0].name).toBe('sample');
  expect(records[5]).toMatchObject({ name: 'ethanol', fields: { id: '7', remark: '> <two>\n$ $$$' } });
});

test('molfiles that were joined without $$$$ are all read', () => {
  const [first, second] = [writeMolfile(fromSmiles('CCO'), 'ethanol'), writeMolfile(fromSmiles('CN'))];
  const records = readStructures(first + second + writeSdf(fromSmiles('CS'), 'thiol', { id: 7 }));
  expect(records.map(({ name, molecule, fields }) => [name, toSmiles(molecule), fields])).toEqual([
    ['ethanol', canonical('CCO'), undefined],
    [undefined, canonical('CN'), undefined],
    ['thiol', canonical('CS'), { id: '7' }],
  ]);
});

test('a drawing that is written and read again is the same molecule', () => {
  const property = fc.property(anySmiles.map(fromSmiles), (molecule) => {
    expect(toSmiles(readOne(writeMolfile(molecule)))).toBe(toSmiles(molecule));
  });
  fc.assert(property, seeded);
});

test.each(['CC=CC', 'C[CH]C', 'C[C]C', 'C1CCC/C=C/C=C\\CCCC1', '[Na+].[Cl-]', 'C[Sn](C)(C)[H]', '[2H]/C=C/C', 'O'])(
  '%s survives a molfile',
  (smiles) => expect(toSmiles(readOne(writeMolfile(fromSmiles(smiles))))).toBe(canonical(smiles)),
);

test('more than 999 atoms are written as V3000', () => {
  const argon = {
    elements: Array(1000).fill('Ar'),
    bonds: [],
    formalCharges: Array(1000).fill(0),
    charge: 0,
    multiplicity: 1,
  };
  const text = writeMolfile({ ...argon, coordinates: argon.elements.map((_, atom) => [4 * atom, atom % 2, atom % 3]) });
  expect(text).toContain('M  V30 COUNTS 1000 0');
  expect(text).toContain('M  V30 1000 Ar 3996.0000 1.0000 0.0000 0');
});

test('a drawing shows heteroatoms and a wedge', () => {
  const [left, right] = ['N[C@@H](C)C(O)=O', 'N[C@H](C)C(O)=O'].map((smiles) => toSvg(fromSmiles(smiles), { id: 'a' }));
  expect(left).toMatch(/^<svg id="a"[^]*>N<\/text>/);
  expect(left + right).toContain('<polygon');
  expect(left).not.toBe(right);
});
