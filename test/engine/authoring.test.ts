import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ccsflow, root, temporaryFolder } from '../support/cli.ts';

const fromCore = createRequire(join(root, 'packages/core/package.json'));

test.each([
  ['docs/nodes.md', '--markdown'],
  ['workflows/schema.json', '--schema'],
])('%s is current', async (file, flag) => {
  const { stdout } = await ccsflow(['nodes', flag], { cwd: root });
  const current = readFileSync(join(root, file), 'utf8').trimEnd() === stdout;
  expect(current, `Regenerate it with: ./ccsflow nodes ${flag} > ${file}`).toBe(true);
});

test("the editors' schema accepts the shipped workflows and the manual's, and refuses a wrong key, port or choice", () => {
  const { Ajv } = fromCore('ajv');
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(join(root, 'workflows/schema.json'), 'utf8')),
  );
  for (const file of readdirSync(join(root, 'workflows'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.yaml'),
  )) {
    validate(fromCore('yaml').parse(readFileSync(join(root, 'workflows', file), 'utf8')));
    expect(validate.errors, file).toBeNull();
  }
  const manual = ['workflows', 'plugins', 'runs'].map((page) => readFileSync(join(root, `docs/${page}.md`), 'utf8'));
  const written = [...manual.join().matchAll(/^cat > \S+\.yaml <<'END'\n(.*?)^END$/gms)].map(([, text]) => text);
  expect(written.length).toBeGreaterThan(8);
  for (const text of written) {
    validate(fromCore('yaml').parse(text));
    expect(validate.errors, text).toBeNull();
  }
  for (const wrong of [{ wiht: {} }, { with: { levl: 'tight' } }, { with: { level: 'tihgt' } }]) {
    expect(validate({ nodes: { a: { uses: 'xtb/optimize', ...wrong } } })).toBe(false);
  }
});

test('new-plugin makes a package whose test and workflow work, and overwrites nothing', async () => {
  const cwd = temporaryFolder();
  const name = '--My $(id) tools';
  expect(JSON.parse((await ccsflow(['new-plugin', '--json', '--', name], { cwd })).stdout).name).toBe('my-id-tools');
  const inside = { cwd: join(cwd, name) };
  expect((await execa('npm', ['test'], inside)).stdout).toContain('pass 2');
  const { ccs } = JSON.parse((await ccsflow(['run', 'workflow.yaml'], inside)).stdout);
  expect(ccs.map(({ value }) => value)).toEqual([expect.closeTo(98, -1), expect.closeTo(109, -1)]);
  expect((await ccsflow(['nodes', 'my-id-tools/optimize', '--plugin', '.'], inside)).stdout).toMatch(
    /method: PM7 \| PM6 \| AM1\n.*Default: "?PM7/,
  );
  expect((await ccsflow(['new-plugin', '--', name], { cwd })).exitCode).toBe(2);
});

test('the backend that new-plugin writes is under 80 lines, as the manual says', () => {
  const backend = readFileSync(join(root, 'packages/cli/assets/plugin-template/index.ts'), 'utf8');
  expect(backend.split('\n').length).toBeLessThan(80);
});

test('every source file that the architecture page names exists', () => {
  const page = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
  const files = [...page.matchAll(/`([\w-]+\/(?:kernel\/)?src\/[\w/.-]+)`/g)].map(([, file]) => file);
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter((file) => !existsSync(join(root, 'packages', file)))).toEqual([]);
});

test('the example plugin runs xtb, and a script finds its results in the same cache', async () => {
  const cwd = temporaryFolder();
  const example = join(root, 'examples/plugin');
  expect(readFileSync(join(example, 'dipole.ts'), 'utf8').split('\n').length).toBeLessThan(60);
  writeFileSync(
    join(cwd, 'script.mjs'),
    `import { openEngine } from ${JSON.stringify(join(root, 'dist/index.js'))};
     const engine = await openEngine({ plugins: [${JSON.stringify(join(example, 'dipole.ts'))}] });
     const read = await engine.call('chem/smiles', { smiles: 'O' });
     const embedded = await engine.call('rdkit/embed', read);
     const { molecule } = await engine.call('xtb/optimize', embedded);
     const { debye } = await engine.call('dipole/moment', { molecule }, { keepIn: 'raw' });
     const failure = await engine.call('dipole/moment', read).catch(({ name, message }) => name + ' ' + message);
     const typo = await engine.call('rdkit/embed', { ...read, sead: 1 }).catch(({ message }) => message);
     const run = await engine.run(${JSON.stringify(join(example, 'dipole.yaml'))}, { smiles: ['O', 'O=C=O'] });
     console.log(JSON.stringify({ debye, failure, typo, run }));`,
  );
  const { debye, failure, typo, run } = JSON.parse((await execa(process.execPath, ['script.mjs'], { cwd })).stdout);
  // GFN2 overestimates water's 1.85 D.
  expect(debye).toBeGreaterThan(1.8);
  expect(debye).toBeLessThan(2.4);
  expect(run.outputs.debye.map(({ value }) => value)).toEqual([debye, expect.closeTo(0, 1)]);
  expect(run.tasks).toMatchObject({ ran: 4, cached: 4 });
  expect([failure, typo]).toEqual([
    expect.stringMatching(/^NodeFailure .*no coordinates/),
    expect.stringContaining('Did you mean "seed"'),
  ]);
  expect(readdirSync(join(cwd, 'raw'))).toEqual(['input.xyz']);
});

test("a script's calls are typed from the schemas", async () => {
  const cwd = temporaryFolder();
  writeFileSync(
    join(cwd, 'script.mts'),
    `import { openEngine } from 'ccsflow';
     import type dipole from ${JSON.stringify(join(root, 'examples/plugin/dipole.ts'))};
     const engine = await openEngine<typeof dipole>();
     const { molecule } = await engine.call('chem/smiles', { smiles: 'O' });
     const hartree: number = (await engine.call('xtb/optimize', { molecule, level: 'tight' })).energy.value;
     const debye: number = (await engine.call('dipole/moment', { molecule })).debye;
     // @ts-expect-error
     await engine.call('xtb/optimise', { molecule });
     // @ts-expect-error
     await engine.call('xtb/optimize', { molecule, level: 'tihgt' });
     // @ts-expect-error
     await engine.call('dipole/moment', {});
     // @ts-expect-error
     const text: string = (await engine.call('dipole/moment', { molecule })).debye;
     const [item] = (await engine.run('fast', { ions: [{ molecule, adduct: '[M+H]+' }], effort: 2 })).outputs.ccs;
     const area: number = item && 'value' in item ? item.value : 0;
     const count: number = (await engine.run<{ count: number }>('mine.yaml')).outputs.count;
     const loose: Record<string, unknown> = {};
     await engine.run('fast', loose);
     await engine.run('mine.yaml', { any: 1 });
     // @ts-expect-error
     await engine.run('fast', { ions: 3 });`,
  );
  const compilerOptions = {
    paths: { ccsflow: [join(root, 'packages/cli/src/index.ts')] },
    typeRoots: [join(root, 'node_modules/@types')],
  };
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, include: ['script.mts'] }),
  );
  const tsc = join(root, 'node_modules/typescript-native/bin/tsc');
  expect(await execa(process.execPath, [tsc], { cwd, reject: false })).toMatchObject({ stdout: '', exitCode: 0 });
});
