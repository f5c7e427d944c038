import { expect, test } from 'vitest';
import { MODIFICATIONS } from '../../src/peptides/residues.ts';
import {
  fromSequence,
  fromSmiles,
  ionize,
  monoisotopicMass,
  readIdentifier,
  readStructures,
  toSmiles,
} from '../../src/index.ts';

/** Of the neutral form, which for trimethyllysine has a proton less. */
function massOf(sequence: string) {
  const { molecule } = fromSequence(sequence);
  return monoisotopicMass(molecule) - molecule.charge * 1.007825;
}

test('residues are L, and have their masses', () => {
  expect(fromSequence('AP').molecule).toEqual(fromSmiles('C[C@@H](C(=O)N1CCC[C@H]1C(=O)O)N'));
  expect(fromSequence('T').molecule).toEqual(fromSmiles('C[C@H]([C@@H](C(=O)O)N)O'));
  expect(fromSequence('I').molecule).toEqual(fromSmiles('CC[C@H](C)[C@@H](C(=O)O)N'));
  expect(massOf('ACDEFGHIKLMNPQRSTVWY')).toBeCloseTo(2394.125, 2);
});

test('every modification adds its mass, wherever it can sit', () => {
  for (const { names, mass, residues, nTerminus, cTerminus } of MODIFICATIONS) {
    const tag = `[${names[0]}]`;
    const places = Object.keys(residues).map((letter) => `${letter}${tag}G`);
    for (const sequence of [...places, ...(nTerminus ? [`${tag}-AG`] : []), ...(cTerminus ? [`AG-${tag}`] : [])]) {
      expect(massOf(sequence) - massOf(sequence.replace(tag, '').replace('-', '')), sequence).toBeCloseTo(mass, 3);
    }
  }
});

test.each([
  ['GASPK', 'gaspk', 'GAS PK', 'Gly-Ala-Ser-Pro-Lys', 'H-GlyAlaSerProLys-OH', 'K.GASPK.R', 'GASPK*'],
  ['AM[Oxidation]K', 'AM[+15.995]K', 'AM[UNIMOD:35]K', '_AM(ox)K_', 'AM[Oxidation (M)]K', 'AM(UniMod:35)K'],
  ['C[Carbamidomethyl]AC[Carbamidomethyl]', '<[Carbamidomethyl]@C>CAC', 'C[+57]AC[+57.02]'],
  ['AS[Phospho]K', 'ApSK', 'AS[Formula:HPO3]K', 'AS[79.9663]K'],
  ['[Acetyl]-GAK-[Amidated]', 'Ac-GAK-NH2', '[+42.011]-GAK-[-0.984]'],
])('%s has other spellings', (sequence, ...spellings) => {
  for (const spelling of spellings)
    expect(fromSequence(spelling).molecule, spelling).toEqual(fromSequence(sequence).molecule);
});

test('FASTA and peptide: are read, and a bad entry stops no other', () => {
  const { molecule } = fromSequence('GASPK');
  expect(readIdentifier('peptide:GASPK/2')).toMatchObject({ molecule, adduct: '[M+2H]2+' });
  expect(readStructures('peptide:AM[Oxidation (M)]K its name')).toMatchObject([
    { name: 'its name', shorthand: 'peptide' },
  ]);
  expect(readStructures('>first one\r\nGAS\r\nPK\r\n\r\n>second\r\nGAXK\r\n')).toMatchObject([
    { name: 'first one', molecule },
    { name: 'second', error: expect.stringMatching(/^line 5: .*Residue 3, X/) },
  ]);
});

test.each([
  ['GAS[Banana]K', 'is not known'],
  ['GAmK', 'Small letters'],
  ['GA[Phospho]K', 'Phospho on A2'],
  ['A'.repeat(500), 'digested'],
])('%s is refused', (sequence, cause) => {
  expect(() => fromSequence(sequence)).toThrow(cause);
});

test('protons go to arginine, then lysine, then the N-terminus', () => {
  const groups = (adduct: string) =>
    toSmiles(ionize(fromSequence('GAAKAAAR').molecule, adduct, { limit: 1 })[0]).match(/\[NH3\+]/g);
  expect(['M+H', 'M+2H', 'M+3H'].map((adduct) => groups(adduct)?.length ?? 0)).toEqual([0, 1, 2]);
});
