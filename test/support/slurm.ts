import assert from 'node:assert/strict';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa, execaSync } from 'execa';
import { setTimeout as sleep } from 'node:timers/promises';

const PATH = `${process.env.PATH}:/usr/sbin`;

/** Why the tests cannot have a cluster here, if they cannot. */
export function whyNoSlurm() {
  const isAbsent = (name: string) =>
    execaSync('sh', ['-c', 'command -v "$0"', name], { env: { PATH }, reject: false }).failed;
  if (['slurmctld', 'slurmd', 'munged'].some(isAbsent))
    return 'Slurm is not installed (apt-get install slurm-wlm munge)';
  return process.getuid?.() === 0 ? undefined : 'starting a Slurm node needs root';
}

/** Repeats a check until it no longer throws. It does without vitest, because the benchmark starts a cluster too. */
export async function eventually<T>(check: () => T | Promise<T>, seconds = 180) {
  for (const deadline = Date.now() + seconds * 1000; ; await sleep(250)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

async function freePorts(count: number) {
  const servers = Array.from({ length: count }, () => createServer());
  await Promise.all(servers.map((server) => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  return ports;
}

/** Where the daemons run. `on` gives the command that runs another on a host. */
export interface Site {
  controller: string;
  nodes: string[];
  /** Lines of slurm.conf. */
  lines: string[];
  on(host: string, command: string[]): string[];
  /** Ends all that runs on its hosts. */
  stop?(): Promise<unknown>;
}

/** One node on loopback. It claims 16 cores, so tests can overlap. */
async function loopback(): Promise<Site> {
  const host = hostname().split('.')[0]!;
  const [controllerPort, nodePort] = await freePorts(2);
  const lines = [
    `SlurmctldHost=${host}(127.0.0.1)`,
    `SlurmctldPort=${controllerPort}`,
    `SlurmdPort=${nodePort}`,
    'CommunicationParameters=NoCtldInAddrAny,NoInAddrAny',
    `NodeName=${host} NodeAddr=127.0.0.1 CPUs=16 RealMemory=32000`,
    `PartitionName=main Nodes=${host} Default=YES MaxTime=600 State=UP`,
  ];
  return { controller: host, nodes: [host], lines, on: (_, command) => command };
}

/** A real cluster with its own key and state. */
export async function startSlurm(given?: Site) {
  const site = given ?? (await loopback());
  const folder = mkdtempSync(join(tmpdir(), 'ccsflow-slurm-'));
  chmodSync(folder, 0o755);
  for (const name of ['munge', 'state', ...site.nodes]) mkdirSync(join(folder, name), { mode: 0o755 });
  const env = { PATH, SLURM_CONF: join(folder, 'slurm.conf') };
  const settings = {
    ClusterName: 'test',
    SlurmUser: 'root',
    AuthInfo: `socket=${folder}/munge/socket`,
    StateSaveLocation: `${folder}/state`,
    SlurmdSpoolDir: `${folder}/%n`,
    SlurmctldPidFile: `${folder}/slurmctld.pid`,
    SlurmdPidFile: `${folder}/%n.pid`,
    SlurmctldLogFile: `${folder}/slurmctld.log`,
    SlurmdLogFile: `${folder}/%n.log`,
    ProctrackType: 'proctrack/linuxproc',
    TaskPlugin: 'task/none',
    SelectType: 'select/cons_tres',
    SelectTypeParameters: 'CR_CPU_Memory',
    DefMemPerCPU: 200,
    ReturnToService: 2,
    MinJobAge: 3600,
    MessageTimeout: 4,
    SlurmdParameters: 'config_overrides',
    SchedulerParameters: 'batch_sched_delay=0,sched_min_interval=0,sched_interval=1',
  };
  const lines = [...Object.entries(settings).map(([key, value]) => `${key}=${value}`), ...site.lines];
  writeFileSync(env.SLURM_CONF, `${lines.join('\n')}\n`);

  function start(host: string, command: string[], options = {}) {
    const [file, ...args] = site.on(host, command);
    return execa(file!, args, { env, ...options });
  }
  const call = async (...command: string[]) => (await start(site.controller, command)).stdout as string;
  const daemonOn = (host: string, ...command: string[]) => start(host, command, { stdio: 'ignore', reject: false });
  const daemon = (...command: string[]) => daemonOn(site.controller, ...command);
  const end = async (running: ReturnType<typeof daemon>) => {
    running.kill();
    await running;
  };
  const key = `${folder}/munge/key`;
  await call('mungekey', '--create', `--keyfile=${key}`);
  const files = ['pid', 'log', 'seed'].map((kind) => `--${kind}-file=${folder}/munge/${kind}`);
  const munge = daemon('munged', '--foreground', `--key-file=${key}`, `--socket=${folder}/munge/socket`, ...files);
  await eventually(() => call('munge', '--no-input', `--socket=${folder}/munge/socket`));
  let controller = daemon('slurmctld', '-D');
  const nodes = site.nodes.map((host) => daemonOn(host, 'slurmd', '-D'));

  const cluster = {
    env,
    call,
    /** Every job that was submitted from this folder, with array elements apart. */
    async jobs(cwd: string) {
      const lines = (await call('squeue', '-h', '-r', '-t', 'all', '-o', '%i|%T|%m|%l|%P|%Z')).split('\n');
      return lines
        .map((line) => line.split('|') as [string, string, string, string, string, string])
        .filter((fields) => fields[5] === cwd)
        .map(([id, state, memory, time, partition]) => ({ id, state, memory, time, partition }));
    },
    startNode: (host: string) => void nodes.push(daemonOn(host, 'slurmd', '-D')),
    stopController: () => end(controller),
    startController() {
      controller = daemon('slurmctld', '-D');
    },
    async stop() {
      await call('scancel', '--user=root').catch(() => {});
      await eventually(async () => assert.equal(await call('squeue', '-h'), ''), 20).catch(() => {});
      await site.stop?.();
      await Promise.all([...nodes, controller].map(end));
      await end(munge);
      rmSync(folder, { recursive: true, force: true });
    },
  };
  try {
    await eventually(async () => assert.equal(await call('sinfo', '-h', '-o', '%T'), 'idle'), 60);
  } catch (cause) {
    const logs = ['slurmctld', ...site.nodes].map((name) =>
      readFileSync(`${folder}/${name}.log`, { encoding: 'utf8', flag: 'a+' }),
    );
    await cluster.stop();
    throw new Error(`Slurm did not start:\n${logs.join('\n')}`, { cause });
  }
  return cluster;
}

export type Cluster = Awaited<ReturnType<typeof startSlurm>>;
