import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeSdf } from '../../src/formats/index.ts';
import { withStereoFromGeometry } from '../../src/geometry/bonds.ts';
import { removeAtoms } from '../../src/graph/edit.ts';
import * as chem from '../../src/index.ts';
import { built, canonical, readOne, seeded } from '../samples.ts';
import { MOL2_FORMATE, PQR_AMMONIUM, V3000_ACETATE } from './fixtures.ts';

const { readStructures, toSmiles, writeMfj, writePdb, writeXyz } = chem;
const solid = (smiles: string) => withStereoFromGeometry(built(smiles));
const writers = { xyz: writeXyz, pdb: writePdb, sdf: writeSdf, mfj: (molecule) => writeMfj([molecule]) };

test.each(Object.keys(writers))('a geometry survives %s, and the format is recognised', (format) => {
  for (const smiles of ['NC(C)C(O)=O', 'ClC=CC(=O)[O-]', 'BrCC[Se]C', 'N#CC[NH3+]', 'CS(=O)CC']) {
    const text = writers[format](solid(smiles));
    expect(chem.formatOfText(text)).toBe(format);
    expect(toSmiles(readOne(text))).toBe(toSmiles(solid(smiles)));
    expect(readOne(text.replaceAll('\n', '\r\n'), { charge: solid(smiles).charge })).toEqual(readOne(text));
  }
});

test('an ion without a stated charge asks for one', () => {
  const text = writeXyz(built('CC(=O)[O-]'), 'acetate');
  expect(readStructures(text)[0].error).toMatch(/^line 1: C2H3O2 .*--charge/);
  expect(toSmiles(readOne(text, { charge: -1 }))).toBe(canonical('CC(=O)[O-]'));
});

test('frames before a broken one are kept', () => {
  const frame = writeXyz(built('CO'), 'methanol');
  const records = readStructures(`${frame}\n${frame}${frame.slice(0, 120)}`);
  expect(records).toMatchObject([
    { name: 'methanol', line: 1 },
    { line: 10 },
    { error: expect.stringMatching(/^line 18: Expected 6 atoms/) },
  ]);
});

test.each(['CC(=O)NCC(O)=O', 'CC#CCO', 'C=CCS(C)(=O)=O', 'COP(=S)(OC)OC', 'CCC[N+](=O)[O-]'])(
  'the hydrogens of %s are added to its bare skeleton, with a note',
  (smiles) => {
    const molecule = built(smiles);
    const bare = removeAtoms(
      molecule,
      [...molecule.elements.keys()].filter((atom) => molecule.elements[atom] === 'H'),
    );
    const [record] = readStructures(writeXyz(bare, ''));
    expect(toSmiles(record.molecule)).toBe(canonical(smiles));
    expect(record.notes[0]).toContain(`giving ${chem.formula(molecule)}`);
  },
);

test.each(['ClC(Cl)(Cl)Cl', 'FC(F)(F)C#N', 'FC(F)(F)C(=O)O', 'S=C=S'])('%s has no hydrogens to lack', (smiles) => {
  const [record] = readStructures(writeXyz(built(smiles), ''));
  expect(record).not.toHaveProperty('notes');
  expect(toSmiles(record.molecule)).toBe(canonical(smiles));
});

test('MOL2 and PQR give their charges', () => {
  expect(toSmiles(readOne(MOL2_FORMATE))).toBe(canonical('[O-]C=O'));
  expect(toSmiles(readOne(PQR_AMMONIUM))).toBe('[NH4+]');
  expect(chem.readPqr(PQR_AMMONIUM)[0].partialCharges).toEqual([-0.4, 0.35, 0.35, 0.35, 0.35]);
});

test('PDB gives each model without water or second locations, and tells CA from Ca', () => {
  const atom = (kind, name, location, residue) =>
    `${kind}    1 ${name}${location}${residue} A   1       1.000   2.000   3.000`;
  const model = [
    atom('ATOM  ', ' CA ', 'A', 'GLY'),
    atom('ATOM  ', ' CA ', 'B', 'GLY'),
    atom('ATOM  ', 'HG11', ' ', 'VAL'),
    atom('HETATM', 'CA  ', ' ', ' CA'),
    atom('HETATM', ' O  ', ' ', 'HOH'),
  ];
  const models = chem.readPdb(['MODEL 1', ...model, 'ENDMDL', 'MODEL 2', ...model, 'ENDMDL'].join('\n'));
  expect(models.map(({ elements }) => elements.join())).toEqual(['C,H,Ca', 'C,H,Ca']);
});

