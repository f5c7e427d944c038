import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually } from '../../packages/core/test/support/processes.ts';
import { useCluster } from '../slurm/project.ts';
import { root } from '../support/cli.ts';
import { createProject } from './project.ts';

const script = `
import { openEngine } from ${JSON.stringify(join(root, 'dist/index.js'))};
const engine = await openEngine();
const work = 'echo $0 >>"$LEDGER"; while [ $0 = last ] && [ ! -e "$GATE" ]; do sleep 0.05; done; echo $0';
for (const word of [process.argv[2], 'last']) {
  console.log((await engine.call('core/exec', { command: ['sh', '-c', work, word] })).stdout);
}`;

test("a script's calls make a run, which can be resumed, explained, reproduced and reported", async () => {
  const project = createProject('');
  writeFileSync(project.path('study.mjs'), script);
  const start = (word: string) => {
    const child = execa(process.execPath, ['study.mjs', word], {
      cwd: project.folder,
      env: project.env,
      reject: false,
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    return child;
  };
  const first = start('one');
  await eventually(() => expect(project.ledger()).toEqual(['one', 'last']));
  first.kill('SIGKILL');
  await first;
  expect(await project.json('status')).toMatchObject({
    state: 'killed',
    command: expect.stringMatching(/^node .*study.mjs one$/),
    tasks: { ran: 1 },
  });

  project.openGate();
  expect(await project.start('resume')).toMatchObject({ stdout: 'one\nlast', exitCode: 0 });
  expect(project.ledger()).toEqual(['one', 'last', 'last']);

  await start('two');
  expect(await project.json('status')).toMatchObject({ state: 'done', tasks: { ran: 1, cached: 1 } });
  expect((await project.start('why')).stdout).toMatch(/^core\/exec\[call=0]: input "command" changed/);
  expect((await project.json('reproduce', 'exec[call=0]', '--out-dir', 'debug')).command.at(-1)).toBe('two');
  expect((await project.start('report', '--out', 'report.html')).exitCode).toBe(0);
  expect(readFileSync(project.path('report.html'), 'utf8')).toContain('study.mjs');
});

describe('on a cluster', () => {
  const project = useCluster();

  test("a script's calls run in jobs, which end with it", async () => {
    const here = project();
    here.write(
      'study.mjs',
      `import { openEngine } from ${JSON.stringify(join(root, 'dist/index.js'))};
       const engine = await openEngine({ executor: 'slurm' });
       const call = (n) => engine.call('core/exec', { command: ['sh', '-c', 'echo $SLURM_JOB_ID', n] });
       for (const { stdout } of [...(await Promise.all([call(1), call(2)])), await call(3)]) console.log(stdout);`,
    );
    const { stdout } = await execa(process.execPath, ['study.mjs'], { cwd: here.cwd, env: here.env });
    expect(stdout).toMatch(/^\d+\n\d+\n\d+$/);
    await eventually(async () => expect(await here.liveJobs()).toEqual([]));
  });
});
