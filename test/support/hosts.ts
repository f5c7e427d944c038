import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { execa, execaSync } from 'execa';
import { eventually } from './slurm.ts';

const env = { PATH: `${process.env.PATH}:/usr/sbin` };
const isolated = ['--net', '--uts', '--pid', '--mount-proc', '--kill-child'];

export function whyNoHosts() {
  const { failed } = execaSync('unshare', [...isolated, 'ip', 'link', 'add', 'name', 'probe', 'type', 'veth'], {
    env,
    reject: false,
  });
  return failed ? 'network namespaces need root and iproute2' : undefined;
}

/**
 * Hosts that share this machine's files, each with its own name, processes and network. The first has the bridge that
 * joins them. Nothing leads from there to the machine's own network.
 */
export async function startHosts(names: string[]) {
  const hub = names[0]!;
  const running = new Map<string, { firstProcess: number; ended: Promise<unknown> }>();
  const addressOf = (host: string) => `10.77.0.${names.indexOf(host) + 1}`;
  const on = (host: string, command: string[], cwd = '/') => {
    const target = String(running.get(host)!.firstProcess);
    return ['nsenter', '--target', target, '--net', '--uts', '--pid', '--mount', `--wd=${cwd}`, ...command];
  };
  async function shell(host: string, script: string) {
    const [file, ...args] = on(host, ['sh', '-ec', script]);
    await execa(file!, args, { env });
  }

  async function boot(host: string) {
    // A shell that waits also reaps the processes that are left to it.
    const holder = execa('unshare', [...isolated, 'sh', '-c', `hostname ${host}; echo; sleep infinity & wait`], {
      env,
      reject: false,
    });
    await new Promise((resolve) => holder.stdout.once('data', resolve));
    const firstProcess = Number(readFileSync(`/proc/${holder.pid}/task/${holder.pid}/children`, 'utf8'));
    assert.ok(firstProcess > 1);
    running.set(host, { firstProcess, ended: holder });
    if (host === hub) await shell(hub, 'ip link add eth0 type bridge');
    else {
      const link = `link add ${host} netns ${running.get(hub)!.firstProcess} type veth peer name eth0 netns ${firstProcess}`;
      // The link of a host that was killed takes a moment to go.
      await eventually(
        () => execa('nsenter', ['--target', String(firstProcess), '--net', 'ip', ...link.split(' ')], { env }),
        30,
      );
      await shell(hub, `ip link set ${host} master eth0 up`);
    }
    const hardware = `02:77:00:00:00:0${names.indexOf(host) + 1}`;
    await shell(
      host,
      `ip link set lo up; ip addr add ${addressOf(host)}/24 dev eth0; ip link set eth0 address ${hardware} up`,
    );
  }

  /** As a loss of power would: the end of its first process ends all the others. */
  async function kill(host: string) {
    const { firstProcess, ended } = running.get(host)!;
    running.delete(host);
    process.kill(firstProcess, 'SIGKILL');
    await ended;
  }

  for (const host of names) await boot(host);
  return {
    addressOf,
    on,
    boot,
    kill,
    setLink: (host: string, state: 'up' | 'down') => shell(hub, `ip link set ${host} ${state}`),
    stop: () => Promise.all([...running.keys()].map(kill)),
  };
}
