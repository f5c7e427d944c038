import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root, temporaryFolder } from './support/cli.ts';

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

  test('ccs needs neither conda nor Zig', async () => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'ion.mfj'), 'carbon\n1\n1\nang\ncalc\n1\n0 0 0 12.011 1\n');
    const { stdout } = await execa(process.execPath, [join(installed, 'dist/cli.js'), 'ccs', 'ion.mfj', '--json'], {
      cwd,
      env: { HOME: cwd, PATH: cwd },
      extendEnv: false,
    });
    expect(JSON.parse(stdout).ccs).toBeGreaterThan(50);
  });

  test('a new plugin imports from it, with types', async () => {
    await ccsflow(['new-plugin', 'counter'], { cwd: project });
    const cwd = join(project, 'counter');
    expect((await execa(process.execPath, ['--test'], { cwd })).stdout).toMatch(/pass 2/);

    const misuse = `import { openEngine } from 'ccsflow';\n(await openEngine()).call('xtb/energy', { molecule: 1 });\n`;
    writeFileSync(join(cwd, 'misuse.ts'), misuse);
    const tsc = join(root, 'node_modules/typescript-native/bin/tsc');
    const options = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext'];
    const { stdout } = await execa(tsc, [...options, 'index.ts', 'misuse.ts'], { cwd, reject: false });
    expect(stdout.match(/^\S+: error/gm)).toEqual(['misuse.ts(2,43): error']);
  });

  test('it carries the licence and the notices of what is bundled', () => {
    expect(readFileSync(join(installed, 'LICENSE'), 'utf8')).toContain('MIT');
    const notices = readFileSync(join(installed, 'dist/NOTICES.txt'), 'utf8');
    for (const library of ['openchemlib', 'execa', '3dmol', 'pako'])
      expect(notices).toMatch(RegExp(`^${library} `, 'm'));
  });

  if (source === 'the packed tarball') {
    test.each(['linux-x64', 'linux-arm64', 'darwin-x64', 'darwin-arm64'])('it has a kernel for %s', (target) => {
      const magic = readFileSync(join(installed, 'dist/kernels', target, 'ccsflow-kernel')).toString('hex', 0, 4);
      expect(magic).toBe(target.startsWith('linux') ? '7f454c46' : 'cffaedfe');
    });
  }
});
