import { spawnSync } from 'node:child_process';
import { readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ccsflow, root, temporaryFolder } from '../support/cli.ts';
import { createProject, squares, squaresUpTo } from './project.ts';

const copying = `
inputs: { data: file }
nodes:
  copy: { shell: 'cat "$data" > copy.txt', with: { data: $inputs.data }, outputs: { copy: { type: file, path: copy.txt } } }
  ofInput: { uses: core/exec, with: { command: [cat, $inputs.data] } }
  ofResult: { uses: core/exec, with: { command: [cat, $copy.copy] } }
  place: { uses: core/exec, with: { command: [dirname, $inputs.data] } }
outputs: { text: $ofResult.stdout, place: $place.stdout }`;

const timesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => [
    name,
    statSync(join(folder, name)).ctimeMs,
  ]);

test('a shared cache gives its results, files and logs, and is not touched', async () => {
  const [group, mine] = [createProject(copying), createProject(copying)];
  writeFileSync(group.path('data.txt'), 'text');
  const input = ['--input', `data=${group.path('data.txt')}`];
  const { outputs } = await group.run(...input);
  const before = timesIn(group.path('.ccsflow'));
  writeFileSync(mine.path('ccsflow.config.yaml'), `sharedCaches: [${group.path('.ccsflow')}, ./unmounted]`);
  expect(await mine.run(...input)).toMatchObject({ outputs, tasks: { ran: 0, cached: 4 } });
  expect((await mine.start('logs', 'ofInput')).stdout).toMatch(/\$ cat .*data.txt\ntext/);
  writeFileSync(mine.path('data.txt'), 'mine');
  const { stdout, stderr } = await mine.start('run', 'main.yaml', '--input', 'data=data.txt');
  expect([JSON.parse(stdout).text, stderr]).toEqual(['mine', expect.stringContaining('unmounted is not a cache')]);
  await mine.json('cache', 'prune', '--max-size', '0');
  expect(timesIn(group.path('.ccsflow'))).toEqual(before);
});

const canMount = spawnSync('unshare', ['-rm', 'true']).status === 0;

test.skipIf(!canMount)('a cache that cannot be written is read, and new results go to the user', async () => {
  const project = createProject(squares(3));
  await project.run();
  writeFileSync(project.path('main.yaml'), squares(4));
  const script = 'mount --bind .ccsflow .ccsflow && mount -o remount,ro,bind .ccsflow && exec "$@"';
  const command = [process.execPath, join(root, 'dist/cli.js'), 'run', 'main.yaml', '--json'];
  const options = { cwd: project.folder, env: { ...project.env, CCSFLOW_HOME: project.path('home') } };
  const { stdout, stderr } = await execa('unshare', ['-rm', 'sh', '-c', script, 'sh', ...command], options);
  expect(JSON.parse(stdout)).toMatchObject({ outputs: squaresUpTo(4), tasks: { ran: 2, cached: 3 } });
  expect(stderr).toContain(`new results go to ${project.path('home/cache')}`);
});

test('a moved project repeats only the task whose result names its old place', async () => {
  const project = createProject(copying);
  writeFileSync(project.path('data.txt'), 'text');
  await project.run('--input', 'data=data.txt');
  const moved = join(temporaryFolder(), 'moved');
  renameSync(project.folder, moved);
  const { stdout } = await ccsflow(['resume', '--json'], { cwd: moved });
  expect(JSON.parse(stdout)).toMatchObject({ outputs: { text: 'text', place: moved }, tasks: { ran: 1, cached: 3 } });
});
