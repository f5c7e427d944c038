import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildImage } from '../../scripts/manual/image.ts';
import { root } from '../support/cli.ts';
import { eventually } from '../support/slurm.ts';
import { untilSaid, useCluster, valuesOf } from './project.ts';

const project = useCluster();

// First, so that the others run while it waits.
test.concurrent('a task whose job runs out of time is tried again with twice as much', async () => {
  const here = project({ time: '00:30:00' });
  const items = here.workflow(1);
  const running = here.run();
  await here.untilBegun(1);
  // Slurm looks for overdue jobs every 30 s.
  await here.cluster.call('scontrol', 'update', `JobId=${(await here.jobs())[0]!.id}`, 'EndTime=now+1');
  await here.untilBegun(2);
  expect(await here.jobs()).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ state: 'TIMEOUT' }),
      expect.objectContaining({ time: '1:00:00' }),
    ]),
  );
  here.write('open');
  expect(await valuesOf(running)).toEqual(items);
});

test.concurrent('500 trivial tasks share a few jobs, and a local run then starts none', async () => {
  const here = project();
  const items = here.workflow(500, { script: 'test -n "$SLURM_JOB_ID" && echo "$1"' });
  expect(await valuesOf(here.run())).toEqual(items);
  expect((await here.jobs()).length).toBeLessThanOrEqual(20);
  await eventually(async () => expect(await here.liveJobs()).toEqual([]));
  expect(readdirSync(join(here.cwd, 'cache/slurm'))).toEqual([]);
  expect(JSON.parse((await here.ccsflow('run', 'flow.yaml', '--json')).stdout).tasks.ran).toBe(0);
});

test.concurrent('a local plugin runs in a job after the set-up lines, and its trivial node in the driver', async () => {
  const here = project({
    setup: ['export SITE=all'],
    nodes: { 'mine/heavy': { setup: ['SITE="$SITE heavy"'] }, 'mine/haevy': {} },
  });
  here.write(
    'mine.ts',
    `import { defineNode, definePlugin, Type } from 'ccsflow';
    const node = (trivial: boolean) => defineNode({
      description: 'Says where it ran', version: 1, trivial,
      inputs: Type.Object({}), outputs: Type.Object({ site: Type.String() }),
      run: () => ({ site: process.env.SITE ?? 'driver' }),
    });
    export default definePlugin({ name: 'mine', nodes: { heavy: node(false), light: node(true) } });`,
  );
  here.write('flow.yaml', {
    name: 'flow',
    plugins: ['./mine.ts'],
    nodes: { heavy: { uses: 'mine/heavy' }, light: { uses: 'mine/light' } },
    outputs: { heavy: '$heavy.site', light: '$light.site' },
  });
  const { stdout, stderr } = await here.run();
  expect(JSON.parse(stdout).outputs, stderr).toEqual({ heavy: 'all heavy', light: 'driver' });
  expect(stderr).toMatch(/no node of this workflow matches mine\/haevy$/m);

  here.configure({ partition: 'absent', setup: ['false'] });
  expect(JSON.parse((await here.run()).stdout).tasks).toMatchObject({ ran: 0, failed: 0 });
  expect(await here.jobs()).toHaveLength(1);
});

test.concurrent('a task runs in its image within a job, and sees its input file but not the job', async () => {
  const here = project();
  await buildImage(join(here.cwd, 'image.sif'), { tool: 'echo "inside${SLURM_JOB_ID-}"' });
  here.write('data.txt', 'data');
  const made = { type: 'file', path: 'made.txt' };
  const contained = { container: './image.sif', with: { data: '$inputs.data' }, outputs: { made } };
  here.write('flow.yaml', {
    inputs: { data: { type: 'file', default: 'data.txt' } },
    nodes: {
      make: { shell: 'tool | cat - "$data" > made.txt', ...contained },
      show: { uses: 'core/exec', container: './image.sif', with: { command: ['cat', '$make.made'] } },
    },
    outputs: { values: '$show.stdout' },
  });
  expect(await valuesOf(here.run())).toBe('inside\ndata');
  expect(await here.jobs()).not.toEqual([]);
  expect(JSON.parse((await here.ccsflow('run', 'flow.yaml', '--json')).stdout).tasks.ran).toBe(0);
});

