import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Store, surveyCache } from '../../packages/core/src/index.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';

/** A user's folder with a workflow in it. Its commands can append to `$LEDGER`, and wait for `$GATE` to exist. */
export function createProject(workflow: string) {
  const folder = temporaryFolder();
  const path = (name: string) => join(folder, name);
  mkdirSync(path('tmp'));
  writeFileSync(path('main.yaml'), workflow);
  const env = { TMPDIR: path('tmp'), LEDGER: path('ledger'), GATE: path('gate'), CCSFLOW_CACHE: '' };

  function start(...args: string[]) {
    const child = ccsflow(args, { cwd: folder, env });
    onTestFinished(() => void child.kill('SIGKILL'));
    return child;
  }
  async function json(...args: string[]) {
    const { stdout, exitCode } = await start(...args, '--json');
    return { ...JSON.parse(stdout), exitCode };
  }
  return {
    folder,
    env,
    path,
    start,
    json,
    run: (...args: string[]) => json('run', 'main.yaml', ...args),
    ledger: () => (existsSync(env.LEDGER) ? readFileSync(env.LEDGER, 'utf8').split('\n').slice(0, -1) : []),
    openGate: () => writeFileSync(env.GATE, ''),
    scratch: () => readdirSync(env.TMPDIR),
    /** The sound results in its cache. */
    entries() {
      const store = new Store(path('.ccsflow'));
      return [...surveyCache(path('.ccsflow'))].flatMap(({ entry }) => store.read(entry?.id) ?? []);
    },
  };
}

const upTo = (count: number) => Array.from({ length: count }, (_, item) => item);

/** Each task notes in the ledger that it has started, does `more`, and prints its item's square. */
export function squares(count: number, more = 'true') {
  return `
nodes:
  square:
    uses: core/exec
    each: { n: [${upTo(count)}] }
    with: { command: [sh, -c, 'echo $0 >>"$LEDGER"; ${more}; echo $(($0 * $0))', $n] }
  all: { uses: core/collect, gather: n, onFailure: skip, with: { values: $square.stdout } }
outputs: { squares: $all.values }`;
}

export const squaresUpTo = (count: number) => ({ squares: upTo(count).map((n) => String(n * n)) });

/** For `squares`: items from `first` on wait for the gate. */
export const waitFrom = (first: number) => `while [ $0 -ge ${first} ] && [ ! -e "$GATE" ]; do sleep 0.05; done`;
