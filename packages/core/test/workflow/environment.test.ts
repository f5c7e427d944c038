import { expect, test } from 'vitest';
import { defineNode, Type } from '../../src/index.ts';
import { expectMistake } from '../support/marked.ts';
import { createRig, valuesOf } from '../support/rig.ts';

test('env reaches scripts and commands as it was typed, and is in the key', async () => {
  const rig = createRig();
  const workflow = `
inputs: { word: string }
nodes:
  shell: { shell: 'echo "$WORD $V $N"', each: { n: [1, 2] }, env: { WORD: $inputs.word, V: 1.10, N: $n } }
  python:
    python: |
      import os
      outputs["seen"] = [os.environ["OMP_NUM_THREADS"], list(inputs)]
    env: { OMP_NUM_THREADS: 7 }
    outputs: { seen: any }
  command: { uses: core/exec, with: { command: [printenv, WORD] }, env: { WORD: $inputs.word } }
  loop: { shell: 'echo "$V$n"', with: { n: '' }, env: { V: x }, repeat: { until: '\${{ round == 2 }}', with: { n: $loop.stdout } } }
outputs: { shell: $shell.stdout, python: $python.seen, command: $command.stdout, loop: $loop.stdout }`;
  const { outputs } = await rig.run(workflow, { word: 'a $(b)' });
  expect(valuesOf(outputs.shell)).toEqual(['a $(b) 1.10 1', 'a $(b) 1.10 2']);
  expect(outputs).toMatchObject({ python: ['7', []], command: 'a $(b)', loop: 'xx' });
  expect((await rig.run(workflow, { word: 'other' })).tasks).toMatchObject({ ran: 3, cached: 3 });
});

test('resources grow with the attempt, and the result serves whatever they were', async () => {
  const granted: unknown[] = [];
  const hungry = defineNode({
    description: 'Is killed with less than 300 MB.',
    version: 1,
    inputs: Type.Object({}),
    outputs: Type.Object({}),
    async run(_, { resources, exec }) {
      granted.push([resources.memory, resources.time]);
      if (resources.memory < 300) await exec('sh', ['-c', 'kill -9 $$']);
      return {};
    },
  });
  const rig = createRig({ hungry });
  const resources = { memory: '${{ 100 * attempt }}', time: '${{ string(attempt) + "h" }}' };
  expect((await rig.run({ nodes: { a: { uses: 't/hungry', retry: 1, resources } } })).failures).toHaveLength(1);
  granted.length = 0;
  const workflow = { nodes: { a: { uses: 't/hungry', retry: 5, resources } } };
  expect((await rig.run(workflow)).failures).toEqual([]);
  expect((await rig.run(workflow)).tasks.cached).toBe(1);
  expect(granted).toEqual([
    [100, 3600],
    [200, 7200],
    [300, 10_800],
  ]);
});

test.each([
  ["{ shell: 'true', env: { §A-B: 1 } }", 'cannot be a variable'],
  ['{ uses: core/value, with: { value: 1 }, §env: { A: 1 } }', 'starts no program'],
  ["{ shell: 'true', conda: [jq], §container: a.sif }", 'not both'],
  ["{ shell: 'true', container: §'debian:12' }", 'a URI such as docker://debian:12'],
  ["{ shell: 'true', retry: §1.5 }", 'a whole number'],
  ["{ shell: 'true', with: { n: §$attempt } }", 'Unknown name "attempt"'],
  ['{ §python: sizes.py }', 'python: { file: sizes.py }'],
])('check finds the mistake in %s', (node, message) => expectMistake('check', `nodes: { a: ${node} }`, message));