test.concurrent(
  'scripts run in jobs, with the resources that an expression asks for, and fail at their line',
  async () => {
    const here = project();
    here.write(
      'flow.yaml',
      `nodes:
  file:
    shell: echo "$SLURM_CPUS_PER_TASK" > cores.txt
    each: { n: [1, 2] }
    with: { n: $n }
    resources: { cores: '\${{ n + 2 }}' }
    outputs: { cores: { type: file, path: cores.txt } }
  read:
    python: |
      outputs["share"] = 12 / (4 - int(open(inputs["cores"]).read()))
    with: { cores: $file.cores }
    outputs: { share: number }
outputs: { share: $read.share }`,
    );
    const { stdout, stderr } = await here.run();
    expect(JSON.parse(stdout).outputs.share, stderr).toMatchObject([
      { value: 12 },
      { error: expect.stringMatching(/flow\.yaml:10:\d+ +ZeroDivisionError/) },
    ]);
  },
);

test.concurrent('long tasks get a job each, in an array, within the cap', async () => {
  const here = project({ maxJobs: 2 });
  const items = here.workflow(3, { resources: { time: 3600, memory: 750 } });
  const running = here.run();
  await here.untilBegun(2);
  const element = { id: expect.stringMatching(/^\d+_\d$/), time: '1:02:00', memory: '1000M' };
  expect(await here.jobs()).toMatchObject([element, element]);
  here.write('open');
  expect(await valuesOf(running)).toEqual(items);
  expect(await here.jobs()).toHaveLength(3);
});

test.concurrent.for([
  ['too many cores', { cores: 64 }, /can never start a job with 64 cores.*PartitionConfig/],
  ['too much time', { time: '2-00:00:00' }, /can never start a job with .*2880 min.*PartitionTimeLimit/],
  ['too much memory', { options: ['--mem=900G'] }, /refused a job with .*--mem=900G/],
  ['an unknown partition', { partition: 'absent' }, /refused a job with .*invalid partition/i],
  ['a failing set-up line', { setup: ['no-such-module load orca'] }, /keep ending.*no-such-module: command not found/],
] as const)('%s is reported, not waited on', async ([, slurm, message]) => {
  const here = project(slurm);
  here.workflow(2);
  const { stderr, exitCode } = await here.run();
  expect(stderr).toMatch(message);
  expect(exitCode).toBe(1);
  await eventually(async () => expect(await here.liveJobs()).toEqual([]));
});

test.concurrent('a site that forbids --mem and arrays can switch them off', async () => {
  const here = project();
  const items = here.workflow(3, { script: 'echo "$1"', resources: { time: 3600 } });
  here.write(
    'bin/sbatch',
    `#!/bin/sh
    case "$*" in *--array=*) echo "Access denied" >&2; exit 1;; *--mem=*) echo "Do not set memory" >&2; exit 1;; esac
    PATH=\${PATH#*:} exec sbatch "$@"`,
  );
  expect((await here.run()).stderr).toContain('set slurm.arrays to false');
  here.configure({ arrays: false });
  expect((await here.run()).stderr).toContain('set slurm.requestMemory to false');
  here.configure({ arrays: false, requestMemory: false });
  expect(await valuesOf(here.run())).toEqual(items);
});

test.concurrent('a job that is pending with InvalidAccount is waited for', async () => {
  const here = project({ options: ['--hold'] });
  const items = here.workflow(1, { script: 'echo "$1"' });
  here.write('bin/squeue', '#!/bin/sh\nPATH=${PATH#*:} squeue "$@" | sed "s/|JobHeld.*/|InvalidAccount/"');
  const running = here.run();
  await untilSaid(running, /holding jobs back: InvalidAccount/);
  await here.cluster.call('scontrol', 'release', (await here.jobs())[0]!.id);
  expect(await valuesOf(running)).toEqual(items);
});

// Naming a cluster needs an accounting daemon, so the wrappers note the name and then take it away.
test.concurrent.for(['SLURM_CLUSTERS', 'SBATCH_CLUSTERS'])('%s reaches every command', async (variable) => {
  const here = project();
  const items = here.workflow(1, { script: 'echo "$1"' });
  const commands = ['sbatch', 'scancel', 'sinfo', 'squeue'];
  for (const command of commands) {
    here.write(
      `bin/${command}`,
      `#!/bin/sh
      echo "${command} $SLURM_CLUSTERS" >> called; unset SLURM_CLUSTERS SBATCH_CLUSTERS
      echo "CLUSTER: other"; PATH=\${PATH#*:} exec ${command} "$@"`,
    );
  }
  here.env[variable] = 'other';
  expect(await valuesOf(here.run())).toEqual(items);
  expect([...new Set(here.lines('called'))]).toEqual(commands.map((command) => `${command} other`));
  here.env[variable] = 'one,two';
  expect(await here.run()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('a run uses one cluster') });
});

