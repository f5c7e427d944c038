import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import {
  defineNode,
  executablesOnPath,
  locateProgram,
  lockProgram,
  runNode,
  Type,
  type Program,
} from '../../src/index.ts';
import { buildScript, wordsWritten } from '../support/processes.ts';

let folder: string;

beforeEach(() => {
  folder = join(temporaryFolder(), 'with space');
  mkdirSync(join(folder, 'base'), { recursive: true });
  for (const name of ['mkdir', 'cp', 'sleep']) symlinkSync(executablesOnPath(name)[0]!, join(folder, 'base', name));
  vi.stubEnv('HOME', join(folder, 'home'));
  vi.stubEnv('PATH', ['one/bin', 'two/bin', 'base'].map((name) => join(folder, name)).join(':'));
  for (const name of ['CCSFLOW_HOME', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME', 'MAMBA_EXE', 'CONDA_EXE'])
    vi.stubEnv(name, '');
});
afterEach(() => vi.unstubAllEnvs());

/** Writes an executable that notes each of its runs. */
function script(name: string, body: string) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\necho "$*" >> '${path}.runs'\n${body}\n`, { mode: 0o755 });
  return path;
}

const runsOf = (path: string) =>
  existsSync(`${path}.runs`) ? readFileSync(`${path}.runs`, 'utf8').split('\n').slice(0, -1) : [];

const tool: Program = { name: 'my-tool', executable: 'tool', version: (probe) => probe(['-v']), conda: ['tool=3'] };
const configured = (setting: object) => ({ config: { file: 'c.yaml', programs: { 'my-tool': setting }, slurm: {} } });

/** A conda client whose ending the test decides. */
function client(ending = '') {
  const files = [script('package/tool', 'helper'), script('package/helper', 'echo 3')];
  return script('one/bin/micromamba', `mkdir -p "$4/bin"; cp '${files.join("' '")}' "$4/bin"; ${ending}`);
}

test('the variable wins over the configuration, and that over PATH', async () => {
  script('one/bin/tool', 'echo 1');
  const options = configured({ path: script('set/tool', 'echo 2') });
  expect(await locateProgram(tool)).toMatchObject({ version: '1', source: 'path' });
  expect(await locateProgram(tool, options)).toMatchObject({ version: '2', source: 'setting' });
  vi.stubEnv('CCSFLOW_PROGRAM_MY_TOOL', script('variable/tool', 'echo 4'));
  expect(await locateProgram(tool, options)).toMatchObject({ version: '4' });
});

test('a setting that does not work is an error, not a reason to look further', async () => {
  script('one/bin/tool', 'echo 1');
  await expect(locateProgram(tool, configured({ path: '/absent' }))).rejects.toThrow(
    'programs.my-tool.path in c.yaml names /absent, which is not an executable file',
  );
});

test('a namesake is never run', async () => {
  const namesake = script('one/bin/tool', 'echo 1');
  script('two/bin/tool', 'echo 2');
  const picky = { ...tool, recognise: async (path: string) => path !== namesake };
  expect((await locateProgram(picky)).version).toBe('2');
  await expect(locateProgram(picky, configured({ path: namesake }))).rejects.toThrow('another program');
  expect(runsOf(namesake)).toEqual([]);
});

test('answers are remembered until the file, or the packages beside it, change', async () => {
  const [failing, working] = [script('one/bin/tool', 'exit 1'), script('two/bin/tool', 'echo 2')];
  await locateProgram(tool);
  expect((await locateProgram(tool)).version).toBe('2');
  expect([runsOf(failing), runsOf(working)]).toEqual([['-v'], ['-v']]);
  script('two/bin/tool', 'echo 2.1');
  expect((await locateProgram(tool)).version).toBe('2.1');
  mkdirSync(join(folder, 'one/lib/python3.13/site-packages/new'), { recursive: true });
  await locateProgram(tool);
  expect(runsOf(failing)).toHaveLength(2);
});

test('a declared version needs no program until a task runs', async () => {
  vi.stubEnv('CCSFLOW_CONFIG', join(folder, 'c.yaml'));
  writeFileSync(join(folder, 'c.yaml'), 'programs: { my-tool: { version: 9 } }');
  const node = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({}),
    outputs: Type.Object({ path: Type.String() }),
    programs: [tool],
    run: (_, { locate }) => locate(tool),
  });
  expect(await locateProgram(tool)).toMatchObject({ version: '9', source: 'declared' });
  await expect(runNode(node, {})).rejects.toThrow('not on PATH');
  const path = script('two/bin/tool', '');
  expect(await runNode(node, {})).toMatchObject({ path, version: '9' });
});

test('without a conda client, it says how to get one', async () => {
  await expect(locateProgram(tool)).rejects.toThrow(/my-tool was not found[^]*Install micromamba/);
});

test('an environment is made once, from conda-forge alone, and its programs find each other', async () => {
  const micromamba = client();
  await expect(locateProgram(tool, { fetch: false })).rejects.toMatchObject({ reason: 'fetchable' });
  const announce = vi.fn();
  const found = await Promise.all([1, 2, 3].map(() => locateProgram(tool, { announce })));
  expect(found).toMatchObject(Array(3).fill({ version: '3', source: 'conda' }));
  expect(runsOf(micromamba)).toEqual([expect.stringMatching(/--override-channels --channel conda-forge tool=3$/)]);
  expect(announce).toHaveBeenCalledWith(expect.stringContaining('Fetching tool=3'));
});

test("a failed download gives the client's reason, and is tried again", async () => {
  client('echo no network >&2; exit 1');
  await expect(locateProgram(tool)).rejects.toThrow(/could not fetch tool=3.*\nno network/);
  client();
  expect((await locateProgram(tool)).version).toBe('3');
});

test("a real client's reason for refusing the packages is quoted", async () => {
  vi.unstubAllEnvs();
  vi.stubEnv('CCSFLOW_HOME', folder);
  const impossible = { ...tool, executable: 'no-such-tool', conda: ['zlib=0.0.1'] };
  await expect(locateProgram(impossible)).rejects.toThrow(/could not fetch zlib=0.0.1 from conda-forge:\n[^]*zlib/);
});

test('a crash leaves neither a lock nor a usable half of an environment', async () => {
  const started = join(folder, 'started');
  client(`echo yes > '${started}'; sleep 600`);
  const source = `import { locateProgram } from './programs/locate.ts'; locateProgram(${JSON.stringify(tool)});`;
  const crashing = execa(process.execPath, [buildScript(folder, source)], { reject: false });
  await wordsWritten(started);
  crashing.kill('SIGKILL');
  await crashing;
  await expect(locateProgram(tool, { fetch: false })).rejects.toMatchObject({ reason: 'fetchable' });
  const micromamba = client();
  expect((await locateProgram(tool)).version).toBe('3');
  expect(runsOf(micromamba)).toHaveLength(2);
});

test('provide runs under a lock, in place of PATH', async () => {
  script('one/bin/tool', 'echo 1');
  const built = script('built', 'echo 5');
  const steps: string[] = [];
  const provide = async () => {
    steps.push('in');
    await new Promise((resolve) => setTimeout(resolve, 50));
    steps.push('out');
    return built;
  };
  const found = await Promise.all([1, 2].map(() => locateProgram({ ...tool, provide })));
  expect(found).toMatchObject(Array(2).fill({ version: '5', source: 'provided' }));
  expect(steps).toEqual(['in', 'out', 'in', 'out']);
});

test("a program from conda gets its environment's activation, and the node's own variables win", async () => {
  const activation = script('package/data.sh', 'echo chatter; export DATA="$CONDA_PREFIX/share" LEVEL=1');
  const scripts = '"$4/etc/conda/activate.d"';
  client(`mkdir -p "$4/conda-meta" ${scripts}; cp '${activation}' ${scripts}`);
  script('package/helper', 'echo "$DATA $LEVEL"');
  const node = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({}),
    outputs: Type.Object({ stdout: Type.String() }),
    programs: [tool],
    run: (_, { exec }) => exec(tool, [], { env: { LEVEL: '2' } }),
  });
  expect((await runNode(node, {})).stdout).toMatch(/^\/.*\/environments\/tool-\w+\/share 2\n$/);
});

test('a locked program is fetched in its builds, although there is a copy on PATH', async () => {
  const record = script('package/tool-3-h1.json', '');
  writeFileSync(record, JSON.stringify({ name: 'tool', version: '3', build: 'h1', sha256: 'ab' }));
  const micromamba = client(`mkdir -p "$4/conda-meta"; cp '${record}' "$4/conda-meta"`);
  script('one/bin/tool', 'echo 1');
  const before = process.cwd();
  onTestFinished(() => process.chdir(before));
  process.chdir(folder);
  expect(await lockProgram(tool, {})).toEqual({ packages: 1 });
  expect(await locateProgram(tool)).toMatchObject({ version: '3', source: 'conda' });
  vi.stubEnv('HOME', join(folder, 'colleague'));
  expect(await locateProgram(tool)).toMatchObject({ version: '3', source: 'conda' });
  expect(runsOf(micromamba).map((run) => run.split(' ').at(-1))).toEqual(['tool=3', 'tool=3=h1']);
});
