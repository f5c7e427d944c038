// A run on three nodes that meets with each kind of fault. The test makes one, and bench/cluster-faults.ts twenty.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { Store, surveyCache } from '../../packages/core/src/index.ts';
import { seeded } from '../../packages/core/test/support/random-graph.ts';
import { startHosts } from '../support/hosts.ts';
import { eventually, startSlurm } from '../support/slurm.ts';

const cli = [process.execPath, join(import.meta.dirname, '../../dist/cli.js')];
const nodes = ['node1', 'node2', 'node3'];
const logins = ['login1', 'login2'];
const itemCount = 100;
const taskCount = 3 * itemCount;

export async function startThreeNodes() {
  const hosts = await startHosts(['control', ...nodes, ...logins]);
  const lines = [
    `SlurmctldHost=control(${hosts.addressOf('control')})`,
    'SlurmdTimeout=8',
    'PreemptType=preempt/partition_prio',
    'PreemptMode=CANCEL',
    ...nodes.map((node) => `NodeName=${node} NodeAddr=${hosts.addressOf(node)} CPUs=2 RealMemory=4000`),
    `PartitionName=main Nodes=${nodes} Default=YES MaxTime=600 PriorityTier=1 State=UP`,
    `PartitionName=urgent Nodes=${nodes} PriorityTier=2 State=UP`,
  ];
  const slurm = await startSlurm({ controller: 'control', nodes, lines, on: hosts.on, stop: hosts.stop });
  return { hosts, slurm, stop: slurm.stop };
}

/** A task notes its start and its host. The very last one waits for the gate, so that the run outlasts the faults. */
const script = `echo "$1 $(hostname)" >>"$0/ledger"
  while [ "$1" = third-${itemCount - 1} ] && [ ! -e "$0/gate" ]; do sleep 0.2; done
  [ -e "$0/gate" ] || sleep 0.4; echo "$1 $2" | cksum`;

const plugin = `
import { Type } from 'ccsflow';
const sum = {
  description: '', version: 1, typicalSeconds: 5,
  inputs: Type.Object({ name: Type.String(), text: Type.String() }),
  outputs: Type.Object({ name: Type.String(), text: Type.String() }),
  async run({ name, text }, { exec }) {
    const { stdout } = await exec('sh', ['-c', ${JSON.stringify(script)}, import.meta.dirname, name, text]);
    return { name, text: stdout.trim() };
  },
};
export default { name: 'toy', nodes: { sum, alone: { ...sum, typicalSeconds: 40 } } };`;

/** An item's first two tasks are a chain, and its third goes by itself. */
const workflow = `
plugins: [./toy.js]
nodes:
  first: { uses: toy/sum, each: { n: [${[...Array(itemCount).keys()]}] }, with: { name: '\${{ "first-" + string(n) }}', text: a } }
  second: { uses: toy/sum, with: { name: '\${{ "second-" + string(n) }}', text: $first.text } }
  third: { uses: toy/alone, with: { name: '\${{ "third-" + string(n) }}', text: $second.text } }
outputs: { second: $second.text, third: $third.text }`;

