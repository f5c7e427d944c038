// Sample sheets in, tables out, and the files that `run` must leave alone.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from './project.ts';

function createStudy(workflow: string, files: Record<string, string> = {}) {
  const project = createProject(workflow);
  mkdirSync(project.path('data'));
  for (const [name, text] of Object.entries(files)) writeFileSync(project.path(name), text);
  return { ...project, read: (name: string) => readFileSync(project.path(name), 'utf8') };
}

test('a default sheet goes through scripts, and each table is published in the format of its name', async () => {
  const study = createStudy(
    `
inputs:
  sheet: { type: table, columns: { name: string, mass: number }, default: '@data/sheet.csv' }
nodes:
  double: { python: { file: ./double.py }, with: { rows: $inputs.sheet }, outputs: { rows: table } }
  tool:
    shell: printf 'N;Label\\n1,5;007\\n' > full.csv; echo n,label > empty.csv
    outputs:
      full: { type: table, path: full.csv, columns: { n: number, label: string } }
      empty: { type: table, path: empty.csv, columns: { n: number, label: string } }
publish:
  { a.csv: $double.rows, a.TSV: $double.rows, a.xlsx: $double.rows, a.json: $tool.full, none.csv: $tool.empty, n.csv: [1, 2] }`,
    {
      'data/sheet.csv': 'Name;Mass (Da)\r\n"a, b";1,5\r\n=c;2\r\n',
      'double.py': 'outputs["rows"] = [{"name": r["name"], "twice": 2 * r["mass"]} for r in inputs["rows"]]',
      'back.yaml': 'inputs: { rows: table }\nnodes: {}\noutputs: { rows: $inputs.rows }',
    },
  );
  expect(await study.run()).toMatchObject({ failures: [], exitCode: 0 });
  expect(study.read('results/a.csv')).toBe(`name,twice\n"a, b",3\n'=c,4\n`);
  expect(study.read('results/a.TSV')).toMatch(/^name\ttwice\na, b\t3\n/);
  expect(JSON.parse(study.read('results/a.json'))).toEqual([{ n: 1.5, label: '007' }]);
  expect([study.read('results/none.csv'), study.read('results/n.csv')]).toEqual(['n,label\n', 'n\n1\n2\n']);
  const { outputs } = await study.json('run', 'back.yaml', '--input', 'rows=results/a.xlsx');
  expect(outputs.rows).toEqual([
    { name: 'a, b', twice: 3 },
    { name: '=c', twice: 4 },
  ]);
});

test('a sheet that names files is published with their paths', async () => {
  const study = createStudy(
    `
inputs: { sheet: { type: table, columns: { reads: file }, default: '@data/sheet.csv' } }
nodes: {}
publish: { used.csv: $inputs.sheet }`,
    { 'data/sheet.csv': 'reads\na.fq\n', 'data/a.fq': '' },
  );
  await study.run();
  expect(study.read('results/used.csv')).toBe(`reads\n${study.path('data/a.fq')}\n`);
});

test('neither publish nor --out replaces a sheet, be it given or the default', async () => {
  const files = { 'names.csv': 'name\nAda\n', 'usual.csv': 'name\nMarie\n' };
  const study = createStudy(
    `
inputs: { names: { type: 'string[]', default: '@usual.csv' } }
nodes: {}
outputs: { names: $inputs.names }
publish: { names.csv: $inputs.names }`,
    files,
  );
  for (const [args, message] of [
    [['--input', 'names=@names.csv', '--out-dir', '.'], 'it is also an input'],
    [['--out', 'usual.csv'], 'it is also an input'],
    [['--out', 'results/names.csv'], 'publishes a file of that name'],
  ] as const) {
    const { exitCode, stderr } = await study.start('run', 'main.yaml', ...args);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
  expect(Object.keys(files).map(study.read)).toEqual(Object.values(files));
});

test('a table in which every row failed does not replace an earlier one', async () => {
  const workflow = "nodes: { a: { shell: 'exit 3', each: { n: [1, 2] } } }\noutputs: { a: $a.stdout }";
  const study = createStudy(workflow, { 'out.csv': 'n,a\n1,good\n' });
  const { exitCode, stderr } = await study.start('run', 'main.yaml', '--out', 'out.csv');
  expect([exitCode, study.read('out.csv')]).toEqual([1, 'n,a\n1,good\n']);
  expect(stderr).toMatch(/out.csv stays as it was[^]*status 3/);
});

test('a node uses a shipped workflow by its name, and a glob is an input', async () => {
  const study = createStudy(
    `
inputs: { files: 'file[]' }
nodes:
  p: { uses: instant, with: { ions: [{ molecule: 'Cn1cnc2c1c(=O)n(C)c(=O)n2C', adduct: '[M+H]+' }] } }
outputs: { ccs: $p.ccs.0.value, count: '\${{ size(inputs.files) }}' }`,
    { 'data/a.xyz': '', 'data/b.xyz': '', 'data/c.xyz': '', 'typo.yaml': 'nodes: { p: { uses: fsat } }' },
  );
  const { outputs } = await study.run('--input', 'files=data/[ab].xyz');
  expect(outputs).toEqual({ ccs: expect.closeTo(139, -1), count: 2 });
  expect((await study.start('check', 'typo.yaml')).stderr).toContain('Did you mean "fast"?');
});

test('a glob gives the structures of its files, which publish then leaves alone', async () => {
  const study = createStudy(
    "inputs: { all: 'Molecule[]' }\nnodes: {}\noutputs: { count: '${{ size(inputs.all) }}' }\npublish: { a.smi: CC }",
    { 'data/a.smi': 'CCO\nCCN\n', 'data/b.smi': 'CCC\n', 'data/c.txt': 'CCCC\n' },
  );
  expect((await study.run('--input', 'all=data/*.smi')).outputs).toEqual({ count: 3 });
  const { stderr } = await study.start('run', 'main.yaml', '--input', 'all=data/*.smi', '--out-dir', 'data');
  expect(stderr).toContain('it is also an input');
});
