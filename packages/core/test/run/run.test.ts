import { describe, expect, test } from 'vitest';
import { defineNode, Type } from '../../src/index.ts';
import { createRig, valuesOf } from '../support/rig.ts';

describe('gather', () => {
  const workflow = (onFailure: string) => `
inputs: { sites: any }
nodes:
  search: { uses: t/echo, each: { site: $inputs.sites }, with: { value: $site } }
  score: { uses: t/echo, each: { conformer: $search.value }, with: { value: $conformer } }
  all: { uses: t/echo, gather: [conformer, site], onFailure: ${onFailure}, with: { value: [$score.value, $site] } }
outputs: { all: $all.value, score: $score.value }`;

  test('gives aligned flat lists', async () => {
    const { outputs } = await createRig().run(workflow('fail'), { sites: [[1, 2], [], [3]] });
    expect(outputs.all).toEqual([
      [1, 2, 3],
      [[1, 2], [1, 2], [3]],
    ]);
  });

  test('gives empty lists for an empty fan-out', async () => {
    expect((await createRig().run(workflow('skip'), { sites: [] })).outputs).toEqual({ all: [[], []], score: [] });
  });

  test('drops a failure before an inner axis as one member', async () => {
    const { outputs, dropped } = await createRig().run(workflow('skip'), { sites: ['bad', [1, 'bad']] });
    expect(outputs.all).toEqual([[1], [[1, 'bad']]]);
    expect(outputs.score[0]).toEqual({ index: { site: 0 }, error: 'search: a bad value' });
    expect(dropped).toEqual([
      { node: 'search', index: { site: 0 }, error: 'a bad value' },
      { node: 'score', index: { site: 1, conformer: 1 }, error: 'a bad value' },
    ]);
  });

  test.each([
    ['skip', [[1, 'bad']], 0],
    ['fail', [[1, 'bad']], 1],
    ['skip', [['bad']], 1],
  ])('with onFailure: %s over %j leaves %i failures', async (onFailure, sites, count) => {
    const { failures, outputs } = await createRig().run(workflow(onFailure).replace(', score: $score.value', ''), {
      sites,
    });
    expect(failures).toHaveLength(count);
    expect(outputs.all === null).toBe(count > 0);
  });
});

describe('when', () => {
  test('skips what depends on the node, and core/first joins the branches', async () => {
    const { outputs, tasks } = await createRig().run(`
nodes:
  odd: { uses: t/echo, each: { n: [1, 2, 3] }, when: { value: $n, not: 2 }, with: { value: odd } }
  after: { uses: t/echo, with: { value: [$odd.value, $n] } }
  even: { uses: t/echo, when: { value: $n, equals: 2 }, with: { value: even } }
  either: { uses: core/first, with: { values: [$after.value, $even.value] } }
  all: { uses: core/collect, gather: n, with: { values: $odd.value } }
outputs: { either: $either.value, even: $even.value, count: $all.count }`);
    expect(valuesOf(outputs.either)).toEqual([['odd', 1], 'even', ['odd', 3]]);
    expect(outputs).toMatchObject({ even: [{ index: { n: 1 }, value: 'even' }], count: 2 });
    expect(tasks).toEqual({ ran: 5, cached: 1, failed: 0, skipped: 4 });
  });

  test('core/first does not pass over a failure', async () => {
    const { outputs, failures } = await createRig().run(`
nodes:
  a: { uses: t/echo, with: { value: bad } }
  either: { uses: core/first, with: { values: [$a.value, 2] } }
outputs: { value: $either.value }`);
    expect([outputs.value, failures.length]).toEqual([null, 1]);
  });

  test('a flag that turns out to be no flag is a failure', async () => {
    const { failures } = await createRig().run(`
nodes:
  a: { uses: t/echo, with: { value: 'false' } }
  b: { uses: t/echo, when: $a.value, with: { value: 1 } }`);
    expect(failures[0].error).toBe('when: expected true or false, got the string "false"');
  });
});

describe('programs', () => {
  const program = { name: 'absent-tool', executable: 'absent-tool', version: async () => '1', howToGet: 'Buy it.' };
  const needy = defineNode({
    description: '',
    version: 1,
    programs: [program],
    inputs: Type.Object({}),
    outputs: Type.Object({ value: Type.Number() }),
    run: () => ({ value: 1 }),
  });
  const workflow = (when: string) => `
inputs: { wanted: boolean }
nodes:
  early: { uses: t/echo, with: { value: $inputs.wanted } }
  found: { uses: core/installed, with: { node: t/needy } }
  needy: { uses: t/needy, when: ${when} }`;

  test('that are missing stop the run before any work', async () => {
    const rig = createRig({ needy });
    await expect(rig.run(workflow('$inputs.wanted'), { wanted: true })).rejects.toThrow(
      /node "needy": absent-tool was not found.\nBuy it/,
    );
    expect(rig.calls).toEqual([]);
  });

  test.each(['$inputs.wanted', '$early.value', '$found.installed'])('are not needed when %s is false', async (when) => {
    const { tasks } = await createRig({ needy }).run(workflow(when), { wanted: false });
    expect(tasks).toEqual({ ran: 1, cached: 0, failed: 0, skipped: 1 });
  });

  test('that turn out to be missing are never dropped from a group', async () => {
    const { outputs, failures } = await createRig({ needy }).run(`
nodes:
  needy: { uses: t/needy, each: { flag: [true, false] }, when: $flag }
  either: { uses: core/first, with: { values: [$needy.value, 0] } }
  all: { uses: core/collect, gather: flag, onFailure: skip, with: { values: $either.value } }
outputs: { count: $all.count }`);
    expect([outputs.count, failures[0].error]).toEqual([null, expect.stringContaining('absent-tool was not found')]);
  });
});

