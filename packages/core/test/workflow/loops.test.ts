import { expect, test } from 'vitest';
import { expectMistake } from '../support/marked.ts';
import { createRig, valuesOf } from '../support/rig.ts';

const tripling = (limit: number) => `
nodes:
  grow:
    uses: t/echo
    each: { start: [1, 50] }
    with: { value: $start }
    repeat: { until: '\${{ grow.value > 100 }}', with: { value: '\${{ grow.value * 3 }}' }, limit: ${limit} }
outputs: { grown: $grow.value }`;

test('each item has its own rounds, which are cached, and the limit fails only the item that reaches it', async () => {
  const rig = createRig();
  const short = await rig.run(tripling(3));
  expect(valuesOf(short.outputs.grown)).toEqual(['!', 150]);
  expect(short.failures).toMatchObject([{ error: expect.stringContaining('reached its limit of 3 rounds') }]);
  rig.calls.length = 0;
  expect(valuesOf((await rig.run(tripling(6))).outputs.grown)).toEqual([243, 150]);
  expect(rig.calls).toEqual([27, 81, 243]);
});

const inner = `
inputs: { value: any }
nodes:
  first: { uses: t/echo, with: { value: same } }
  second: { uses: t/echo, with: { value: $inputs.value } }
outputs: { value: $second.value }`;

test('a workflow is repeated until two rounds agree', async () => {
  const rig = createRig();
  rig.write('inner.yaml', inner);
  const { outputs } = await rig.run(`
nodes:
  halve:
    uses: ./inner.yaml
    with: { value: 1 }
    repeat: { until: '\${{ previous.value - halve.value < 0.2 }}', with: { value: '\${{ pow(0.5, round) }}' } }
outputs: { value: $halve.value }`);
  expect([outputs.value, rig.calls.filter((call) => call !== 'same')]).toEqual([0.125, [1, 0.5, 0.25, 0.125]]);
});

test('a failed round ends its loop', async () => {
  const rig = createRig();
  const { outputs, failures } = await rig.run(`
nodes: { a: { uses: t/echo, with: { value: good }, repeat: { until: false, with: { value: bad } } } }
outputs: { a: $a.value }`);
  expect([outputs.a, rig.calls]).toEqual([null, ['good', 'bad']]);
  expect(failures).toMatchObject([{ node: 'a', index: { round: 1 }, error: 'a bad value' }]);
});

test('a workflow is retried for the items that failed, and only its last attempt counts', async () => {
  const rig = createRig();
  rig.write('inner.yaml', inner);
  const retrying = (last: string) => `
nodes: { a: { uses: ./inner.yaml, each: { x: [fine, bad] }, with: { value: $x }, retry: [{ value: crash }, { value: ${last} }] } }
outputs: { a: $a.value }`;
  const mended = await rig.run(retrying('mended'));
  expect([valuesOf(mended.outputs.a), mended.failures]).toEqual([['fine', 'mended'], []]);
  expect(rig.calls.filter((call) => call === 'same')).toHaveLength(1);
  const { failures } = await rig.run(retrying('bad'));
  expect(failures).toMatchObject([{ node: 'a/second', index: { x: 1, attempt: 2 } }]);
});

test('a loop that would fill the memory, or is allowed too many rounds, is refused', async () => {
  const doubling = (limit: string) =>
    `nodes: { a: { uses: core/value, with: { value: x }, repeat: { until: false, with: { value: [$a.value, $a.value] }, limit: ${limit} } } }`;
  await expectMistake('check', doubling('§1000000'), 'must be <= 10000');
  await expect(createRig().run(doubling('100'))).rejects.toThrow('hands from round to round is beyond the limit');
});
