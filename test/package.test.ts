import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { kernelFolders } from '../scripts/tools.ts';
import { browserPaths, launchBrowser } from './support/browser.ts';
import { root, temporaryFolder } from './support/cli.ts';
import { Tab } from './support/tab.ts';
import { eventually, startServer } from './web/rig.ts';

const phenanthrol = 'C1=CC=C2C(=C1)C=CC3=C2C=CC=C3O';
const work = mkdtempSync(join(tmpdir(), 'ccsflow-package-'));
const repository = join(work, 'repository');

// A repository of the files as they are now, so that uncommitted work is what gets tested.
beforeAll(async () => {
  const { stdout } = await execa('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of stdout.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    mkdirSync(dirname(join(repository, file)), { recursive: true });
    cpSync(join(root, file), join(repository, file));
  }
  const git = (...args) => execa('git', args, { cwd: repository });
  await git('init');
  await git('add', '.');
  await git('-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', 'commit', '-m', 'All');
});

afterAll(async () => {
  await execa('chmod', ['-R', 'u+w', work]);
  rmSync(work, { recursive: true });
});

const sources = {
  'the packed tarball': async () => {
    await execa('npm', ['pack', '--pack-destination', work], { cwd: repository });
    return join(work, `ccsflow-${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version}.tgz`);
  },
  'a git URL': async () => `git+file://${repository}`,
};