describe('a workflow as a node', () => {
  const inner = `
inputs: { list: 'any[]', on: { type: boolean, default: false } }
nodes:
  one: { uses: t/echo, each: { item: $inputs.list }, with: { value: $item } }
  all: { uses: core/collect, gather: item, onFailure: skip, with: { values: $one.value } }
  off: { uses: t/echo, when: $inputs.on, with: { value: 1 } }
outputs: { all: $all.values, items: $one.value, off: $off.value }`;

  test('has private axes and separate outputs, and what it dropped follows its results', async () => {
    const rig = createRig();
    rig.write('parts/inner.yaml', inner);
    const { outputs } = await rig.run(`
nodes:
  sub: { uses: ./parts/inner.yaml, each: { item: [[1, bad], [2]] }, with: { list: $item } }
  later: { uses: t/echo, each: { kept: $sub.all }, with: { value: $kept } }
  again: { uses: t/echo, each: { entry: $sub.items }, with: { value: $entry.value } }
outputs: { later: $later.value, again: $again.value, off: $sub.off }`);
    const dropped = [{ node: 'sub/one', index: { item: 0, 'sub/item': 1 }, error: 'a bad value' }];
    expect(outputs.later).toEqual([
      { index: { item: 0, kept: 0 }, value: 1, dropped },
      { index: { item: 1, kept: 0 }, value: 2 },
    ]);
    expect([valuesOf(outputs.again), outputs.off]).toEqual([[1, '!', 2], []]);
  });

  test('is skipped as a whole', async () => {
    const rig = createRig();
    rig.write('inner.yaml', inner);
    const { outputs } = await rig.run(`
nodes: { sub: { uses: ./inner.yaml, when: false, with: { list: [1] } } }
outputs: { all: $sub.all, items: $sub.items }`);
    expect([outputs, rig.calls]).toEqual([{ all: null, items: null }, []]);
  });
});

test('only a leading dollar makes a reference, at any depth', async () => {
  const workflow = `
inputs: { x: any, absent: { type: number, optional: true } }
nodes: { a: { uses: t/echo, with: { salt: $inputs.absent, value: { deep: [$inputs.x.y, $$inputs.x, a$b, $$$] } } } }
outputs: { a: $a.value.deep }`;
  const { outputs } = await createRig().run(workflow, { x: { y: '$inputs.x' } });
  expect(outputs.a).toEqual(['$inputs.x', '$inputs.x', 'a$b', '$$']);
});

test('a node that changes its inputs harms no other', async () => {
  const sort = defineNode({
    description: '',
    version: 1,
    inputs: Type.Object({ list: Type.Array(Type.Number()) }),
    outputs: Type.Object({ least: Type.Number() }),
    run: ({ list }) => ({ least: list.sort()[0] }),
  });
  const { outputs } = await createRig({ sort }).run(`
nodes:
  a: { uses: t/echo, with: { value: [2, 1] } }
  b: { uses: t/sort, with: { list: $a.value } }
outputs: { both: [$a.value, $b.least] }`);
  expect(outputs.both).toEqual([[2, 1], 1]);
});

test('all that is wrong with the inputs is said at once', async () => {
  const workflow = 'inputs: { a: integer, b: file, gas: { type: string, choices: [N2, He] }, d: string }\nnodes: {}';
  const running = createRig().run(workflow, { a: 1.5, b: '/no/such/file', gas: 'Ar', gass: 1 });
  await expect(running).rejects.toThrow(
    /"a": must be integer.*\n.*no such file\n.*one of N2, He.*\n.*Did you mean "gas".*\nMissing input "d"/,
  );
});

test('a fan-out beyond the limit is refused, before the run if it is known by then', async () => {
  const rig = createRig();
  const inputs = { list: Array.from({ length: 1001 }, (_, item) => item) };
  const workflow = (list: string) => `
inputs: { list: 'integer[]' }
nodes:
  a: { uses: t/echo, with: { value: $inputs.list } }
  b: { uses: t/echo, each: { x: ${list}, y: ${list} }, with: { value: [$x, $y] } }`;
  await expect(rig.run(workflow('$inputs.list'), inputs)).rejects.toThrow('1,002,001 items, beyond the fan-out limit');
  expect(rig.calls).toHaveLength(0);
  await expect(rig.run(workflow('$a.value'), inputs)).rejects.toThrow('beyond the fan-out limit of 1,000,000');
  expect(rig.calls).toHaveLength(1);
});

test('a large output item reads as any other', async () => {
  const large = { numbers: Array.from({ length: 2000 }, (_, at) => at / 7) };
  const workflow = `
inputs: { items: 'any[]' }
nodes: { a: { uses: t/echo, each: { item: $inputs.items }, with: { value: $item } } }
outputs: { a: $a.value }`;
  const { outputs } = await createRig().run(workflow, { items: [large, null] });
  expect([valuesOf(outputs.a), valuesOf(structuredClone(outputs.a))]).toEqual([
    [large, null],
    [large, null],
  ]);
});
