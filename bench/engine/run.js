// The engine's overhead: node bench/engine/run.js
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, setUp } from '../../scripts/checkout.js';

const rounds = 5;
const here = join(root, 'bench/engine');
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const upTo = (count) => Array.from({ length: count }, (_, item) => item);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(file, args, env) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(file, args, { encoding: 'utf8', env: { ...process.env, ...env } });
  if (status !== 0) throw new Error(`${file} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

/** Times the launcher, start-up included, and checks that it did all the work. */
function ccsflow(workflow, count, cache, outcome) {
  const items = join(folder, 'items.json');
  writeFileSync(items, JSON.stringify(upTo(count)));
  const args = ['run', join(here, workflow), '--input', `items=@${items}`, '--cache', join(folder, cache), '--json'];
  const launcher = ['--require', join(here, 'report-usage.cjs'), join(root, 'ccsflow')];
  const { seconds, stdout, stderr } = timed(process.execPath, [...launcher, ...args]);
  const { outputs, tasks } = JSON.parse(stdout);
  if (outputs.count !== count || tasks[outcome] !== count + 1) throw new Error(`Unexpected result: ${stdout}`);
  const usage = JSON.parse(stderr.trim().split('\n').at(-1));
  return { seconds, cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

function againstShellLoop() {
  const times = upTo(rounds).map((round) => ({
    loop: timed('bash', ['-c', 'for ((i = 0; i < 1000; i++)); do /bin/echo $i; done >/dev/null']).seconds,
    cold: ccsflow('echo.yaml', 1000, `echo-${round}`, 'ran').seconds,
    cached: ccsflow('echo.yaml', 1000, `echo-${round}`, 'cached').seconds,
  }));
  console.log(`1,000 /bin/echo, median of ${rounds} rounds`);
  console.log(`  shell loop  ${median(times.map(({ loop }) => loop)).toFixed(2)} s`);
  for (const [kind, target] of Object.entries({ cold: 5, cached: 1 })) {
    const [seconds, ratio] = [
      median(times.map((time) => time[kind])),
      median(times.map((time) => time[kind] / time.loop)),
    ];
    console.log(
      `  ${kind.padEnd(10)}  ${seconds.toFixed(2)} s, ${ratio.toFixed(2)} times the loop (target: under ${target})`,
    );
  }
}

function scaling() {
  console.log('In-process tasks, each stored (target: linear time, under 500 MB)');
  for (const count of [10_000, 100_000]) {
    const { seconds, cpuSeconds, megabytes } = ccsflow('in-process.yaml', count, `scale-${count}`, 'ran');
    const perTask = (total) => ((total / count) * 1e6).toFixed(0);
    console.log(
      `  ${String(count).padStart(6)}  ${seconds.toFixed(1)} s, ${perTask(seconds)} µs a task (${perTask(cpuSeconds)} of CPU), ${megabytes.toFixed(0)} MB`,
    );
  }
}

async function streaming() {
  const { openEngine } = await import('../../dist/index.js');
  const molecules = 200;
  let [started, startedAtFirstResult] = [0, undefined];
  const engine = await openEngine({
    cache: join(folder, 'stages'),
    onEvent({ type, node }) {
      if (type === 'task-started' && node === 'search') started++;
      if (type === 'output') startedAtFirstResult ??= started;
    },
  });
  await engine.run(join(here, 'stages.yaml'), { items: upTo(molecules) });
  console.log(`Streaming: the first result came when ${startedAtFirstResult} of ${molecules} molecules had started`);
}

try {
  await setUp();
  againstShellLoop();
  scaling();
  await streaming();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
