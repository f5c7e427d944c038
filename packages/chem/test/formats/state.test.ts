import { expect, test } from 'vitest';
import { writeMolfile } from '../../src/formats/index.ts';
import {
  fromSmiles,
  ionize,
  monoisotopicMass,
  readGeometries,
  readIdentifier,
  readStructures,
  toSmiles,
  writeMfj,
  writePdb,
  writeXyz,
} from '../../src/index.ts';
import { built } from '../samples.ts';

const radicalIon = (smiles: string, adduct: string) => ionize(built(smiles), adduct)[0];
const stateOf = (molecule) => [molecule.charge, molecule.multiplicity ?? 1, monoisotopicMass(molecule).toFixed(3)];

const writers = { sdf: writeMolfile, pdb: writePdb, xyz: writeXyz, mfj: (molecule) => writeMfj([molecule]) };

test.each([
  ["an alkene's radical cation", () => radicalIon('CC(C)=C', '[M]+')],
  ["an amine's radical cation", () => radicalIon('CCN', '[M]+')],
  ["a ketone's radical anion", () => radicalIon('CC(C)=O', '[M]-')],
  ["an alkane's radical cation", () => radicalIon('CCC', '[M]+')],
  ['a triplet', () => ({ ...built('CC=O'), multiplicity: 3 })],
  ['a labelled ion', () => ionize(built('[2H][13CH2]C[15NH2]'), '[M+H]+')[0]],
])('%s keeps its charge, spin and isotopes in every format', (_, make) => {
  const molecule = make();
  for (const [format, write] of Object.entries(writers)) {
    const [record] = readStructures(write(molecule));
    expect(record.error ?? stateOf(record.molecule), format).toEqual(stateOf(molecule));
    expect(readGeometries(write(molecule))[0].charge ?? 0, format).toBe(molecule.charge);
  }
});

test("a radical ion's SMILES and drawing have its charge", () => {
  const [pyrene] = ionize(fromSmiles('c1cc2ccc3cccc4ccc(c1)c2c34'), '[M]+');
  expect(stateOf(fromSmiles(toSmiles(pyrene)))).toEqual([1, 2, '202.078']);
  expect(stateOf(readStructures(writeMolfile(pyrene))[0].molecule)).toEqual([1, 2, '202.078']);
});

test.each([
  ['      -15.06123456', -15.06123456],
  [' energy: -15.061234560000 gnorm: 0.0003 xtb: 6.7.1', -15.06123456],
  ['Coordinates from ORCA-job input E -15.061234560000', -15.06123456],
  ['-15.0612345600 converged=true', -15.06123456],
  ['Properties=species:S:1:pos:R:3 energy=-27.211386246', -1],
  ['conformer 12', undefined],
  ['E = -12.34567 kcal/mol', undefined],
])('the comment "%s" gives the energy %f', (comment, energy) => {
  const [{ molecule }] = readStructures(writeXyz(built('CCO'), comment));
  expect(molecule.energy).toEqual(energy && { value: expect.closeTo(energy, 8), method: 'file' });
});

const ETHANOLAMINE = writeMolfile(fromSmiles('NCCO'), 'structure_17.mol');

test('a record without M END is whole if its data follow, and a field names it', () => {
  const cut = ETHANOLAMINE.replace('M  END\n', '');
  expect(readStructures(`${cut}>  <GENERIC_NAME>\nEthanolamine\n\n$$$$\n${cut}`)).toMatchObject([
    { name: 'Ethanolamine', molecule: fromSmiles('NCCO') },
    { error: expect.stringContaining('cut short') },
  ]);
});

const MMCIF = `data_TEST
_cell.length_a 10
loop_
${'group_PDB type_symbol label_atom_id label_alt_id label_comp_id auth_seq_id Cartn_x Cartn_y Cartn_z pdbx_formal_charge pdbx_PDB_model_num'.replace(/(\w+) ?/g, '_atom_site.$1\n')}ATOM C "C5'" . DA 1 0.0 0.0 0.0 ? 1
ATOM O "O5'" A DA 1 1.4 0.0 0.0 -1 1
ATOM O "O5'" B DA 1 0.0 1.4 0.0 -1 1
HETATM O O . HOH 2 5.0 0.0 0.0 ? 1
HETATM ZN ZN . ZN 3
  0.0 0.0 3.0 2 1
ATOM C "C5'" . DA 1 0.0 0.0 0.5 ? 2
#
`;

test('mmCIF is read as PDB is', () => {
  expect(readGeometries(MMCIF)).toMatchObject([
    {
      title: 'TEST',
      elements: ['C', 'O', 'Zn'],
      charge: 1,
      coordinates: [
        [0, 0, 0],
        [1.4, 0, 0],
        [0, 0, 3],
      ],
    },
    { elements: ['C'] },
  ]);
  expect(() => readGeometries(MMCIF.replace('0.5 ? 2', '0.5'))).toThrow('middle of a row');
});

test('an abbreviation is no SMILES, unless it is called one', () => {
  for (const name of ['FCCP', 'PCP', 'BPS', 'NNN', 'CNS']) expect(() => readIdentifier(name)).toThrow(`smiles:${name}`);
  for (const smiles of ['CCO', 'NCCN', 'CSSC', 'OO', 'CCI'])
    expect(readIdentifier(smiles).molecule).toEqual(fromSmiles(smiles));
  expect(readStructures('smiles:FCCP odd\nCCO')).toMatchObject([{ name: 'odd', molecule: fromSmiles('FCCP') }, {}]);
});

test.each([
  ['Li 0 0 0', 1],
  ['H 0 0 0\nH 0.74 0 0', 0],
  ['C 0 0 0\nO 1.16 0 0\nO -1.16 0 0', 0],
])('so small a geometry is no drawing, though it lies on an axis: %j', (atoms, charge) => {
  const { length } = atoms.split('\n');
  const [{ molecule }] = readStructures(`${length}\n\n${atoms}\n`, { format: 'xyz', charge });
  expect(molecule.coordinates).toHaveLength(length);
});
