import { expect, test } from 'vitest';
import { MODIFICATIONS } from '../../src/peptides/modifications.ts';
import {
  fromSequence,
  fromSmiles,
  ionize,
  monoisotopicMass,
  readIdentifier,
  readStructures,
  toSmiles,
  ionMz,
  withModifications,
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
  ['[Acetyl]-GAK-[Amidated]', 'Ac-GAK-NH2', '[+42.011]-GAK-[-0.984]', 'n[43]GAKc[16]', '.(Acetyl)GAK.(Amidated)'],
  ['[Acetyl]-AM[Oxidation]K', 'n[43]AM[147]K', '[K].A[+42]M[147.0354]K.[R]', '+42.011AM+15.995K', '_(ac)AM(ox)K_.2'],
  ['AN[Deamidated]K', 'AN(+.98)K', 'AN[115]K', 'AN(Deamidation (NQ))K'],
  ['AK[Trimethyl]R', 'AK[+42|Trimethyl]R', 'AK[Trimethyl|+42|INFO:sure]R', 'AK[+42.047]R'],
  ['[TMT6plex]-AK[TMT6plex]', '<[TMT6plex]@K,N-term>AK', 'n[230]AK[357]', '<[TMT6plex]@K><[TMT6plex]@N-term>AK'],
  ['Q[Gln->pyro-Glu]AK[GG]', '_(gl)QAK(gl)_', 'Q[111]AK[242]', '<[TMTpro]@N-term>Q[-17.027]AK[+114]'],
  ['AS[Phospho]TK', 'AS[Phospho#g1(0.9)]T[#g1(0.1)]K'],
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
  ['AK[+42|Banana]R', 'is not known'],
  ['AK[+28|Trimethyl]R', 'is not known'],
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

test('a label on the first residue leaves room for groups on its nitrogen', () => {
  expect(massOf('[Dimethyl]-K[Lys8]G') - massOf('KG')).toBeCloseTo(28.0313 + 8.0142, 3);
});

test.each([
  ['GLSEMTK', 'Oxidation@M', '5', 391.1917],
  ['VACDLR', 'Carbamidomethyl@C', '3', 367.1867],
  ['TAPLEK', 'Dimethyl@Any_N-term;Dimethyl@K', '0;6', 357.7234],
  ['GLSEVTK', '', '', 367.2082],
])('%s with %s at %s has its m/z', (sequence, modifications, sites, mz) => {
  const { molecule } = fromSequence(withModifications(sequence, { modifications, sites }));
  expect(ionMz(molecule, '[M+2H]2+')).toBeCloseTo(mz, 3);
});

test.each([
  ['AMCMK', '1xAcetyl [N-Term]; 1xCarbamidomethyl [C3]; 1xOxidation [M4(99.5)]'],
  ['[R].aMcmK.[G]', 'N-Term(Prot)(Acetyl); C3(Carbamidomethyl); M4(Oxidation)'],
  ['AMCMK', '0|Acetyl|3|Carbamidomethyl|4|Oxidation'],
  ['AMCMK', '3C(57.0215), 4M(15.9949), N-term(42.0106)'],
  ['n[43]AMCM[147]K', '3C(57.0215), 4M(15.9949), N-term(42.0106)'],
  ['AMCMK', '0-UNIMOD:1,3-UNIMOD:4,4-CHEMMOD:+15.9949'],
  ['AMCMK', '0,Acetyl[ProteinN-term];3,Carbamidomethyl[C];4,Oxidation[M];'],
  ['AMCMK', '[N-term] Acetyl (Protein N-term)|[3] Carbamidomethyl (C)|[4] Oxidation (M)'],
  ['AMCMK', 'A1:Acetylation (N-term):1000.00;C3:Carbamidomethylation:1000.00;M4:Oxidation (M):22.5'],
  ['AMCMK', 'Acetyl@N-term; Carbamidomethyl(C)@3; Oxidation(M)@4'],
  ['AMCMK', 'Acetyl (N-term); Carbamidomethyl (C3); Oxidation (M4)'],
  ['_(ac)AMCM(ox)K_', 'Acetyl (Protein N-term),Oxidation (M),Carbamidomethyl (C)'],
])('%s with the list "%s" is one peptide', (sequence, modifications) => {
  expect(fromSequence(withModifications(sequence, { modifications })).molecule).toEqual(
    fromSequence('[Acetyl]-AMC[Carbamidomethyl]M[Oxidation]K').molecule,
  );
});

test('a list without positions is read where it leaves no choice', () => {
  expect(withModifications('AMMK', { modifications: '2 Oxidation (M)' })).toBe('AM[Oxidation]M[Oxidation]K');
  expect(withModifications('QAK', { modifications: 'Gln->pyro-Glu (N-term Q)' })).toBe('Q[Gln->pyro-Glu]AK');
  expect(withModifications('_CC(Propionamide)K_', { modifications: 'Unmodified', fixed: ['cam@C'] })).toBe(
    'C[cam]C[Propionamide]K',
  );
});

test.each([
  ['Oxidation (M)', '', 'has 2 places for it'],
  ['1xPhospho [S/T]', '', 'has 2 places for it'],
  ['Oxidation@M', '1', 'at 1, which is S'],
  ['9|Oxidation', '', 'there are 5 residues'],
  ['Oxidation@M', '2;3', 'but 2 sites'],
  ['Banana (M)', '', '"Banana" is not known'],
])('the list "%s" at "%s" is refused', (modifications, sites, cause) => {
  expect(() => withModifications('SMMTK', { modifications, sites })).toThrow(cause);
});

test('DNA and RNA are refused, unless they are called peptides or stand among them', () => {
  const refused = { error: expect.stringContaining('DNA or RNA') };
  expect(readStructures('>a\nACGUACGU\n>b\nTTTTTT\n>c\nGTGYCAGCMGCCGCGGTAA\n>d\npeptide:TTTTTT\n')).toMatchObject([
    refused,
    refused,
    refused,
    { molecule: fromSequence('TTTTTT').molecule },
  ]);
  expect(readStructures('>a\nGASPK\n>b\nAAAAA\n>c\nPEPTIDE\n')[1]).toHaveProperty('molecule');
});
