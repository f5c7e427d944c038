import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { loadConfig } from '../../src/config/load.ts';
import { parseConfig } from '../../src/config/parse.ts';

afterEach(() => vi.unstubAllEnvs());

const parse = (text: string, encoding: BufferEncoding = 'utf8') =>
  parseConfig(Buffer.from(text, encoding), '/a/c.yaml');

test("the named file wins over the user's, and must exist", async () => {
  const folder = temporaryFolder();
  vi.stubEnv('XDG_CONFIG_HOME', folder);
  expect(await loadConfig()).toEqual({ programs: {}, slurm: {} });
  mkdirSync(join(folder, 'ccsflow'));
  writeFileSync(join(folder, 'ccsflow/config.yaml'), 'cache: /users');
  expect((await loadConfig()).cache).toBe('/users');
  vi.stubEnv('CCSFLOW_CONFIG', join(folder, 'named.yaml'));
  await expect(loadConfig()).rejects.toThrow('named.yaml: cannot read');
  writeFileSync(join(folder, 'named.yaml'), 'cache: /named');
  expect((await loadConfig()).cache).toBe('/named');
});

test('paths are relative to the file, and a bare name stays one', () => {
  const config = parse('cache: ../cache\nprograms: { a: { path: ~/bin/a }, b: { path: b6 } }');
  expect(config.cache).toBe('/cache');
  expect(config.programs).toEqual({ a: { path: join(homedir(), 'bin/a') }, b: { path: 'b6' } });
});

test('versions and accounts that look like numbers are kept as typed', () => {
  const config = parse('version: 1\nprograms: { orca: { version: 6.10 } }\nslurm: { account: 0042, time: 12:00:00 }');
  expect(config).toMatchObject({
    programs: { orca: { version: '6.10' } },
    slurm: { account: '0042', time: '12:00:00' },
  });
});

test('empty files, empty sections and Windows encodings are read', () => {
  expect(parse('# nothing\n').slurm).toEqual({});
  expect(parse('slurm:\n  # qos: high\n').slurm).toEqual({});
  for (const encoding of ['utf8', 'utf16le'] as const) {
    expect(parse('\ufeffslurm:\r\n  qos: high\r\n', encoding).slurm).toEqual({ qos: 'high' });
  }
});

test.each([
  ['slurm:\n  partion: a', /c.yaml:2:3 {2}slurm.partion: unknown key; expected one of partition, /],
  ['slurm:\n  time: 2h\n  cores: 0', /:2:3 .*HH:MM:SS, got "2h"[^]*:3:3 .*>= 1, got 0/],
  ['slurm:\n  options:\n    - --mem=1G\n    - --job-name=x', /^\S+:4:7 {2}slurm.options.1: expected an sbatch option/],
  ['programs:\n  xtb: /bin/xtb', /:2:3 {2}programs.xtb: expected a map with keys among path, version/],
  ['cache: a\ncache: b', /:2:1 .*unique/],
  ['\nversion: 2\nfuture: 1', /:2:1 .*version 2 needs a newer one/],
])('%j is refused with its place', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