test.concurrent('a task that is killed for memory is tried again with more', async () => {
  const here = project();
  const items = here.workflow(1, { script: '[ "$SLURM_MEM_PER_NODE" -gt 3000 ] || kill -9 $$; echo "$1"' });
  expect(await valuesOf(here.run())).toEqual(items);
  expect((await here.jobs()).map(({ memory }) => memory).sort()).toEqual(['2000M', '2000M', '4000M']);
});

test.concurrent('an sbatch that times out after it has worked is not repeated', async () => {
  const here = project();
  const items = here.workflow(2);
  here.write(
    'bin/sbatch',
    '#!/bin/sh\nPATH=${PATH#*:} sbatch "$@"; echo "Socket timed out on send/recv operation" >&2; exit 1',
  );
  const running = here.run();
  await untilSaid(running, /Waiting for Slurm.*Socket timed out/);
  await here.untilBegun(2);
  here.write('open');
  expect(await valuesOf(running)).toEqual(items);
  expect(await here.jobs()).toHaveLength(1);
});

test.concurrent("Ctrl-C cancels the run's own jobs only", async () => {
  const [here, other] = [project(), project()];
  const items = other.workflow(1);
  const neighbour = other.ccsflow(
    'run',
    'flow.yaml',
    '--executor',
    'slurm',
    '--json',
    '--cache',
    join(here.cwd, 'cache'),
  );
  await other.untilBegun(1);
  const { running } = await here.runHalfway();
  running.kill('SIGINT');
  expect((await running).exitCode).toBe(130);
  await eventually(async () => expect(await here.jobs()).toMatchObject([{ state: 'CANCELLED' }]));
  expect(await other.jobs()).toMatchObject([{ state: 'RUNNING' }]);
  other.write('open');
  expect(await valuesOf(neighbour)).toEqual(items);
});

test.concurrent('after the driver is killed, resume finds its job and submits nothing', async () => {
  const here = project({ maxJobs: 1 });
  const { items, running } = await here.runHalfway();
  running.kill('SIGKILL');
  await running;
  here.write('open-2');
  await here.untilBegun(5);
  here.configure({ maxJobs: 9 });
  const resumed = here.ccsflow('resume', '--json');
  await untilSaid(resumed, /Waiting for the live Slurm jobs/);
  here.write('open');
  expect(await valuesOf(resumed)).toEqual(items);
  expect(here.lines('began')).toEqual(items);
  expect(await here.jobs()).toHaveLength(1);
});

test.concurrent('a resumed run takes over the long tasks that had no job yet', async () => {
  const here = project({ maxJobs: 1 });
  const items = here.workflow(3, { resources: { time: 3600 } });
  const running = here.run();
  await here.untilBegun(1);
  running.kill('SIGKILL');
  await running;
  here.configure({ maxJobs: 9 });
  const resumed = here.run();
  await here.untilBegun(3);
  expect(await here.jobs()).toHaveLength(3);
  resumed.kill('SIGINT');
  await resumed;
  await eventually(async () => expect(await here.liveJobs()).toEqual([]));
  expect(here.lines('began')).toEqual(items);
});

test.concurrent('a cancelled job loses only its unfinished tasks', async () => {
  const here = project({ maxJobs: 1 });
  const { items, running } = await here.runHalfway();
  await here.cluster.call('scancel', (await here.jobs())[0]!.id);
  await here.untilBegun(6);
  here.write('open');
  expect(await valuesOf(running)).toEqual(items);
  expect(here.lines('ended')).toEqual(items);
  expect(here.lines('began')).toEqual(['0', '1', '2', '2', '3', '3', '4', '5']);
});

test.concurrent('a job that dies without a word is given up after the file delay', async () => {
  const here = project({ maxJobs: 1, fileDelaySeconds: 1 });
  const { items, running } = await here.runHalfway();
  await here.cluster.call('scancel', '--signal=KILL', '--full', (await here.jobs())[0]!.id);
  await here.untilBegun(6);
  here.write('open');
  expect(await valuesOf(running)).toEqual(items);
  expect(here.lines('ended')).toEqual(items);
});