function layOut(folder: string) {
  mkdirSync(join(folder, 'tmp'), { recursive: true });
  const slurm = { cores: 2, maxJobs: 3, pollSeconds: 0.5, fileDelaySeconds: 2 };
  const files = {
    'toy.js': plugin,
    'flow.yaml': workflow,
    'ccsflow.config.yaml': JSON.stringify({ slurm }),
    ledger: '',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

const command = ['run', 'flow.yaml', '--out', 'table.csv'];

export async function undisturbedTable(folder: string) {
  layOut(folder);
  writeFileSync(join(folder, 'gate'), '');
  await execa(cli[0]!, [cli[1]!, ...command], { cwd: folder });
  return readFileSync(join(folder, 'table.csv'), 'utf8');
}

/** `repeated` are the tasks that began again after their result had been seen in the cache. */
export async function disturbedRun(
  { hosts, slurm }: Awaited<ReturnType<typeof startThreeNodes>>,
  folder: string,
  seed: number,
) {
  layOut(folder);
  const below = seeded(seed);
  const ledger = () =>
    readFileSync(join(folder, 'ledger'), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split(' ') as [string, string]);
  function startDriver(login: string, args: string[]) {
    const [file, ...rest] = hosts.on(login, [...cli, ...args], folder);
    return execa(file!, rest, { env: { ...slurm.env, TMPDIR: join(folder, 'tmp') }, reject: false });
  }
  const stateOf = (node: string) => slurm.call('sinfo', '-h', '-p', 'main', '-n', node, '-o', '%T');
  const untilDown = (node: string) => eventually(async () => assert.match(await stateOf(node), /down/));
  const untilUp = (node: string) =>
    eventually(async () => assert.match(await stateOf(node), /^(idle|mixed|allocated)$/));

  let driver = startDriver(logins[0]!, [...command, '--executor', 'slurm']);
  const faults = {
    async 'node killed'(node: string) {
      await hosts.kill(node);
      await untilDown(node);
      await hosts.boot(node);
      slurm.startNode(node);
      await untilUp(node);
    },
    async 'node cut off'(node: string) {
      await hosts.setLink(node, 'down');
      await untilDown(node);
      await hosts.setLink(node, 'up');
      await untilUp(node);
    },
    async 'job preempted'(node: string) {
      await slurm.call('sbatch', '--wait', '-p', 'urgent', '-w', node, '-c', '2', '-o', '/dev/null', '--wrap', 'true');
    },
    async 'driver moved'(login: string) {
      await hosts.kill(login);
      driver = startDriver(logins[1]!, ['resume']);
      await hosts.boot(login);
    },
  };

  const watch = watchResults(join(folder, '.ccsflow'), () => ledger().length);
  const plan = Object.entries(faults).map(([name, bring]) => ({ name, bring, after: 1 + below(0.8 * taskCount) }));
  const recoveries: Promise<void>[] = [];
  const spared = new Set<string>();
  try {
    for (const { name, bring, after } of plan.sort((a, b) => a.after - b.after)) {
      // Each fault strikes a node that is at work, and that no other has struck.
      const node = await eventually(async () => {
        assert.ok(ledger().length >= after, `before "${name}"`);
        const busy = (await slurm.call('squeue', '-h', '-p', 'main', '-t', 'running', '-o', '%N')).split('\n');
        const candidates = busy.filter((each) => each !== '' && !spared.has(each));
        assert.ok(candidates.length > 0 || name === 'driver moved', `no node is at work for "${name}"`);
        return candidates[below(Math.max(1, candidates.length))]!;
      }, 400);
      const struck = name === 'driver moved' ? logins[0]! : node;
      spared.add(struck);
      recoveries.push(bring(struck).then(() => void spared.delete(struck)));
    }
    await Promise.all(recoveries);
  } finally {
    writeFileSync(join(folder, 'gate'), '');
    await Promise.allSettled([...recoveries, driver]);
    await watch.stop();
  }
  const { exitCode, stderr } = await driver;
  assert.equal(exitCode, 0, stderr);
  return {
    table: readFileSync(join(folder, 'table.csv'), 'utf8'),
    repeated: ledger()
      .filter(([name], line) => line >= (watch.finishedBy.get(name) ?? Infinity))
      .map(([name]) => name),
    begunAgain: ledger().length - taskCount,
    hosts: new Set(ledger().map(([, host]) => host)),
    jobStates: (await slurm.jobs(folder)).map(({ state }) => state),
  };
}

/** Notes, for each task whose result is in the cache, how many starts there had been a moment after it was seen. */
function watchResults(cache: string, countStarts: () => number) {
  const finishedBy = new Map<string, number>();
  let isStopped = false;
  const watching = (async () => {
    while (!isStopped) {
      const store = new Store(cache);
      const entries = existsSync(cache)
        ? [...surveyCache(cache)].flatMap(({ entry }) => store.read(entry?.id) ?? [])
        : [];
      // A twin that was looked up just before still has to note its start.
      await sleep(1000);
      const starts = countStarts();
      for (const entry of entries) {
        const name = 'outputs' in entry ? String(entry.outputs.name) : undefined;
        if (name && !finishedBy.has(name)) finishedBy.set(name, starts);
      }
    }
  })();
  return { finishedBy, stop: () => ((isStopped = true), watching) };
}
