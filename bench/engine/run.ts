// The engine's overhead: ./pnpm exec tsx bench/engine/run.ts [loop] [streaming] [interruption] [scaling] [execa]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openEngine } from '../../packages/cli/src/index.ts';
import { root } from '../../scripts/checkout.js';
import { setUp } from '../../scripts/set-up.js';
import { measureDriver, timed } from './driver.ts';
import { againstExeca } from './spawning.ts';
import { median } from '../statistics.ts';

const rounds = 5;
const here = join(root, 'bench/engine');
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const upTo = (count: number): number[] => Array.from({ length: count }, (_, item) => item);

/** Times the launcher, start-up included, and checks that it did all the work. */
function ccsflow(
  workflow: string,
  count: number,
  cache: string,
  outcome: 'ran' | 'cached',
): Record<'seconds' | 'cpuSeconds' | 'megabytes', number> {
  const items = join(folder, 'items.json');
  writeFileSync(items, JSON.stringify(upTo(count)));
  const args = ['run', join(here, workflow), '--input', `items=@${items}`, '--cache', join(folder, cache), '--json'];
  const { stdout, ...cost } = measureDriver(join(root, 'ccsflow'), args);
  const { outputs, tasks } = JSON.parse(stdout);
  if (outputs.count !== count || tasks[outcome] !== count + 1) throw new Error(`Unexpected result: ${stdout}`);
  return cost;
}

function againstShellLoop(): void {
  const times = upTo(rounds).map((round) => ({
    loop: timed('bash', ['-c', 'for ((i = 0; i < 1000; i++)); do /bin/echo $i; done >/dev/null']).seconds,
    cold: ccsflow('echo.yaml', 1000, `echo-${round}`, 'ran').seconds,
    cached: ccsflow('echo.yaml', 1000, `echo-${round}`, 'cached').seconds,
  }));
  console.log(`1,000 /bin/echo, median of ${rounds} rounds`);
  console.log(`  shell loop  ${median(times.map(({ loop }) => loop)).toFixed(2)} s`);
  for (const [kind, target] of [
    ['cold', 2.5],
    ['cached', 1],
  ] as const) {
    const [seconds, ratio] = [
      median(times.map((time) => time[kind])),
      median(times.map((time) => time[kind] / time.loop)),
    ];
    console.log(
      `  ${kind.padEnd(10)}  ${seconds.toFixed(2)} s, ${ratio.toFixed(2)} times the loop (target: under ${target})`,
    );
  }
}

function scaling(): void {
  console.log('In-process tasks, each stored (target: linear time, under 500 MB)');
  for (const count of [10_000, 100_000]) {
    const { seconds, cpuSeconds, megabytes } = ccsflow('in-process.yaml', count, `scale-${count}`, 'ran');
    const perTask = (total: number): string => ((total / count) * 1e6).toFixed(0);
    console.log(
      `  ${String(count).padStart(6)}  ${seconds.toFixed(1)} s, ${perTask(seconds)} µs a task (${perTask(cpuSeconds)} of CPU), ${megabytes.toFixed(0)} MB`,
    );
  }
}

async function streaming(): Promise<void> {
  const molecules = 200;
  let started = 0;
  let startedAtFirstResult: number | undefined;
  const engine = await openEngine({
    cache: join(folder, 'stages'),
    onEvent(event) {
      if (event.type === 'task-started' && event.node === 'search') started++;
      if (event.type === 'output') startedAtFirstResult ??= started;
    },
  });
  await engine.run(join(here, 'stages.yaml'), { items: upTo(molecules) });
  console.log(`Streaming: the first result came when ${startedAtFirstResult} of ${molecules} molecules had started`);
}

async function interruption(): Promise<void> {
  const started = join(folder, 'started');
  const args = ['run', join(here, 'stubborn.yaml'), '--input', `mark=${started}`, '--cache', join(folder, 'stubborn')];
  const driver = spawn(join(root, 'ccsflow'), args, { stdio: 'ignore' });
  while (!existsSync(started) && driver.exitCode === null) await sleep(20);
  const start = performance.now();
  if (!driver.kill('SIGINT') || (await once(driver, 'exit'))[0] !== 130) throw new Error('The run was not interrupted');
  console.log(
    `Ctrl-C with a child that ignores SIGTERM: ${((performance.now() - start) / 1000).toFixed(2)} s (target: under 2)`,
  );
}

try {
  await setUp();
  const parts = {
    loop: againstShellLoop,
    streaming,
    interruption,
    scaling,
    execa: againstExeca,
  };
  const wanted = process.argv.slice(2);
  for (const [name, part] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await part();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