test('a PDB atom with a damaged record name is not skipped', () => {
  const text = writePdb(built('CCO')).replace('\nHETATM', '\n HETAT');
  expect(() => chem.readPdb(text)).toThrow('line 2: Expected a line with coordinates');
});

test('.mfj knows elements by their masses, and refuses what is ambiguous', () => {
  const read = (mass: string, header = 'ang\ncalc\n1') => chem.readMfj(`x\n1\n1\n${header}\n1 0 0 ${mass} 0.5\n`)[0];
  const symbols = ['1', '12.01', '35', '35.45', '40', '78.918', '79.904', '78.96', '79.917', '127'].map(
    (mass) => read(mass).elements[0],
  );
  expect(symbols).toEqual(['H', 'C', 'Cl', 'Cl', 'Ca', 'Br', 'Br', 'Se', 'Se', 'I']);
  expect(read('2.014')).toMatchObject({ elements: ['H'], isotopes: [2] });
  expect(() => read('79')).toThrow('line 7: The mass 79 could be Se or Br');
  expect(() => read('500')).toThrow('No element');
  expect(read('12', 'au\nequal\n2')).toMatchObject({
    coordinates: [[expect.closeTo(1.05835, 4), 0, 0]],
    partialCharges: [1],
  });
});

test('a list has names, skips headers, and says what a bad line looks like', () => {
  const lines = [
    'SMILES Name',
    'CCO ethyl alcohol',
    '',
    'InChI=1S/CH4/h1H4\tmethane',
    'CC |c:0| ethane',
    'caffeine',
    'RYYVLZVUVIJVGH-UHFFFAOYSA-N',
    '58-08-2',
    'C8H10N4O2',
    'C1CC',
  ];
  expect(readStructures(lines.join('\n')).map(({ name, error }) => error ?? name)).toEqual([
    'ethyl alcohol',
    'methane',
    'ethane',
    ...[/^line 6: .* a name/, /an InChIKey/, /a CAS number/, /a formula/, /^line 10: .*Unclosed ring/].map((cause) =>
      expect.stringMatching(cause),
    ),
  ]);
});

test('what is too large is refused from its header', () => {
  expect(readStructures('99999999\n\nC 0 0 0\n')[0].error).toContain('the limit is 200000');
  expect(readStructures(`3000\n\n${'C 0 0 0\n'.repeat(3000)}`)[0].error).toContain('the limit is 2000');
});

const samples = [
  ...Object.values(writers).map((write) => write(solid('NC(C)C(=O)[O-]'))),
  V3000_ACETATE,
  MOL2_FORMATE,
  PQR_AMMONIUM,
  writeSdf(chem.fromSmiles('C/C=C/[C@H](N)[13CH3]')),
];

test.each(samples.map((text) => [chem.formatOfText(text), text]))('a damaged %s file never throws', (format, text) => {
  const insertion = fc.constantFrom('', '\n', ' ', '0', '1', '2', '9', '-', '-1', '1e9', 'H', 'Na', 'x', '.', '999');
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(4), insertion), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(edits, (list) => {
    const damaged = list.reduce(
      (sofar, [at, length, added]) => sofar.slice(0, at) + added + sofar.slice(at + length),
      text,
    );
    for (const record of readStructures(damaged, { format })) {
      if ('error' in record) expect(record.error).toMatch(/^line \d+: /);
      else expect(chem.formula(chem.fromSmiles(toSmiles(record.molecule)))).toBe(chem.formula(record.molecule));
    }
  });
  fc.assert(property, { ...seeded, numRuns: 400 });
});

test.each(['xyz', 'mfj', 'sdf'])('an %s file that lost its last lines is never a smaller molecule', (format) => {
  const lines = writers[format](solid('NC(C)C(O)=O')).replace('$$$$', '').trimEnd().split('\n');
  for (let kept = 0; kept < lines.length; kept++) {
    expect(readStructures(lines.slice(0, kept).join('\n'), { format })).toEqual([
      expect.objectContaining({ error: expect.any(String) }),
    ]);
  }
});
