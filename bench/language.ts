// What expressions and scripts cost: ./pnpm exec tsx bench/language.ts [expressions] [python]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../scripts/checkout.js';
import { setUp } from '../scripts/set-up.js';
import { median } from './statistics.ts';

interface Cost {
  seconds: number;
  /** Of the command and all its children. */
  cpuSeconds: number;
}

const rounds = Number(process.env.ROUNDS ?? 3);
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));

function timed(command: string, ...args: string[]): Cost & { stdout: string } {
  const script = `TIMEFORMAT='%R %U %S'; time { ${command}; }`;
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, LC_NUMERIC: 'C' } } as const;
  const { status, stdout, stderr } = spawnSync('bash', ['-ec', script, 'bash', ...args], options);
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  const [seconds = 0, user = 0, system = 0] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, stdout };
}

/** Runs a node once for each `item` with an empty cache, on one core as a shell loop does. Start-up is included. */
function ccsflow(node: object, port: string, count: number): Cost {
  const workflow = {
    inputs: { items: 'integer[]' },
    nodes: {
      work: { ...node, each: { item: '$inputs.items' } },
      all: { uses: 'core/collect', gather: 'item', with: { values: `$work.${port}` } },
    },
    outputs: { count: '$all.count' },
  };
  writeFileSync(join(folder, 'workflow.json'), JSON.stringify(workflow));
  writeFileSync(join(folder, 'items.json'), JSON.stringify(Array.from({ length: count }, (_, item) => item)));
  const command = '"$1" run workflow.json --input items=@items.json --cache cache --cores 1 --json --quiet';
  const { stdout, ...cost } = timed(command, join(root, 'ccsflow'));
  rmSync(join(folder, 'cache'), { recursive: true });
  if (JSON.parse(stdout).tasks.ran !== count + 1) throw new Error(`Unexpected result: ${stdout}`);
  return cost;
}

function compare(title: string, baseline: () => Cost, measured: () => Cost): void {
  const pairs = Array.from({ length: rounds }, () => [baseline(), measured()] as const);
  console.log(`${title}, median of ${rounds}`);
  for (const kind of ['seconds', 'cpuSeconds'] as const) {
    const [before, after] = [0, 1].map((at) => median(pairs.map((pair) => pair[at]![kind])).toFixed(1));
    const ratio = median(pairs.map(([first, second]) => second[kind] / first[kind])).toFixed(2);
    console.log(`  ${kind === 'seconds' ? 'wall' : 'CPU '}  ${after} s against ${before} s, ${ratio} times`);
  }
}

function expressions(): void {
  const collecting = (value: string): Cost =>
    ccsflow({ uses: 'core/collect', with: { values: [value] } }, 'count', 1e5);
  compare(
    '100,000 in-process tasks with an expression each, against a reference (target: 1.3)',
    () => collecting('$item'),
    () => collecting('${{ item > 5 ? item * 627.5095 + 1 : -item - 1 }}'),
  );
}

function python(): void {
  // The interpreter itself: a version manager's shim would slow both sides, and so flatter the ratio.
  const interpreter = timed('python3 -c "import sys; print(sys.executable)"').stdout.trim();
  process.env.CCSFLOW_PROGRAM_PYTHON = interpreter;
  const node = { python: 'outputs["square"] = inputs["n"] ** 2', with: { n: '$item' }, outputs: { square: 'integer' } };
  compare(
    '1,000 python tasks, against a shell loop that starts Python (target: 1.5)',
    () => timed('for ((n = 0; n < 1000; n++)); do "$1" -c "print($n ** 2)"; done', interpreter),
    () => ccsflow(node, 'square', 1000),
  );
}

try {
  await setUp();
  const wanted = process.argv.slice(2);
  for (const [name, part] of Object.entries({ expressions, python })) {
    if (wanted.length === 0 || wanted.includes(name)) part();
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
