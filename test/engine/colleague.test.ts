// What lets a colleague get the same result: images and the lock file, with the real Apptainer and micromamba.
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { buildImage } from '../../scripts/manual/image.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';
import { createProject } from './project.ts';

const plugin = `
import { writeFileSync } from 'node:fs';
import { File, Type } from 'ccsflow';
const tool = { name: 'tool', executable: 'tool', version: (probe) => probe(['version']) };
const show = {
  description: '', version: 1, programs: [tool],
  inputs: Type.Object({ file: File }), outputs: Type.Object({ said: Type.Array(Type.String()) }),
  async run({ file }, { exec, ask, scratch }) {
    writeFileSync(scratch + '/own.txt', '');
    const first = await exec(tool, ['show', file, scratch + '/own.txt']);
    return { said: [first.stdout, await ask(tool, ['serve'], scratch + '/own.txt')] };
  },
};
export default { name: 'mine', nodes: { show } };`;

const tool = (greeting: string) => `case $1 in
  version) echo 1.0 ;;
  show) echo ${greeting} > "$3"; cat "$2" ;;
  serve) while read -r path; do cat "$path"; done ;;
esac`;

test("a script, a command and a plugin's program run in the image, whose digest is in their keys", async () => {
  const project = createProject(`
plugins: [./plugin.js]
inputs: { data: { type: file, default: 'my, "data".txt' }, folder: { type: folder, default: more } }
nodes:
  script:
    container: ./image.sif
    shell: |
      cat "$data" "$folder"/* > copy.txt
      echo lost 2> errors > "$data" || echo "$TEXT|\${LEDGER-}|$OMP_NUM_THREADS|$(command -v tool)|$(command -v ls)"
    env: { TEXT: 'a $(echo b)' }
    with: { data: $inputs.data, folder: $inputs.folder }
    outputs: { copy: { type: file, path: copy.txt } }
  command: { uses: core/exec, container: ./image.sif, with: { command: [tool, show, $script.copy, own.txt] } }
  plugin: { uses: mine/show, container: ./image.sif, with: { file: $inputs.data } }
outputs: { script: $script.stdout, command: $command.stdout, plugin: $plugin.said }`);
  mkdirSync(project.path('more'));
  writeFileSync(project.path('elsewhere.txt'), 'more');
  symlinkSync('../elsewhere.txt', project.path('more/a.txt'));
  writeFileSync(project.path('my, "data".txt'), 'data');
  writeFileSync(project.path('plugin.js'), plugin);
  expect(await project.start('run', 'main.yaml')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('no image file'),
  });

  await buildImage(project.path('image.sif'), { tool: tool('one') });
  const first = await project.run();
  expect(first.failures).toEqual([]);
  expect(first.outputs).toEqual({ script: 'a $(echo b)||1|/bin/tool|', command: 'datamore', plugin: ['data', 'one'] });
  expect((await project.run()).tasks).toMatchObject({ ran: 0, cached: 3 });
  await project.start('reproduce', 'script', '--out-dir', 'again');
  expect((await execa('sh', [project.path('again/command.sh')])).stdout).toBe(first.outputs.script);

  await buildImage(project.path('image.sif'), { tool: tool('two') });
  expect(await project.run()).toMatchObject({ tasks: { ran: 3 }, outputs: { plugin: ['data', 'two'] } });
  expect((await project.start('why')).stdout).toMatch(/^script: [^;]*"container" changed$/m);
});

test('an image is fetched once from its URI, serves the nodes of a nested workflow, and must have the program', async () => {
  const image = join(temporaryFolder(), 'image.sif');
  const apptainer = await buildImage(image, { tool: 'echo inside' });
  const server = createServer((_, response) => response.end(readFileSync(image))).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const uri = `http://127.0.0.1:${(server.address() as AddressInfo).port}/image.sif`;
  const project = createProject(`nodes: { a: { uses: ./inner.yaml, container: '${uri}' } }\noutputs: { a: $a.said }`);
  Object.assign(project.env, { CCSFLOW_HOME: project.path('home'), CCSFLOW_PROGRAM_APPTAINER: apptainer });
  writeFileSync(project.path('inner.yaml'), 'nodes: { b: { shell: tool } }\noutputs: { said: $b.stdout }');
  expect((await project.run()).outputs).toEqual({ a: 'inside' });
  server.close();
  writeFileSync(project.path('inner.yaml'), 'nodes: { b: { python: pass } }\noutputs: { said: 1 }');
  expect((await project.start('run', 'main.yaml')).stderr).toContain('has no "python3" on its PATH');
});

test('a study with a lock file and a container gives the same outputs from an empty home folder', async () => {
  const project = createProject(`
nodes:
  packages: { shell: 'jq -n 6*7; cd "$CONDA_PREFIX/conda-meta"; echo *.json', conda: ./environment.yml }
  image: { shell: 'tool "$text"', container: ./image.sif, with: { text: $packages.stdout } }
outputs: { said: $image.stdout }`);
  writeFileSync(project.path('environment.yml'), 'dependencies: [jq=1.7]');
  await buildImage(project.path('image.sif'), { tool: 'echo "inside $1"' });
  expect((await project.start('lock')).exitCode).toBe(0);
  const { outputs } = await project.run();
  expect(outputs.said).toMatch(/^inside 42\n.* jq-1\.7/);

  // Time passes: what the study asks for would now resolve to a newer jq than the lock file has.
  const copy = temporaryFolder();
  for (const name of ['main.yaml', 'image.sif']) cpSync(project.path(name), join(copy, name));
  const lock = readFileSync(project.path('ccsflow.lock'), 'utf8').replace('"bash, jq=1.7"', '"bash, jq"');
  expect(lock).not.toContain('://');
  writeFileSync(join(copy, 'environment.yml'), 'dependencies: [jq]');
  const home = temporaryFolder();
  const env = { HOME: home, CCSFLOW_HOME: '', XDG_DATA_HOME: '', XDG_CONFIG_HOME: '', CCSFLOW_CACHE: '' };
  const runWith = (text: string) => {
    writeFileSync(join(copy, 'ccsflow.lock'), text);
    return ccsflow(['run', join(copy, 'main.yaml')], { cwd: home, env });
  };
  const colleague = await runWith(lock);
  expect(JSON.parse(colleague.stdout), colleague.stderr).toEqual(outputs);

  for (const [changed, message] of [
    [lock.replace(/("jq=[^"]+": ")\w/, '$1x'), 'They differ in jq=1.7'],
    [lock.replace(`${process.platform}-${process.arch}`, 'aix-ppc64'), 'only for aix-ppc64'],
    [lock.replace('"version": 1', '"version": 2'), 'a newer ccsflow'],
  ] as const) {
    expect(await runWith(changed)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  }
});
