import { recordsOf } from '@ccsflow/tables';
import { expect, test } from 'vitest';
import { match, matchStructures } from '../../src/index.ts';
import { matchText, namesOf, source } from './rig.ts';

const screen = async (features, structures, options, name = 'list.csv') =>
  matchStructures(source('features.csv', features), source(name, structures), options);

const spellings = ['Cn1cnc2c1c(=O)n(C)c(=O)n2C', 'CN1C=NC2=C1C(=O)N(C(=O)N2C)C', 'O=C1N(C)C(=O)N(C)c2ncn(C)c12'];
const synonyms = ['caffeine', 'guaranine', 'theine'].map((name, at) => `${name},${spellings[at]}`);

test('synonyms are one candidate, in a list of structures and in a library', async () => {
  const features = 'mz,ccs\n195.0877,139\n';
  const [listed, ...more] = recordsOf(
    await screen(features, `name,smiles\n${synonyms.join('\n')}`, { adduct: ['M+H'] }),
  );
  expect([listed.name, listed.message, more]).toEqual(['caffeine', 'also listed as guaranine, theine', []]);
  expect(listed.probability).toBeGreaterThan(0.95);
  const lines = [...synonyms, 'isocaffeine,Cn1cnc2c(=O)n(C)c(=O)n(C)c12'].map(
    (line, at) => `${line},M+H,195.0877,${139 + at}`,
  );
  expect(namesOf(await matchText(features, `name,smiles,adduct,mz,ccs\n${lines.join('\n')}`))).toEqual([
    'caffeine',
    'isocaffeine',
  ]);
});

test('rank 1 is the most probable, though another is nearer', async () => {
  const library = 'name,mz,ccs,low,high\nnear,300,170.5,150,194\nnarrow,300,171,167,175\n';
  expect(namesOf(await matchText('mz,ccs\n300,170\n', library))).toEqual(['narrow', 'near']);
});

const tbbpa = 'CC(C)(c1cc(Br)c(O)c(Br)c1)c1cc(Br)c(O)c(Br)c1';

test("a feature may be a compound's tallest isotopic peak, but no lesser one", async () => {
  const features = 'mz,ccs\n542.7457,190\n538.7498,190\n546.7416,190\n';
  const expected = [{ name: 'TBBPA', isotope: 'M+4' }, { name: 'TBBPA', isotope: 'M' }, { status: 'unmatched' }];
  expect(await matchText(features, `name,smiles,adduct,mz,ccs\nTBBPA,${tbbpa},M-H,538.7498,189`)).toMatchObject(
    expected,
  );
  expect(await matchText(features, 'name,formula,adduct,mz,ccs\nTBBPA,C15H12Br4O2,M-H,538.7498,189')).toMatchObject(
    expected,
  );
  expect(recordsOf(await screen(features, `name,smiles\nTBBPA,${tbbpa}`, { adduct: ['M-H'] }))).toMatchObject(expected);
  const listedAsTallest = `name,smiles,adduct,mz,ccs\nTBBPA,${tbbpa},M-H,542.7457,189`;
  expect(namesOf(await matchText(features, listedAsTallest))).toEqual(['TBBPA', 'unmatched', 'unmatched']);
});

const sirius = [
  ['rank', 'CSI:FingerIDScore', 'adduct', 'name', 'smiles', 'alignedFeatureId', 'mappingFeatureId'],
  [1, -12.1, '[M + H]+', 'theobromine', 'CN1C=NC2=C1C(=O)NC(=O)N2C', 5551, 1],
  [2, -80.1, '[M + H]+', 'theophylline', 'CN1C2=C(C(=O)N(C1=O)C)NC=N2', 5551, 1],
  [1, -10.1, '[M + H]+', 'theophylline', 'CN1C2=C(C(=O)N(C1=O)C)NC=N2', 5552, 2],
  [2, -50.1, '[M + H]+', 'paraxanthine', 'CN1C=NC2=C1C(=O)N(C(=O)N2)C', 5552, 2],
  [3, -51, '[M + H]+', 'other mass', 'CCN', 5552, 2],
  [4, -52, '[M + H]+', 'unreadable', 'C1', 5552, 2],
  [1, -9, '[M + H]+', 'of a lost feature', 'CN1C=NC2=C1C(=O)NC(=O)N2C', 5553, 3],
].map((cells) => cells.map(String));
const siriusText = sirius.map((cells) => cells.join('\t')).join('\n');

