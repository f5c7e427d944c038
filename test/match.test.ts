import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ccsflow, temporaryFolder } from './support/cli.ts';

// The values are invented.
const library = `name,adduct,mz,ccs,low,high,gas,rt
compact,[M+H]+,181.0720,131,127,135,N2,1.0
extended,[M+H]+,181.0720,140,136,144,N2,2.0
anion,[M-H]-,181.0718,139.2,,,N2,3.0
just too heavy,[M+H]+,181.0741,139.2,135,143,N2,4.0
failed,[M+H]+,181.0720,,,,N2,5.0
`;

async function match(features, args = [], libraryText = library) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'features.csv'), features);
  writeFileSync(join(cwd, 'library.csv'), libraryText);
  const result = await ccsflow(['match', 'features.csv', 'library.csv', '--json', ...args], { cwd });
  return { ...result, cwd, rows: JSON.parse(result.stdout) };
}

test('ranks isomers by CCS, marks the outlier, and keeps a feature with no candidate', async () => {
  const features = 'Run 7\nID;m/z;CCS [Å²];Polarity;RT\nF1;181,0722;139,3;pos;1,9\nF2;300,1;170;pos;5\n';
  const { rows, exitCode, stderr, cwd } = await match(features, ['--out', 'out.json']);
  expect(rows).toMatchObject([
    { feature: 'F1', rank: 1, name: 'extended', ppm: 1.1, ccs_error_percent: -0.5, outside_interval: false },
    { feature: 'F1', rank: 2, name: 'compact', outside_interval: true, RT: '1,9', library_rt: '1.0' },
    { feature: 'F2', rank: null, name: null, status: 'unmatched', feature_mz: 300.1, RT: '5' },
  ]);
  expect(exitCode).toBe(0);
  expect(stderr).toContain('library.csv, row 6 is left out');
  expect(JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'))).toEqual(rows);
});

test('takes the tolerance, the polarity and nm²', async () => {
  const { rows } = await match('mz,CCS (nm²),adduct\n181.0722,1.393,\n181.0722,1.393,[M-H]-\n', ['--ppm', '11']);
  expect(rows.map(({ feature, name }) => `${feature}: ${name}`)).toEqual([
    ...['row 2: extended', 'row 2: anion', 'row 2: just too heavy', 'row 2: compact'],
    'row 3: anion',
  ]);
  expect(rows[1]).toMatchObject({ feature_ccs: 139.3, outside_interval: null });
});

test('an unreadable m/z fails its own row; without a CCS the mass decides', async () => {
  const { rows, exitCode } = await match('mz,ccs\nn/a,139\n181.0717,\n', ['--polarity', 'negative']);
  expect(rows).toMatchObject([
    { status: 'failed', message: 'features.csv, row 2: "n/a" in column "mz" is not a number' },
    { name: 'anion', ccs_error_percent: null, message: expect.stringContaining('m/z alone') },
  ]);
  expect(exitCode).toBe(1);
});

test('never compares across gases', async () => {
  const mixed = `${library}helium,[M+H]+,181.0720,75,,,He,6.0\n`;
  const refused = await match('mz,ccs\n181.072,76\n', [], mixed);
  expect([refused.exitCode, refused.stderr]).toEqual([2, expect.stringContaining('--gas')]);
  expect((await match('mz,ccs\n181.072,76\n', ['--gas', 'he'], mixed)).rows).toMatchObject([{ name: 'helium' }]);
});