test.concurrent('a run that starts while the controller is busy waits for it', async () => {
  const here = project();
  const items = here.workflow(1, { script: 'echo "$1"' });
  here.write('bin/sinfo', '#!/bin/sh\nrm "$0"; echo "Unable to contact slurm controller" >&2; exit 1');
  const running = here.run();
  expect(await valuesOf(running)).toEqual(items);
  expect((await running).stderr).toContain('Waiting for Slurm');
});

test('a restart of the controller repeats nothing', async () => {
  const here = project({ maxJobs: 1 });
  const { items, running } = await here.runHalfway();
  const noticed = untilSaid(running, /Waiting for Slurm/);
  await here.cluster.stopController();
  here.write('open-2');
  await Promise.all([noticed, here.untilBegun(5)]).finally(here.cluster.startController);
  await eventually(async () => expect(await here.jobs()).toMatchObject([{ state: 'RUNNING' }]));
  here.write('open');
  expect(await valuesOf(running)).toEqual(items);
  expect(here.lines('began')).toEqual(items);
  expect(await here.jobs()).toHaveLength(1);
});

test('predict gives the numbers of a local run, and shares its cache', async () => {
  const here = project();
  const amines = ['N', 'CN', 'CCN', 'CNC', 'CN(C)C', 'C1CN1', 'CC#N', 'C#N', 'C=CN', 'FCN'];
  const others = ['O', 'CO', 'CCO', 'COC', 'C=O', 'CC=O', 'C1CO1', 'CC(C)=O', 'CS', 'CSC'];
  const predict = async (...flags: string[]) => {
    const { stdout, stderr, exitCode } = await here.ccsflow(
      'predict',
      ...amines,
      ...others,
      '--adduct',
      '[M+H]+',
      '--json',
      ...flags,
    );
    expect(exitCode, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  const [onCluster, local] = await Promise.all([
    predict('--executor', 'slurm'),
    predict('--cache', 'apart', '--cores', '1'),
  ]);
  expect(onCluster.filter(({ ccs }: { ccs: number }) => ccs > 50)).toHaveLength(20);
  expect(onCluster).toEqual(local);
  expect(await here.jobs()).not.toEqual([]);
  expect(await predict()).toEqual(local);
  expect(JSON.parse((await here.ccsflow('status', '--json')).stdout).tasks).toMatchObject({ ran: 0, failed: 0 });
});

test.concurrent(
  "the manual's command sends a hundred ions to their jobs whole, and gives the rows of a local run",
  async () => {
    const here = project();
    const [lefts, rights] = [
      ['F', 'Cl', 'Br', 'C', 'O'],
      ['', 'F', 'Cl', 'Br', 'S'],
    ];
    const ions = ['CCN', 'CCO', 'CCS', 'CCCN'].flatMap((middle) =>
      lefts.flatMap((left) => rights.map((right) => `${left}${middle}C${right}`)),
    );
    const manual = readFileSync(join(root, 'docs/runs.md'), 'utf8');
    const [, example] = /^ccsflow (predict library.csv .*) --executor slurm$/m.exec(manual)!;
    const predict = async (smiles: string[], ...flags: string[]) => {
      here.write('library.csv', ['smiles', ...smiles].join('\n'));
      const { stderr } = await here.ccsflow(...example!.replaceAll('"', '').split(' '), '--effort', '0.2', ...flags);
      expect(stderr).toContain(`Predicted ${smiles.length} rows`);
      expect(stderr).not.toContain('one by one');
      return readFileSync(join(here.cwd, 'ccs.csv'), 'utf8').trimEnd().split('\n');
    };
    const onCluster = await predict(ions, '--executor', 'slurm');
    expect(onCluster.filter((row) => row.includes(',ok,'))).toHaveLength(100);
    // Only a task that is sent by itself is recorded as running.
    const runs = join(here.cwd, 'cache/runs');
    const lines = readFileSync(join(runs, readdirSync(runs)[0]!, 'tasks.jsonl'), 'utf8').split('\n');
    const running = lines.filter((line) => line.includes('"running"')).map((line) => JSON.parse(line));
    expect(running.filter(({ index, isChain }) => 'ion' in index && !isChain)).toEqual([]);
    expect(readdirSync(join(here.cwd, 'cache'), { recursive: true }).length).toBeLessThan(2 * ions.length);
    expect(await predict(ions.slice(0, 3), '--cache', 'apart')).toEqual(onCluster.slice(0, 4));
    expect(await predict(ions)).toEqual(onCluster);
    expect(JSON.parse((await here.ccsflow('status', '--json')).stdout).tasks.ran).toBe(0);
  },
);
