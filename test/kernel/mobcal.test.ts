import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { locateProgram } from '../../packages/core/src/index.ts';
import { kernel } from '../../packages/plugin-mobcal/src/index.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';

const atoms = '0 0 0 12 0.5\n1.2 0 0 16 -0.2\n-1 0.5 0 1 0.7\n';
const usual = {
  params:
    'I2 5\nITN 4\nINP 8\nIMP 256\nIPR 1000\nBUFFER_GAS NITROGEN\nBUFFER_GAS_MASS 28.014\nTEMP 300\nNUM_THREADS 2\n',
  types: 'ATOM MASS D X RADIUS\nH 1.008 0.0189 1.2409 2.2\nC 12.01 0.0977 3.5814 2.7\nO 16.00 0.0558 3.255 2.7\n',
  'in.mfj': `formyl\n1\n3\nang\ncalc\n1.0\n${atoms}`,
};
const files = ['params', 'types', 'in.mfj', 'out'];

function folderWith(changes: Partial<typeof usual> = {}) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries({ ...usual, ...changes })) writeFileSync(join(cwd, name), content);
  return cwd;
}

/** Runs the executable alone. */
async function mobcal(changes: Partial<typeof usual> = {}, args = files) {
  const cwd = folderWith(changes);
  const { exitCode, stderr } = await execa((await locateProgram(kernel)).path, args, { cwd, reject: false });
  const out = existsSync(join(cwd, 'out')) ? readFileSync(join(cwd, 'out'), 'utf8') : '';
  return { exitCode, stderr, out, ccs: value(out, 'average TM cross section') };
}

function value(out: string, name: string) {
  return Number(
    out
      .split('\n')
      .findLast((line) => line.startsWith(`${name} = `))
      ?.split('=')[1],
  );
}

test('ccsflow mobcal writes the summary, and agrees with ccsflow ccs', async () => {
  const cwd = folderWith();
  const { ccs } = JSON.parse((await ccsflow(['mobcal', ...files, '--json'], { cwd })).stdout);
  const out = readFileSync(join(cwd, 'out'), 'utf8');
  expect(out).toMatch(
    /\naverage TM cross section = \d\.\d{6}e\+0\d\nstandard deviation \(percent\) = .*\nnumber of failed tracjectories = \d+\n$/,
  );
  expect(value(out, 'total number of points')).toBe(8192);
  const own = JSON.parse(
    (await ccsflow(['ccs', 'in.mfj', '--seed', '5', '--trajectories', '8192', '--json'], { cwd })).stdout,
  );
  expect(ccs).toEqual([expect.closeTo(own.ccs, 3)]);
  expect(1e4 / value(out, 'inverse average (second order) TM mobility')).toBeCloseTo(own.mobility, 2);
  expect(value(out, 'standard deviation TM cross section')).toBeCloseTo(2 * own.stderr, 3);
});

test('TEMP and TEMPERATURE both set the temperature', async () => {
  const at = async (line: string) => (await mobcal({ params: usual.params.replace('TEMP 300', line) })).ccs;
  expect(await at('TEMPERATURE 500')).toBe(await at('temp 500'));
  expect(await at('TEMPERATURE 500')).toBeLessThan(0.9 * (await at('TEMP 300')));
});

test("helium with nitrogen's table gets helium's own, and a note", async () => {
  const params = usual.params.replace('NITROGEN', 'HELIUM');
  const types = 'ATOM MASS E S R\nH 1.008 0.00065 2.38 2\nC 12.01 0.00134 3.043 2\nO 16.00 0.00134 3.043 2\n';
  const wrong = await mobcal({ params });
  expect(wrong.stderr).toContain('types is not used');
  expect(wrong.ccs).toBe((await mobcal({ params: `${params}USE_DGT 0\n`, types })).ccs);
});

test('Br is not taken for Se, and an element without a row gets built-in parameters', async () => {
  const types = `${usual.types}Se 78.96 0.27 3.9 3\n`;
  const { stderr, exitCode } = await mobcal({ types, 'in.mfj': usual['in.mfj'].replace(' 16 ', ' 78.918 ') });
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: 'Note: the parameters for Br are built in: campuzano' });
});

test('several geometries end in a table', async () => {
  const { out } = await mobcal({ 'in.mfj': `two\n2\n3\nang\nequal\n1\n${atoms}\n${atoms}` });
  expect(out).toMatch(/TM MOB\^-1\n1 {3}(\S+ {3}\S+)\n2 {3}\1\nAVGE {2}\1\n$/);
});

test.each<[keyof typeof usual, string, string, string]>([
  ['in.mfj', '-1 0.5 0 1 0.7\n', '', 'in.mfj:8: the file ends where atom 3 of the 3 that line 3 gives should follow'],
  ['in.mfj', '\n3\n', '\n2\n', 'in.mfj:9: more lines follow'],
  ['in.mfj', '1.2', 'nan', 'in.mfj:8: expected a coordinate, got "nan"'],
  ['in.mfj', '1.2', '0', 'atoms 1 and 2 coincide'],
  ['in.mfj', ' 16 ', ' 5.5 ', 'in.mfj:8: no element and no atom type has the mass 5.5'],
  ['in.mfj', ' 16 ', ' 79 ', 'in.mfj:8: the mass 79 could be Se or Br'],
  ['params', 'NITROGEN', 'ARGON', 'params:6: expected NITROGEN, HELIUM, 14 or 4, got "ARGON"'],
  ['params', 'TEMP 300', 'TEMP 300\nTEMPERATURE 310', 'params:9: an earlier line gives another temperature'],
  ['params', 'TEMP', 'TMEP', 'params:8: expected a key'],
  ['types', '0.0977', '0,0977', 'types:3: expected D in kcal/mol, got "0,0977"'],
])('%s with "%s" changed to "%s" is refused', async (file, from, to, message) => {
  const { exitCode, stderr, out } = await mobcal({ [file]: usual[file].replace(from, to) });
  expect({ exitCode, out }).toEqual({ exitCode: 2, out: '' });
  expect(stderr).toContain(message);
});

test('an input is never overwritten', async () => {
  expect((await mobcal({}, files.with(3, './in.mfj'))).stderr).toContain('would overwrite an input');
});
