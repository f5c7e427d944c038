import { expect, test } from 'vitest';
import { createRig } from '../support/rig.ts';

const plugin = (name: string, prelude: string, value: string) => `
import { defineNode, definePlugin, Type } from 'ccsflow';
${prelude}
const give = defineNode({ description: '', version: 1, inputs: Type.Object({}), outputs: Type.Object({ value: Type.Unknown() }), run: () => ({ value: ${value} }) });
export default definePlugin({ name: '${name}', nodes: { give } });`;

const having = (field: string) => plugin('mine', '', '1').replace('version: 1', `version: 1, ${field}`);

const using = (specifier: string) => ({
  plugins: [specifier],
  nodes: { a: { uses: 'mine/give' }, other: { uses: 't/echo', with: { value: 1 } } },
  outputs: { a: '$a.value' },
});

test('editing a local plugin, its imports or its driver reruns its own tasks and no others', async () => {
  const rig = createRig();
  const prelude = `import { readFileSync } from 'node:fs';\nimport { n } from './lib/n.js';`;
  const source = plugin(
    'mine',
    prelude,
    `[n as number, readFileSync(new URL('./driver.py', import.meta.url), 'utf8')]`,
  );
  const files = { 'p.ts': source, 'lib/n.ts': 'export const n: number = 1;', 'driver.py': 'a' };
  for (const folder of ['one', 'copy'])
    for (const [name, text] of Object.entries(files)) rig.write(`${folder}/${name}`, text);
  const run = async (folder = 'one') => {
    const { outputs, tasks } = await rig.run(using(`./${folder}/p.ts`));
    return [outputs.a, tasks.ran];
  };
  expect(await run()).toEqual([[1, 'a'], 2]);
  expect(await run('copy')).toEqual([[1, 'a'], 0]);
  rig.write('one/lib/n.ts', 'export const n = 2;');
  expect(await run()).toEqual([[2, 'a'], 1]);
  rig.write('one/driver.py', 'b');
  expect(await run()).toEqual([[2, 'b'], 1]);
  rig.write('one/p.ts', source.replace('n as number', '-n'));
  expect(await run()).toEqual([[-2, 'b'], 1]);
});

test.each([
  `join(import.meta.dirname, 'python', "driver.py")`,
  `__dirname + '/python/driver.py'`,
  '`${import.meta.dirname}/python/driver.py`',
])('editing a driver named as %s reruns the task', async (path) => {
  const rig = createRig();
  const prelude = `import { readFileSync } from 'node:fs';\nimport { join } from 'node:path';`;
  rig.write('p.ts', plugin('mine', prelude, `readFileSync(${path}, 'utf8')`));
  for (const text of ['a', 'b']) {
    rig.write('python/driver.py', text);
    expect((await rig.run(using('./p.ts'))).outputs.a).toBe(text);
  }
});

test('a plugin comes from an npm package, and may import others', async () => {
  const rig = createRig();
  rig.write('node_modules/@lab/tools/package.json', '{ "type": "module", "exports": { "import": "./lib/main.js" } }');
  rig.write('node_modules/@lab/tools/lib/main.js', plugin('mine', `import seven from 'seven';`, 'seven'));
  rig.write('node_modules/seven/package.json', '{ "version": "1.0.0" }');
  rig.write('node_modules/seven/index.js', 'module.exports = 7;');
  expect((await rig.run(using('@lab/tools'))).outputs.a).toBe(7);
  expect((await rig.run(using('./node_modules/@lab/tools'))).tasks.ran).toBe(0);
  rig.write('node_modules/seven/package.json', '{ "version": "1.0.1" }');
  expect((await rig.run(using('@lab/tools'))).tasks.ran).toBe(1);
});

test('a plugin may be a plain CommonJS object with plain JSON Schemas', async () => {
  const rig = createRig();
  rig.write(
    'p.cjs',
    `const { basename } = require('path');
     const outputs = { type: 'object', properties: { value: { type: 'string' } }, required: ['value'] };
     const give = { version: 1, inputs: { type: 'object' }, outputs, run: () => ({ value: basename(__filename) }) };
     module.exports = { name: 'mine', nodes: { give } };`,
  );
  expect((await rig.run(using('p.cjs'))).outputs.a).toBe('p.cjs');
});

test.each([
  ['./p.ts', 'export default {;', /does not build.*p\.ts:1:17/],
  ['./p.ts', 'throw new Error("no licence")', /threw while loading: Error: no licence/],
  ['./p.ts', 'export const x = 1', /default export must be/],
  ['./p.ts', 'export default { name: "mine", nodes: { give: { version: 1 } } }', /node "give" needs a function "run"/],
  ['./p.ts', plugin('core', '', '1'), /already a plugin called "core"/],
  ['./p.ts', having("resources: { memory: '4GB' }"), /needs numbers as "resources"/],
  ['./p.ts', having("programs: ['jq']"), /needs each of its programs as/],
  ['./p.ts', having("programs: [{ name: 'jq', conda: 'jq' }]"), /needs a list as "conda" for the program "jq"/],
  ['./absent.ts', '', /There is no plugin at/],
  ['not-installed', '', /"not-installed" is not installed/],
])('a faulty plugin is the one mistake reported: %s %s', async (specifier, source, message) => {
  const rig = createRig();
  rig.write('p.ts', source);
  await expect(rig.load(using(specifier))).rejects.toMatchObject({
    problems: [{ line: 2, message: expect.stringMatching(message) }],
  });
});

test('a notice that throws is told of, and costs no result', async () => {
  const rig = createRig();
  rig.write('p.ts', having('notice: () => null.rows'));
  const notices: string[] = [];
  const onEvent = (event: object) => 'message' in event && notices.push(String(event.message));
  expect((await rig.run(using('./p.ts'), {}, { onEvent })).outputs.a).toBe(1);
  expect(notices).toEqual([expect.stringContaining('a: its "notice" threw TypeError')]);
});
