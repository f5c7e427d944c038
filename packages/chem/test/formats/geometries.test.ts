import { expect, test } from 'vitest';
import { writeSdf } from '../../src/formats/index.ts';
import { removeAtoms } from '../../src/graph/edit.ts';
import * as chem from '../../src/index.ts';
import { built, canonical, readOne } from '../samples.ts';
import { MOL2_FORMATE } from './fixtures.ts';

const { geometryFaults, readGeometries, readStructures, toSmiles } = chem;
const WATER = ['O 0.0 0.0 0.117', 'H 0.0 0.757 -0.469', 'H 0.0 -0.757 -0.469'];
const inBohr = WATER.map((line) => line.replace(/-?\d\.\d+/g, (x) => (Number(x) / 0.529177).toFixed(5)));
const gaussian = (atoms: string[], route = '#p hf/sto-3g') =>
  `%chk=a\n${route}\n\nwater\n\n0 1\n${atoms.join('\n')}\n\n`;
const xyz = (extra: (string | number)[], comment = '') =>
  `3\n${comment}\n${WATER.map((line, atom) => `${line} ${extra[atom]}`).join('\n')}\n`;

test.each([
  ['Gaussian', gaussian(WATER)],
  ['Gaussian in bohr', gaussian(inBohr, '# opt units=au')],
  ['Gaussian with frozen atoms and fragments', gaussian(WATER.map((line) => line.replace(' ', '(Fragment=1) -1 ')))],
  ['Gaussian with commas and CRLF', gaussian(WATER.map((line) => line.replaceAll(' ', ','))).replaceAll('\n', '\r\n')],
  ['ORCA', `! HF def2-SVP\n* xyz 0 1\n${WATER.join(' # atom\n')}\n*\n`],
  ['ORCA in bohr', `! HF Bohrs\n*xyz 0 1\n${inBohr.join('\n')}\n*\n`],
])('an input of %s is recognised and read', (_, text) => {
  expect(toSmiles(readOne(text))).toBe('O');
  expect(readGeometries(text)[0].coordinates[1][1]).toBeCloseTo(0.757, 3);
});

test.each([
  [gaussian(['O', 'H 1 0.96', 'H 1 0.96 2 104.5']), 'Z-matrix'],
  [' Entering Gaussian System, Link 0=g16\n SCF Done\n C 0.0 0.0 0.0\n', 'a Gaussian log'],
  ['data_1\nloop_\n_atom_site.group_PDB\nATOM 1 C CA 1.000 2.000 3.000\n', 'a CIF file'],
  ['<?xml version="1.0"?>\n<cml/>', 'XML'],
  [`${WATER.join('\n')}\n`, 'lists atoms'],
  ['I ran these on Monday\nThe column was new\nNothing eluted at first\n', 'no known format'],
])('a file that is no list of SMILES is refused once: %#', (text, cause) => {
  expect(readStructures(text)).toEqual([expect.objectContaining({ error: expect.stringContaining(cause) })]);
});

test('a list with numbers, names and lipids among its lines is still a list', () => {
  const records = readStructures('C 16.03 1.2\nCCO 46.04 2.5\nacetic acid\nPC 34:1\nCO 1\n64-17-5\n');
  expect(records.map((record) => 'molecule' in record)).toEqual([true, true, false, true, true, false]);
});

test.each([
  ['plain', xyz([-0.8, 0.4, 0.4]), [-0.8, 0.4, 0.4]],
  [
    'extended',
    xyz(['9 -0.8', '9 0.4', '9 0.4'], 'Properties=species:S:1:pos:R:3:tag:I:1:charge:R:1'),
    [-0.8, 0.4, 0.4],
  ],
  ['masses', xyz([15.999, 1.008, 1.008]), undefined],
  ['atom types', xyz([1, 2, 2]), undefined],
  ['forces', xyz(['0.1 0.2 0.3', '0.1 0.2 0.3', '0.1 0.2 0.3']), undefined],
])('further columns of XYZ: %s', (_, text, charges) => {
  expect(readGeometries(text)[0].partialCharges).toEqual(charges);
});

