import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { loadConfig } from '../../src/config/load.ts';
import { parseConfig } from '../../src/config/parse.ts';
import { Type } from '../../src/index.ts';

afterEach(() => vi.unstubAllEnvs());

const Queue = Type.Partial(Type.Object({ account: Type.String(), jobs: Type.Integer({ minimum: 1 }) }), {
  additionalProperties: false,
});
const executors = () => ({ queue: async () => ({ settings: Queue }) });
const parse = (text: string, encoding: BufferEncoding = 'utf8') =>
  parseConfig(Buffer.from(text, encoding), '/a/c.yaml', executors);

test("the named file wins over the user's, and must exist", async () => {
  const folder = temporaryFolder();
  vi.stubEnv('XDG_CONFIG_HOME', folder);
  expect(await loadConfig()).toEqual({ programs: {}, executors: {} });
  mkdirSync(join(folder, 'ccsflow'));
  writeFileSync(join(folder, 'ccsflow/config.yaml'), 'cache: /users');
  expect((await loadConfig()).cache).toBe('/users');
  vi.stubEnv('CCSFLOW_CONFIG', join(folder, 'named.yaml'));
  await expect(loadConfig()).rejects.toThrow('named.yaml: cannot read');
  writeFileSync(join(folder, 'named.yaml'), 'cache: /named');
  expect((await loadConfig()).cache).toBe('/named');
});

test('paths are relative to the file, and a bare name stays one', async () => {
  const config = await parse('cache: ../cache\nprograms: { a: { path: ~/bin/a }, b: { path: b6 } }');
  expect(config.cache).toBe('/cache');
  expect(config.programs).toEqual({ a: { path: join(homedir(), 'bin/a') }, b: { path: 'b6' } });
});

test('text that looks like a number is kept as typed', async () => {
  const config = await parse('version: 1\nprograms: { orca: { version: 6.10 } }\nqueue: { account: 0042, jobs: 2 }');
  expect(config.programs).toEqual({ orca: { version: '6.10' } });
  expect(config.executors).toEqual({ queue: { account: '0042', jobs: 2 } });
});

test('empty files, empty sections and Windows encodings are read', async () => {
  expect((await parse('# nothing\n')).executors).toEqual({});
  expect((await parse('queue:\n  # jobs: 2\n')).executors).toEqual({});
  for (const encoding of ['utf8', 'utf16le'] as const) {
    expect((await parse('\ufeffqueue:\r\n  jobs: 2\r\n', encoding)).executors).toEqual({ queue: { jobs: 2 } });
  }
});

test('a caller that knows no executors can still read the programs', async () => {
  const config = await parseConfig(Buffer.from('programs: { a: { path: b } }\nqueue: { jobs: 2 }'), 'c.yaml');
  expect(config.programs).toEqual({ a: { path: 'b' } });
});

test.each([
  ['queue:\n  acount: a', /c.yaml:2:3 {2}queue.acount: unknown key; expected one of account, jobs/],
  [
    'queu:\n  jobs: 1',
    /:1:1 {2}queu: unknown key; expected one of version, cache, sharedCaches, executors, programs, queue/,
  ],
  ['programs:\n  xtb: /bin/xtb', /:2:3 {2}programs.xtb: expected a map with keys among path, version/],
  ['cache: a\ncache: b', /:2:1 .*unique/],
  ['\nversion: 2\nfuture: 1', /:2:1 .*version 2 needs a newer one/],
])('%j is refused with its place', async (text, message) => {
  await expect(parse(text)).rejects.toThrow(message);
});