describe.each(Object.keys(sources))('installed from %s', (source) => {
  const project = join(work, `with ${source}`);
  const installed = join(project, 'node_modules/ccsflow');
  const ccsflow = (args, options) => execa(join(project, 'node_modules/.bin/ccsflow'), args, options);
  const snapshot = async () =>
    (await execa('find', ['.', '-newer', join(project, 'installed')], { cwd: installed })).stdout;

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    await execa('npm', ['install', '--prefer-offline', await sources[source]()], { cwd: project });
    await execa('chmod', ['-R', 'a-w', installed]);
    writeFileSync(join(project, 'installed'), '');
  });

  test('it predicts phenanthrolate and reports it, without writing to its own folder', async () => {
    const cwd = temporaryFolder();
    const { stdout } = await ccsflow(['predict', phenanthrol, '--adduct', '[M-H]-', '--json'], { cwd });
    expect(Math.abs(JSON.parse(stdout)[0].ccs / 137.4 - 1)).toBeLessThan(0.05);
    await ccsflow(['report', '--out', 'report.html'], { cwd });
    expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toContain('<script');
    // Permissions do not bind root.
    expect(await snapshot()).toBe('');
  });

  test('it has the page ready made, writes it, and serves it on the engine', async () => {
    const cwd = temporaryFolder();
    await ccsflow(['page', '--out', 'page.html'], { cwd });
    const [written, readyMade] = [join(cwd, 'page.html'), join(installed, 'dist/ccsflow.html')];
    expect(statSync(written).size / statSync(readyMade).size).toBeCloseTo(1, 2);

    const server = await startServer(cwd, { run: (args, options) => ccsflow(args, { ...options, reject: false }) });
    onTestFinished(async () => void (await server.stop()));
    expect((await (await fetch(server.address)).text()).length / statSync(written).size).toBeCloseTo(1, 2);
    const job = { command: 'predict', flags: { workflow: 'instant', adduct: ['[M-H]-'] } };
    const id = await (await server.submit(job, { table: new File([phenanthrol], 'one.smi') })).json();
    await eventually(() => server.get(`jobs/${id}`)).toMatchObject({ state: 'done' });
    const [{ ccs }] = await server.get(`jobs/${id}/result`);
    expect(Math.abs(ccs / 137.4 - 1)).toBeLessThan(0.05);
    expect(await snapshot()).toBe('');
  });

  test.skipIf(!browserPaths.chromium)('its ready-made page predicts (needs chromium)', async () => {
    const browser = await launchBrowser('chromium');
    onTestFinished(() => browser.close());
    const tab = await Tab.open(browser);
    await tab.load(join(installed, 'dist/ccsflow.html'));
    await tab.sees('td.ccs').toContainEqual(expect.stringMatching(/^\d{3}\.\d$/));
    expect(tab.complaints).toEqual([]);
  });

  /** Runs Node with an empty home folder and nothing on PATH, and gives the JSON that it prints. */
  async function onBareMachine(args: string[], cwd: string) {
    const empty = temporaryFolder();
    const options = { cwd, env: { HOME: empty, PATH: empty }, extendEnv: false };
    return JSON.parse((await execa(process.execPath, args, options)).stdout);
  }

  test('ccs needs neither conda nor Zig', async () => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'ion.mfj'), 'carbon\n1\n1\nang\ncalc\n1\n0 0 0 12.011 1\n');
    const { ccs } = await onBareMachine([join(installed, 'dist/cli.js'), 'ccs', 'ion.mfj', '--json'], cwd);
    expect(ccs).toBeGreaterThan(50);
  });

  test('instant needs no conda, and gives a script the rows that it prints', async () => {
    const flags = ['--adduct', '[M-H]-', '--workflow', 'instant', '--json'];
    const rows = await onBareMachine([join(installed, 'dist/cli.js'), 'predict', phenanthrol, ...flags], project);
    expect(Math.abs(rows[0].ccs / 137.4 - 1)).toBeLessThan(0.05);
    const script = `import { predict } from 'ccsflow';
      console.log(JSON.stringify(await predict('${phenanthrol}', { adduct: '[M-H]-', workflow: 'instant' })));`;
    expect(await onBareMachine(['--input-type=module', '--eval', script], project)).toEqual(rows);
  });

  test('it has every workflow, driver and data file, and a script among them can still be run', async () => {
    const { stdout } = await execa('git', ['ls-files', 'packages', 'workflows'], { cwd: repository });
    const notNeeded = /^packages\/[^/]+\/(src\/|test\/|kernel\/|zig\/|package\.json)/;
    const needed = stdout.split('\n').filter((file) => !notNeeded.test(file));
    const canRun = (folder: string) => needed.filter((file) => statSync(join(folder, file)).mode & 0o100);
    expect(needed.filter((file) => !existsSync(join(installed, file)))).toEqual([]);
    expect(canRun(installed)).toEqual(canRun(repository));
  });

  test("a new plugin imports from it, and its types cover that plugin, the library and the last release's", async () => {
    await ccsflow(['new-plugin', 'mopac'], { cwd: project });
    const cwd = join(project, 'mopac');
    expect((await execa(process.execPath, ['--test'], { cwd })).stdout).toMatch(/pass 2/);

    const misuse = [
      `import { openEngine, predict } from 'ccsflow';`,
      `(await openEngine()).call('xtb/energy', { molecule: 1 });`,
      `const ccs: string = (await predict('C'))[0].ccs;`,
    ];
    writeFileSync(join(cwd, 'misuse.ts'), misuse.join('\n'));
    cpSync(join(root, 'test/release/fixtures/project/types.ts'), join(cwd, 'released.ts'));
    const tsc = join(root, 'node_modules/typescript-native/bin/tsc');
    const options = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext'];
    const nodeTypes = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
    const files = ['index.ts', 'released.ts', 'misuse.ts'];
    const { stdout } = await execa(tsc, [...options, ...nodeTypes, ...files], { cwd, reject: false });
    expect(stdout.match(/^\S+: error/gm), stdout).toEqual(['misuse.ts(2,43): error', 'misuse.ts(3,7): error']);
  });

  test('it carries the licence and the notices of what is bundled', () => {
    expect(readFileSync(join(installed, 'LICENSE'), 'utf8')).toContain('MIT');
    const notices = readFileSync(join(installed, 'dist/NOTICES.txt'), 'utf8');
    for (const library of ['openchemlib', 'execa', '3dmol', 'pako', 'indigo-ketcher'])
      expect(notices).toMatch(RegExp(`^${library} `, 'm'));
  });

  if (source === 'the packed tarball') {
    test.each(['linux-x64', 'linux-arm64', 'darwin-x64', 'darwin-arm64'])('it has every kernel for %s', (target) => {
      const folder = join(installed, 'dist/kernels', target);
      const magics = readdirSync(folder).map((kernel) => readFileSync(join(folder, kernel)).toString('hex', 0, 4));
      expect(magics).toEqual(kernelFolders.map(() => (target.startsWith('linux') ? '7f454c46' : 'cffaedfe')));
    });
  }
});