test('partial charges follow their atoms into canonical order, also in a planar molecule and from MOL2', () => {
  const { elements, partialCharges } = readOne(`3\n\nH 0 0.757 -0.469 0.4\nO 0 0 0.117 -0.8\nH 0 -0.757 -0.469 0.4\n`);
  expect([elements, partialCharges.values]).toEqual([
    ['O', 'H', 'H'],
    [-0.8, 0.4, 0.4],
  ]);
  const charged = MOL2_FORMATE.replace(/ C\.2$/m, '$& 1 A 0.5')
    .replace(/co2$/gm, '$& 1 A -0.7')
    .replace(/ H$/m, '$& 1 A -0.1');
  expect(readOne(charged).partialCharges.values).toEqual([0.5, -0.7, -0.7, -0.1]);
  expect(readGeometries(charged)).toMatchObject([{ charge: -1, partialCharges: [0.5, -0.7, -0.7, -0.1] }]);
});

test('a PQR line that lacks a field is not read one column off', () => {
  expect(() => chem.readPqr('ATOM 1 C LIG A 1 2 3 4 0.1\n')).toThrow('line 1: Expected three coordinates');
});

test('a drawing is no geometry', () => {
  expect(() => readGeometries(writeSdf(chem.fromSmiles('CCCO')))).toThrow('a drawing');
});

test.each(['CC(=O)NCC(O)=O', 'FC(F)(F)C(F)(F)C(=O)[O-]', 'N#CC#N', 'ClC(Cl)=C(Cl)Cl', 'C[CH-]C'])(
  '%s has no faults',
  (smiles) => {
    expect(geometryFaults(built(smiles))).toEqual([]);
  },
);

test('hydrogens that a PDB file lacks get a note, whether all or only those on carbon', () => {
  const molecule = built('CCCO');
  const adjacent = chem.neighbours(molecule);
  const hydrogens = [...adjacent.keys()].filter((atom) => molecule.elements[atom] === 'H');
  const onCarbon = hydrogens.filter((atom) => molecule.elements[adjacent[atom][0]] === 'C');
  const faults = (removed: number[]) =>
    geometryFaults(readGeometries(chem.writePdb(removeAtoms(molecule, removed)))[0]);
  expect(faults(hydrogens)).toEqual([expect.stringContaining('no hydrogens')]);
  expect(faults(onCarbon)).toEqual([expect.stringContaining('3 of the carbons seem to lack hydrogens')]);
});

test('nanometres are refused, and a stray atom gets a note', () => {
  const { elements, coordinates } = built('CCCO');
  expect(() => geometryFaults({ elements, coordinates: coordinates.map((at) => at.map((x) => x / 10)) })).toThrow(
    'nanometres',
  );
  const stray = { elements: [...elements, 'Cl'], coordinates: [...coordinates, [40, 0, 0]] };
  expect(geometryFaults(stray)).toEqual([expect.stringContaining('2 pieces')]);
});

const molfile = (symbols: string[], bondType: number, properties: string) => {
  const atoms = symbols.map((symbol, atom) => `${atom}.0 ${atom % 2}.0 0.0 ${symbol}`);
  const bonds = symbols.slice(1).map((_, atom) => `${atom + 1} ${atom + 2} ${atom === 0 ? bondType : 1} 0`);
  return [
    '',
    '',
    '',
    `  ${atoms.length}  ${bonds.length}  0  0  0  0            999 V2000`,
    ...atoms,
    ...bonds,
    `${properties}M  END`,
  ].join('\n');
};

test('an alias that stands for a group is no atom name, and a dative bond holds its ligand', () => {
  expect(readStructures(molfile(['C', 'C', 'N'], 1, 'A    3\nN3\n'))[0].error).toContain('only a label, "N3"');
  expect(toSmiles(readOne(molfile(['N', 'Au', 'Cl'], 9, '')))).toBe(canonical('N->[Au]Cl'));
});