test.each(['1,181.0721,131.1\n2,181.0719,135.2', '5551,181.0721,131.1\n5552,181.0719,135.2'])(
  "SIRIUS's candidates compete for their own feature, by their scores, and go back in their table (%#)",
  async (features) => {
    const matches = await screen(`id,mz,ccs\n${features}`, siriusText, {}, 'sirius.tsv');
    const rows = recordsOf(matches);
    expect([matches.columns, ...rows.map(Object.values)].map((cells) => cells.slice(0, 7))).toEqual(sirius);
    expect(rows.map(({ ccsflow_rank: rank, status }) => rank ?? status)).toEqual([
      1,
      2,
      1,
      2,
      'unmatched',
      'failed',
      'unmatched',
    ]);
    expect(rows.slice(0, 4).map(({ probability }) => Math.round(probability))).toEqual([1, 0, 1, 0]);
  },
);

test('candidates of features that are not in the table are refused, unless all are to compete', async () => {
  const features = 'id,mz,ccs\nF1,181.0721,131.1';
  await expect(screen(features, siriusText, {}, 'sirius.tsv')).rejects.toThrow('names none of the features');
  expect((await screen(features, siriusText, { featureColumn: '' }, 'sirius.tsv')).rows).toHaveLength(3);
});

test("a positive score is a weight, and another run's feature numbers are not ours", async () => {
  const library = 'name,mz,ccs,peak,fit\na,300,170,F,0.25\nb,300,170,F,0.75\nc,300,170,G,1\n';
  const [a, b, c] = await matchText('id,mz,ccs\nF,300,170\n', library, { featureColumn: 'peak', scoreColumn: 'fit' });
  expect([a.rank, b.rank, c.rank, b.probability / a.probability]).toEqual([2, 1, null, expect.closeTo(3, 1)]);
  const numbered = 'name,mz,ccs,feature id\na,300,170,2\nb,400,190,1\n';
  expect(namesOf(await matchText('id,mz,ccs\n1,300,170\n2,400,190\n', numbered))).toEqual(['a', 'b']);
});

test.each([
  'rt\n300,170,5.05',
  'RT (s)\n300,170,303',
  'rt\n300,170,303',
  'rt\n300,170,5.05 min',
  'rt\n300,170,303 s',
  'rt\n300,170,5:03',
])('retention times count: %j', async (timed) => {
  const [features, library] = [`mz,ccs,${timed}`, 'name,mz,ccs,Retention time\nearly,300,170,2\nright,300,172,5\n'];
  const [right, early] = await matchText(features, library);
  expect(right).toMatchObject({ name: 'right', rt_error: 0.05 });
  expect(right.probability).toBeGreaterThan(20 * early.probability);
  expect(namesOf(await matchText(features, library, { rtTolerance: 0.2 }))).toEqual(['right']);
  expect(namesOf(await matchText(features, library, { rtColumn: '' }))).toEqual(['early', 'right']);
});

test("the run's offset is estimated, reported and taken out, and a few matches show none", async () => {
  const ions = Array.from({ length: 12 }, (_, at) => ({
    mz: 300 + at,
    ccs: 170 + at,
    error: 0.006 * Math.sin(2 * at),
  }));
  const isomers = ['true,400,200,194,206', 'larger,400,205,199,211'];
  const library = [
    'name,mz,ccs,low,high',
    ...isomers,
    ...ions.map(({ mz, ccs }) => `x${mz},${mz},${ccs},${ccs - 5},${ccs + 5}`),
  ].join('\n');
  const run = (shift, count, options) => {
    const lines = ions.slice(0, count).map(({ mz, ccs, error }) => `${mz},${ccs * (shift + error)}`);
    return match(
      source('f.csv', ['mz,ccs', `400,${200 * shift}`, ...lines].join('\n')),
      source('l.csv', library),
      options,
    );
  };
  const shifted = await run(1.02, 12);
  expect(shifted.rows[0]).toMatchObject({ name: 'true', feature_ccs: 204, ccs_offset_percent: expect.closeTo(2, 0) });
  expect(shifted.notes).toEqual([
    expect.stringMatching(/By 13 confident matches, this run's CCS lie (1\.[89]|2\.[0-2])% above/),
  ]);
  for (const unshifted of [run(1.02, 2), run(1.02, 12, { ccsOffset: 0 })]) {
    expect((await unshifted).rows[0]).toMatchObject({ name: 'larger', ccs_offset_percent: 0 });
  }
  expect((await run(1, 12)).notes).toEqual([]);
});

test('features in nitrogen are not matched against helium because they name no gas', async () => {
  await expect(matchText('mz,ccs\n195.0877,141', 'mz,CCS (He)\n195.0877,78')).rejects.toThrow(
    'as if they were measured in N2',
  );
});

test("a library's measured values are used where it has them, and its predictions elsewhere", async () => {
  const library = 'name,mz,Experimental CCS,Predicted CCS\nknown,300,170.5,176\nguessed,300,,171\n';
  expect(await matchText('mz,ccs\n300,170', library)).toMatchObject([
    { name: 'known', ccs: 170.5, basis: 'measured' },
    { name: 'guessed', ccs: 171, basis: 'predicted' },
  ]);
});
