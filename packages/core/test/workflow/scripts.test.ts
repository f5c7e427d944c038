import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectMistake } from '../support/marked.ts';
import { createRig, valuesOf } from '../support/rig.ts';

function node(language: string, lines: string[], settings = '') {
  return `nodes:\n  a:\n    ${language}: |\n${lines.map((line) => `      ${line}\n`).join('')}    ${settings}\n`;
}

test.each([
  [node('python', ['x = 1', 'print(x §]']), 'SyntaxError'],
  [node('python', ['outputs[§"cuont"] = 1'], 'outputs: { count: integer }'), 'Did you mean "count"?'],
  [node('python', ['print(inputs[§"nn"])'], 'with: { n: 1 }'), 'Did you mean "n"?'],
  [node('python', ['pass'], 'outputs: { n: §int }'), 'Did you mean "integer"?'],
  [node('python', ['print(§${{ inputs.x }})']), 'A script holds no expressions'],
  [node('shell', ["echo '§${{ inputs.x }}'"]), 'A script holds no expressions'],
  [node('shell', ['echo a', 'echo b; §fi']), 'syntax error'],
  [node('shell', ['true'], 'with: { §PATH: x }'), 'has its own use for "PATH"'],
  [node('shell', ['true'], 'conda: [§bioconda::samtools]'), 'a package of conda-forge'],
  [node('shell', ['true'], 'outputs: { a: { type: file, path: §../x } }'), "within the script's own folder"],
  [node('shell', ['true'], "outputs: { a: { type: file, path: §'${name}.txt' } }"), 'No value is put into a path'],
  [node('shell', ['true'], 'outputs: { a: §a.txt }'), 'For a file, write { type: file }'],
  [node('shell', ['true'], '§threads: 2'), 'Write resources: { cores: ... }'],
  [node('shell', ['true'], 'resources: { §mem_mb: 2 }'), 'Did you mean "memory"?'],
  [node('shell', ['true'], "each: { file: §'data/*.txt' }"), 'A glob goes in an input'],
  ['nodes:\n  a:\n    shell: §echo "n: 1"\n', 'put it in quotes'],
])('check finds the mistake in %j', (workflow, message) => expectMistake('check', workflow, message));

test.each([
  [node('python', ['def f():', '    §raise ValueError("no")', 'f()']), 'ValueError: no'],
  [node('python', ['x = 1', '§import absent_module']), 'ModuleNotFoundError'],
  [node('python', ['§outputs["y"] = "1"'], 'outputs: { y: number }'), 'expected number, got the string "1"'],
  [node('python', ['§outputs["y"] = float("nan")'], 'outputs: { y: number }'), 'Out of range'],
  [node('python', ['pass'], 'outputs: { §y: number }'), 'did not set outputs["y"]'],
  [node('shell', ['echo a', 'true; §absent-program -x']), 'command not found'],
  [node('shell', ['echo "a §$nmae"'], 'with: { name: x }'), 'unbound variable'],
  [node('shell', ['seq 999999 | head -1', '§grep x /dev/null | sort', 'true']), 'Command 1 of the pipeline'],
  [node('shell', ['touch b.txt'], 'outputs: { §a: { type: file, path: a.txt } }'), 'no file a.txt. It left: b.txt'],
  [node('shell', ['touch a.txt'], 'outputs: { §a: file }'), 'say where the script leaves it'],
  [node('shell', ['§cat main.yaml']), 'Declare an input { type: file, default: main.yaml }'],
  [node('shell', ['§cat $names'], 'with: { names: [a, b] }'), 'write "${names_items[@]}"'],
  [node('shell', ['echo §$threads']), '$OMP_NUM_THREADS'],
])('the run points at the mistake in %j', (workflow, message) => expectMistake('run', workflow, message));

test('values reach a script as data, whatever their text and length', async () => {
  const text = `a "b" 'c' $(echo no) \`echo no\` """\\n\né😀`;
  const long = 'x'.repeat(200_000);
  const { outputs } = await createRig().run({
    nodes: {
      shell: { shell: 'printf "%s|" "$text" "$list" "${#long}"', with: { text, list: [1, 'a'], long } },
      python: { python: 'outputs["text"] = inputs["text"]', with: { text }, outputs: { text: 'string' } },
    },
    outputs: { shell: '$shell.stdout', python: '$python.text' },
  });
  expect(outputs).toEqual({ shell: `${text}|[1,"a"]|200000|`, python: text });
});

test('a pipe that head closes is no failure', async () => {
  const shell = 'first=$(seq 999999 | head -1)\necho $first\nseq 999999 | head -2';
  const { outputs } = await createRig().run({ nodes: { a: { shell } }, outputs: { a: '$a.stdout' } });
  expect(outputs.a).toBe('1\n1\n2');
});

test("a script's text and files are part of its key, and its place and name are not", async () => {
  const rig = createRig();
  const run = async (name: string, shell: string) => {
    const nodes = { [name]: { shell, with: { file: '$inputs.file' } } };
    const { outputs, tasks } = await rig.run(
      { inputs: { file: 'file' }, nodes, outputs: { a: `$${name}.stdout` } },
      { file },
    );
    return [outputs.a, tasks.ran];
  };
  const file = rig.write('data.txt', 'one');
  expect(await run('a', 'cat "$file"')).toEqual(['one', 1]);
  expect(await run('renamed', 'cat "$file"')).toEqual(['one', 0]);
  expect(await run('a', 'cat "$file" "$file"')).toEqual(['oneone', 1]);
  rig.write('data.txt', 'two');
  expect(await run('a', 'cat "$file"')).toEqual(['two', 1]);
});

