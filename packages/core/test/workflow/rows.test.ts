import { expect, test } from 'vitest';
import { expectMistake } from '../support/marked.ts';
import { createRig, valuesOf } from '../support/rig.ts';

const samples = [
  { id: 1, family: 'acid', note: 'a' },
  { id: 2, family: 'base', note: 'b' },
  { id: 3, family: 'acid', note: 'c' },
  { id: null, family: 'acid', note: 'a' },
];
const measured = [
  { sample: '3', ccs: 130, note: 'x' },
  { sample: '1', ccs: 110, note: 'y' },
  { sample: '1', ccs: 111, note: 'z' },
  { sample: '9', ccs: 190, note: 'w' },
  { sample: '', ccs: 100, note: 'v' },
];
const inputs = { samples: 'table', measured: 'table' };

test('groups keep the order of their rows, and can be fanned out over', async () => {
  const nodes = {
    one: { uses: 'core/group', with: { rows: '$inputs.samples', by: 'family' } },
    two: { uses: 'core/group', with: { rows: '$inputs.samples', by: ['family', 'note'] } },
    each: {
      uses: 't/echo',
      each: { group: '$one.groups' },
      with: { value: '${{ [group.key] + group.rows.map(r, r.id) }}' },
    },
  };
  const { outputs } = await createRig().run(
    { inputs, nodes, outputs: { each: '$each.value', two: '$two.groups.0' } },
    { samples, measured },
  );
  expect(valuesOf(outputs.each)).toEqual([
    ['acid', 1, 3, null],
    ['base', 2],
  ]);
  expect(outputs.two).toEqual({ key: { family: 'acid', note: 'a' }, rows: [samples[0], samples[3]] });
});

test('a join loses no row and no column, and tells of the unmatched even when it is cached', async () => {
  const rig = createRig();
  const notices: string[] = [];
  async function join(keep: string) {
    const joined = {
      uses: 'core/join',
      with: { left: '$inputs.samples', right: '$inputs.measured', by: { id: 'sample' }, keep },
    };
    const workflow = { inputs, nodes: { joined }, outputs: { rows: '$joined.rows', unmatched: '$joined.unmatched' } };
    const onEvent = (event: object) => 'message' in event && notices.push(String(event.message));
    return (await rig.run(workflow, { samples, measured }, { onEvent })).outputs as {
      rows: { ccs: number }[];
      unmatched: object;
    };
  }
  await join('matched');
  expect(await join('matched')).toEqual({
    rows: [
      { ...samples[0], ccs: 110, note_right: 'y' },
      { ...samples[0], ccs: 111, note_right: 'z' },
      { ...samples[2], ccs: 130, note_right: 'x' },
    ],
    unmatched: { left: [samples[1], samples[3]], right: measured.slice(3) },
  });
  expect(notices).toEqual(
    Array(2).fill(expect.stringContaining('2 on the left (2, null) and 2 on the right ("9", "")')),
  );
  expect((await join('left')).rows.map(({ ccs }) => ccs)).toEqual([110, 111, null, 130, null]);
  expect((await join('all')).rows[5]).toEqual({ id: '9', family: null, note: null, ccs: 190, note_right: 'w' });
});

test('distinct keeps the first of equal rows or values, and a column that no row has is a failure', async () => {
  const nodes = {
    rows: { uses: 'core/distinct', with: { rows: '$inputs.samples', by: 'family' } },
    values: { uses: 'core/distinct', with: { rows: [2, { a: 1, b: 2 }, 2, { b: 2, a: 1 }] } },
    typo: { uses: 'core/distinct', with: { rows: '$inputs.samples', by: 'Family' } },
  };
  const outputs = { rows: '$rows.rows', duplicates: '$rows.duplicates', values: '$values.rows' };
  const result = await createRig().run({ inputs, nodes, outputs }, { samples, measured });
  expect(result.outputs).toEqual({
    rows: samples.slice(0, 2),
    duplicates: samples.slice(2),
    values: [2, { a: 1, b: 2 }],
  });
  expect(result.failures).toMatchObject([{ error: '"rows" has no column "Family". Did you mean "family"?' }]);
});

test.each([
  ['{ uses: core/group, with: { rows: $inputs.a, by: §famly } }', 'Did you mean "family"?'],
  ['{ uses: core/join, with: { left: $inputs.a, right: $inputs.b, by: §family } }', '"right" has no column "family"'],
  ['{ uses: t/echo, with: { value: §$joined.rows.0.css } }', 'Did you mean "ccs"?'],
  ['{ uses: t/echo, with: { value: §$grouped.groups.0.rows.0.nme } }', 'Did you mean "name"?'],
])('check knows the columns in %s', (node, message) =>
  expectMistake(
    'check',
    `inputs:
  a: { type: table, columns: { name: string, family: string } }
  b: { type: table, columns: { name: string, ccs: number } }
nodes:
  joined: { uses: core/join, with: { left: $inputs.a, right: $inputs.b, by: name } }
  grouped: { uses: core/group, with: { rows: $joined.rows, by: family } }
  tested: ${node}`,
    message,
  ),
);
