import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually } from '../../packages/core/test/support/processes.ts';
import { ccsflow } from '../support/cli.ts';
import { createProject, squares, squaresUpTo, waitFrom } from './project.ts';

test('while a run is going, status shows it, resume refuses, and prune spares what it uses', async () => {
  const project = createProject(squares(4, waitFrom(2)));
  writeFileSync(project.path('old.yaml'), 'nodes: { a: { uses: core/exec, with: { command: [echo] } } }');
  await project.json('run', 'old.yaml');
  const running = project.run('--cores', '1');
  await eventually(async () =>
    expect(await project.json('status')).toMatchObject({
      state: 'running',
      tasks: { ran: 2 },
      running: [{ index: { n: 2 } }],
    }),
  );
  expect(await project.json('resume')).toMatchObject({ error: expect.stringContaining('still going'), exitCode: 2 });
  expect(await project.json('cache', 'prune', '--max-size', '0')).toMatchObject({
    removed: 2,
    liveRuns: [expect.any(String)],
  });
  project.openGate();
  expect((await running).outputs).toEqual(squaresUpTo(4));
  expect((await project.run()).tasks.ran).toBe(0);
  expect((await project.json('cache', 'prune', '--older-than', '0s')).bytesLeft).toBe(0);
});

test('why, logs and resume read a run back, from any folder', async () => {
  const project = createProject(`
inputs: { word: string, data: file }
nodes:
  show: { uses: core/exec, with: { command: [cat, data.txt], files: [$inputs.data] } }
  say: { uses: core/exec, each: { n: [0, 3] }, with: { command: [sh, -c, 'echo "$0" >&2; exit $1', $inputs.word, $n] } }
outputs: { data: $show.stdout }`);
  writeFileSync(project.path('data.txt'), 'content\n\n');
  const first = await project.run('--input', 'word=one', '--input', 'data=data.txt');
  expect(first).toMatchObject({ outputs: { data: 'content\n' }, tasks: { ran: 2, failed: 1 }, exitCode: 1 });
  await project.run('--input', 'word=two', '--input', 'data=data.txt');
  expect((await project.start('why')).stdout).toMatch(/^say\[n=0\]: input "command" changed from .*"one".* to .*"two"/);
  expect((await project.start('logs')).stdout).toMatch(
    /^== say\[n=1\]: failed\n[^]*\$ sh -c .* two 3\n.*\ntwo\n\[exit status 3/,
  );
  expect((await project.json('logs', 'say[n=0]', '--run', first.run)).tasks).toMatchObject([
    { attempts: [{ log: [{ stderr: 'one\n' }] }] },
  ]);

  const { stdout } = await ccsflow(['resume', first.run, '--cache', '../.ccsflow', '--json'], {
    cwd: project.path('tmp'),
  });
  expect(JSON.parse(stdout).tasks).toMatchObject({ ran: 0, cached: 2, failed: 1 });
  expect((await project.json('status')).command).toContain('run main.yaml --input word=one');
});

test('why compares a task with the one that had its item, though the list has shifted', async () => {
  const project = createProject(`
inputs: { files: 'file[]', tool: string }
nodes:
  read: { uses: core/exec, each: { file: $inputs.files }, with: { command: [$inputs.tool], files: [$file] } }`);
  for (const name of 'abc') writeFileSync(project.path(name), name);
  await project.run('--input', 'files=["a","b","c"]', '--input', 'tool=ls');
  await project.run('--input', 'files=["b","c"]', '--input', 'tool=pwd');
  expect((await project.start('why')).stdout).toBe('read (2 tasks): input "command" changed from ["ls"] to ["pwd"]');
});

test('a mistake, a bad input or a missing program stops a run before any work', async () => {
  const project = createProject(`
inputs: { tool: string, n: { type: integer, default: 1 } }
nodes:
  early: { uses: core/exec, with: { command: [sh, -c, 'echo >>"$LEDGER"'] } }
  late: { uses: core/exec, with: { command: [$inputs.tool, $early.stdout] } }`);
  expect(await project.run('--input', 'tool=no-such-tool')).toEqual({
    error: expect.stringContaining('"no-such-tool" was not found'),
    exitCode: 2,
  });
  expect(await project.run('--input', 'tool=echo', '--input', 'n=1.5')).toEqual({
    error: '--input n: expected an integer, got "1.5"',
    exitCode: 2,
  });
  expect(await project.run('--input', 'tool=echo', '--dry-run')).toMatchObject({
    tasks: { wouldRun: 1, unknown: 1 },
    exitCode: 0,
  });
  writeFileSync(
    project.path('main.yaml'),
    readFileSync(project.path('main.yaml'), 'utf8').replace('early.stdout', 'early.out'),
  );
  expect((await project.run('--input', 'tool=echo')).exitCode).toBe(2);
  expect(await project.json('check', 'main.yaml')).toEqual({
    errors: [{ file: 'main.yaml', line: 5, column: 60, message: expect.stringContaining('has no output "out"') }],
    exitCode: 2,
  });
  expect([project.ledger(), existsSync(project.path('.ccsflow'))]).toEqual([[], false]);
});

test('awkward names reach no shell, option or path', async () => {
  const names = ['--help', '../x', '$(id)', '`id`; touch x', `a"b'c\nd`, '$inputs.names', '__proto__'];
  const project = createProject(`
name: ../../$(id)
inputs: { names: 'string[]', files: 'file[]' }
nodes:
  print: { uses: core/exec, each: { name: $inputs.names }, with: { command: [printf, '%s', $name] } }
  list: { uses: core/exec, with: { command: [ls], files: $inputs.files } }
  all: { uses: core/collect, gather: name, with: { values: $print.stdout } }
outputs: { '../"out': $all.values, files: $list.stdout }`);
  mkdirSync(project.path('in'));
  const files = ['in/--help', 'in/$(id)', 'in/../in/x y'];
  for (const file of files) writeFileSync(project.path(file), '');
  const { outputs } = await project.run(
    '--input',
    `names=${JSON.stringify(names)}`,
    '--input',
    `files=${JSON.stringify(files)}`,
    '--cache=$(id)',
  );
  expect([outputs['../"out'], outputs.files.split('\n').sort()]).toEqual([names, ['$(id)', '--help', 'x y']]);
  expect((await project.json('resume', '--cache=$(id)')).tasks.ran).toBe(0);
  expect(await project.json('status', '../..', '--cache=$(id)')).toMatchObject({
    error: expect.stringContaining('There is no run'),
    exitCode: 2,
  });
  expect(readdirSync(project.folder).sort()).toEqual(['$(id)', 'in', 'main.yaml', 'tmp']);
  expect((await project.start('graph', 'main.yaml')).stdout).toContain('o0(["../#34;out"])');
  expect((await project.start('graph', 'main.yaml', '--format', 'dot')).stdout).toContain(
    '[label="../\\"out", shape=ellipse];\n',
  );
});