test("a script that changes its input file leaves the other task's result as it was", async () => {
  const { outputs } = await createRig().run(`
nodes:
  make:
    shell: echo 1 > a.txt; echo '{"count":1}' > outputs.json
    outputs: { file: { type: file, path: a.txt }, count: integer }
  change: { shell: 'echo 2 >> "$file"; cat "$file"', with: { file: $make.file } }
outputs: { file: $make.file, count: $make.count, changed: $change.stdout }`);
  expect([readFileSync(outputs.file as string, 'utf8'), outputs.count, outputs.changed]).toEqual(['1\n', 1, '1\n2']);
});

test('a script is retried and limited, and one that is killed is never dropped', async () => {
  const { outputs, failures } = await createRig().run(`
nodes:
  retried: { shell: 'test $n = 2; echo $n', with: { n: 1 }, retry: [{ n: 2 }] }
  slow: { shell: sleep 600, resources: { time: 0.2 } }
  killed: { shell: '[ $n = 1 ] || sh -c "kill -9 \\$\\$"; echo $n', each: { n: [1, 2] }, with: { n: $n } }
  all: { uses: core/collect, gather: n, onFailure: skip, with: { values: $killed.stdout } }
outputs: { retried: $retried.stdout, killed: $killed.stdout, all: $all.values }`);
  expect([outputs.retried, valuesOf(outputs.killed), outputs.all]).toEqual(['2', ['1', '!'], null]);
  expect(failures.find(({ node }) => node === 'slow')?.error).toContain('time limit');
});

test("a Python script runs on conda-forge's newest Python", async () => {
  const a = {
    conda: ['python>=3.15'],
    python: 'outputs["y"] = inputs["x"][0]',
    with: { x: [1] },
    outputs: { y: 'integer' },
  };
  expect((await createRig().run({ nodes: { a }, outputs: { y: '$a.y' } })).outputs).toEqual({ y: 1 });
});

test('a script in a file of its own counts by its text, and its mistakes are shown in that file', async () => {
  const rig = createRig();
  const workflow = { nodes: { a: { python: { file: './a.py' }, outputs: { y: 'number' } } }, outputs: { y: '$a.y' } };
  await expect(rig.load(workflow)).rejects.toThrow(/main.yaml:4.*a.py: there is no such file/s);
  for (const y of [1, 2]) {
    rig.write('a.py', `"""A \\"docstring\\"."""\r\noutputs["y"] = ${y}\r\n`);
    expect((await rig.run(workflow)).outputs).toEqual({ y });
  }
  rig.write('a.py', '"""A \\"docstring\\"."""\n\nraise ValueError("no")\n');
  expect((await rig.run(workflow)).failures[0]!.error).toContain('a.py:3:1  ValueError: no');
});

test('an environment file gives the packages, and what cannot be had from it is refused', async () => {
  const rig = createRig();
  const workflow = { nodes: { a: { shell: 'true', conda: './environment.yml' } } };
  rig.write(
    'environment.yml',
    'name: mine\nchannels: [conda-forge, defaults]\ndependencies: [jq >=1.7, conda-forge::zlib]',
  );
  expect((await rig.load(workflow)).graph.nodes[0]!.programs).toEqual(['conda:jq >=1.7,zlib,bash']);
  rig.write('environment.yml', 'channels: [bioconda]\ndependencies:\n  - jq\n  - pip: [x]');
  await expect(rig.load(workflow)).rejects.toThrow(
    /environment.yml:1:12.*conda-forge alone.*environment.yml:4:5.*pip is not used/s,
  );
});

test('the modules beside a Python file go with it, and into its key, if it imports them', async () => {
  const rig = createRig();
  rig.write('lib/main.py', 'import json, helper as h\noutputs["y"] = h.y');
  rig.write('lib/helper.py', 'from units.energy import kcal\ny = 2 * kcal');
  const run = async () => {
    const a = { python: { file: 'lib/main.py' }, outputs: { y: 'number' } };
    const { outputs, tasks } = await rig.run({ nodes: { a }, outputs: { y: '$a.y' } });
    return [outputs.y, tasks.ran];
  };
  rig.write('lib/units/energy.py', 'kcal = 4');
  expect(await run()).toEqual([8, 1]);
  rig.write('lib/unused.py', 'kcal = 0');
  expect(await run()).toEqual([8, 0]);
  rig.write('lib/units/energy.py', 'kcal = 5');
  expect(await run()).toEqual([10, 1]);
});

test('a list is an array too, under NAME_items', async () => {
  const shell = 'printf "<%s>" "${words_items[@]}" "${#none_items[@]}"';
  const nodes = { a: { shell, with: { words: ['a b', '$$(c)\n', '', 2], none: [] } } };
  expect((await createRig().run({ nodes, outputs: { a: '$a.stdout' } })).outputs.a).toBe('<a b><$(c)\n><><2><0>');
});
