import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/cli.ts';
import { createProject } from './project.ts';

test('an executor from the configuration runs tasks elsewhere, with its section checked', async () => {
  const project = createProject(`
nodes:
  make: { shell: 'echo "$PLACE $N" > a.txt', env: { N: 1 }, outputs: { a: { type: file, path: a.txt } } }
  show: { shell: 'cat "$a"', with: { a: $make.a } }
outputs: { said: $show.stdout }`);
  copyFileSync(join(root, 'examples/queue-executor.js'), project.path('queue.js'));
  const configure = (section: string) =>
    writeFileSync(project.path('ccsflow.config.yaml'), `executors: [./queue.js]\n${section}`);
  const refusal = async (name: string) => (await project.start('run', 'main.yaml', '--executor', name)).stderr;

  configure('');
  expect(await refusal('qeue')).toContain('expected one of local, slurm, queue');
  expect(await refusal('queue')).toContain('queue.submit: missing');
  configure('queue: { submit: [env], jobs: many }');
  expect(await refusal('queue')).toMatch(/ccsflow.config.yaml:2:\d+ +queue.jobs/);
  configure('queue: { submit: [env, PLACE=elsewhere] }');
  expect(await project.run('--executor', 'queue')).toMatchObject({
    outputs: { said: 'elsewhere 1' },
    tasks: { ran: 2 },
  });
  expect((await project.run()).tasks).toMatchObject({ ran: 0, cached: 2 });
});
