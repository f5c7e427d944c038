import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { ccsflow } from '../support/cli.ts';
import { eventually, startSlurm, whyNoSlurm, type Cluster } from '../support/slurm.ts';

/** Gives the tests of a file one cluster, or skips them with the reason. Returns a maker of working folders. */
export function useCluster() {
  const reason = whyNoSlurm();
  let cluster: Cluster;
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ccsflow-test-')));
  beforeAll(async () => {
    if (reason) process.stderr.write(`The Slurm tests are skipped: ${reason}.\n`);
    else cluster = await startSlurm();
  });
  beforeEach(({ skip }) => skip(reason !== undefined, reason));
  afterAll(async () => {
    await cluster?.stop();
    rmSync(root, { recursive: true, force: true });
  });
  // The name has all that a batch script or sbatch could misread.
  return (slurm: object = {}) => new Project(cluster, mkdtempSync(join(root, "it's 100%j $(id) ")), slurm);
}

/** Each task notes that it began, waits until its gate is open, and notes that it ended. */
const gated =
  'echo "$1" >> "$0/began"; until [ -e "$0/open" -o -e "$0/open-$1" ]; do sleep 0.2; done; echo "$1" >> "$0/ended"; echo "$1"';

class Project {
  readonly cluster: Cluster;
  readonly cwd: string;
  readonly env: Record<string, string>;

  constructor(cluster: Cluster, cwd: string, slurm: object) {
    this.cluster = cluster;
    this.cwd = cwd;
    this.env = { ...cluster.env, PATH: `${cwd}/bin:${cluster.env.PATH}` };
    mkdirSync(join(cwd, 'bin'));
    this.configure(slurm);
  }

  configure(slurm: object) {
    this.write('ccsflow.config.yaml', { cache: 'cache', slurm: { cores: 2, pollSeconds: 0.5, ...slurm } });
  }

  write(name: string, content: string | object = '') {
    writeFileSync(join(this.cwd, name), typeof content === 'string' ? content : JSON.stringify(content), {
      mode: 0o755,
    });
  }

  lines(name: string) {
    const file = join(this.cwd, name);
    return existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1).sort() : [];
  }

  /** Writes a workflow that runs a script for each of `count` items, and returns the items. */
  workflow(count: number, { script = gated, ...node }: { script?: string; resources?: object } = {}) {
    const items = Array.from({ length: count }, (_, index) => String(index));
    const command = ['sh', '-c', script, this.cwd, '$item'];
    this.write('flow.yaml', {
      name: 'flow',
      inputs: { items: { type: 'string[]', default: items } },
      nodes: {
        step: { uses: 'core/exec', each: { item: '$inputs.items' }, with: { command }, ...node },
        all: { uses: 'core/collect', gather: ['item'], with: { values: '$step.stdout' } },
      },
      outputs: { values: '$all.values' },
    });
    return items;
  }

  ccsflow(...args: string[]) {
    return ccsflow(args, { cwd: this.cwd, env: this.env });
  }

  run() {
    return this.ccsflow('run', 'flow.yaml', '--executor', 'slurm', '--json');
  }

  /** Starts a run of six tasks on two cores, and holds it where two have ended and two are running. */
  async runHalfway() {
    const items = this.workflow(6);
    for (const item of [0, 1]) this.write(`open-${item}`);
    const running = this.run();
    await this.untilBegun(4);
    return { items, running };
  }

  untilBegun(count: number) {
    return eventually(() => expect(this.lines('began')).toHaveLength(count));
  }

  jobs() {
    return this.cluster.jobs(this.cwd);
  }

  async liveJobs() {
    return (await this.jobs()).filter(({ state }) => /PENDING|RUNNING|COMPLETING/.test(state));
  }
}

/** The outputs of a run that must have succeeded. */
export async function valuesOf(running: ReturnType<Project['run']>) {
  const { stdout, stderr, exitCode } = await running;
  expect(exitCode, stderr).toBe(0);
  return JSON.parse(stdout).outputs.values;
}

export function untilSaid(running: ReturnType<Project['run']>, text: RegExp) {
  let said = '';
  running.stderr!.on('data', (chunk) => (said += chunk));
  return eventually(() => expect(said).toMatch(text));
}
