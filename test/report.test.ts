import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { conditionsComment } from '../packages/predict/src/ccs/saved-conditions.ts';
import { builtInPlugins } from '../packages/host/src/plugins.ts';
import { browserPaths, launchBrowser } from './support/browser.ts';
import { createProject } from './engine/project.ts';
import { ccsflow, root, temporaryFolder } from './support/cli.ts';
import { Tab } from './support/tab.ts';

const ionizing = `
name: sites
nodes:
  read: { uses: chem/smiles, with: { smiles: NCCO } }
  ionize:
    uses: chem/ionize
    each: { adduct: $inputs.adducts }
    with: { molecule: $read.molecule, adduct: $adduct }
inputs:
  adducts: { type: 'string[]', default: ['[M+H]+', '[M-Cl]+'] }
outputs: { mz: $ionize.mz, structures: $ionize.structures }
`;

// The second ion waits until there is a file "open".
const gated = `
inputs: { ions: 'Ion[]', folder: string }
nodes:
  gate:
    each: { ion: $inputs.ions }
    shell: |
      while [ "$position" = 1 ] && [ ! -e "$folder/open" ]; do touch "$folder/waiting"; sleep 0.1; done
    with: { folder: $inputs.folder, position: '\${{ position(ion) }}' }
outputs:
  ccs: \${{ 100 + size(gate.stdout) }}
`;

async function folderWithRun() {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'sites.yaml'), ionizing);
  writeFileSync(join(cwd, 'run.json'), (await ccsflow(['run', 'sites.yaml', '--json'], { cwd })).stdout);
  return cwd;
}

/** What the page in a file was given to show. */
function contentOf(file: string) {
  return JSON.parse(/id="content">(.*)<\/script>/.exec(readFileSync(file, 'utf8'))![1]!);
}

test.skipIf(!browserPaths.chromium)(
  "predict's suggested command shows both protomers, and a saved conformer has its CCS (needs chromium)",
  async () => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'a.csv'), 'name,smiles\n<script>alert(1)</script>,Nc1ccc(cc1)C(=O)O\nunclosed,C1CC\n');
    const predicted = await ccsflow(['predict', 'a.csv', '--adduct', 'M+H', '--json'], { cwd });
    const [{ ccs, other_peaks: otherPeak }] = JSON.parse(predicted.stdout);
    const { stdout: file } = await ccsflow(/ccsflow (report .*)/.exec(predicted.stderr)![1]!.split(' '), { cwd });

    const browser = await launchBrowser('chromium');
    onTestFinished(() => browser.close());
    const tab = await Tab.open(browser);
    const numbersIn = async (selector: string) => (await tab.texts(selector)).map(parseFloat);
    const shownAs = (value: unknown) => expect.closeTo(Number(value), 0.9);
    await tab.load(file);
    await tab.sees('td.ccs').toEqual([ccs.toFixed(1), 'failed']);
    await tab.sees('#failures').toEqual([expect.stringMatching(/unclosed.*Unclosed ring/)]);
    expect((await tab.texts('.methods p'))[0]).toMatch(/MMFF94 with .*polarisation.*trajectory method/);
    await tab.press('<script>alert(1)</script>');
    await tab.sees('dialog canvas').toHaveLength(1);
    expect(await numbersIn('.peak strong')).toEqual([ccs, otherPeak].map(shownAs));

    writeFileSync(join(cwd, 'saved.xyz'), await tab.save('Save XYZ', 'dialog'));
    const [uncorrected] = await numbersIn('.conformers td:last-child');
    const again = await ccsflow(['ccs', 'saved.xyz', '--json'], { cwd });
    expect(again.exitCode, again.stderr).toBe(0);
    // One member of an ensemble is computed to about 0.7%.
    expect(Math.abs(JSON.parse(again.stdout).ccs / uncorrected! - 1)).toBeLessThan(0.025);
    expect(JSON.parse(again.stdout)).toMatchObject({ charge: 1, charges: 'file', parameters: 'fitted' });
    expect(tab.complaints).toEqual([]);
  },
);

test('ccs takes the conditions that a report saved, unless flags override them, and ignores those of others', async () => {
  const ccsOf = (comment: string, ...flags: string[]) => {
    const input = `1\ncharge=1 ${comment}\nNa 0 0 0\n`;
    return ccsflow(['ccs', '-', '--json', '--trajectories', '512', ...flags], { cwd: root, input });
  };
  const saved = conditionsComment({ gas: 'He', temperature: 200, parameters: 'campuzano' });
  const [overridden, foreign, fromFile] = await Promise.all([
    ccsOf(saved, '--temperature', '250'),
    ccsOf('temperature=900'),
    ccsOf(conditionsComment({ parameters: { name: 'mine' } })),
  ]);
  expect(JSON.parse(overridden.stdout)).toMatchObject({ gas: 'He', temperature: 250, parameters: 'campuzano' });
  expect(JSON.parse(foreign.stdout)).toMatchObject({ gas: 'N2', temperature: 300, parameters: 'classic' });
  expect(fromFile).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('parameters from a file') });
});

test('the accuracy page has the figures that evaluate prints, with a failure as a miss', async () => {
  const cwd = temporaryFolder();
  const rows = ['NCCO,M+H,111', 'c1ccncc1,M+H,119', 'Nc1ccccc1,M+H,120', 'CCN,M+H-Cl,100'];
  writeFileSync(join(cwd, 'a.csv'), ['smiles,adduct,ccs', ...rows].join('\n'));
  const evaluated = await ccsflow(['evaluate', 'a.csv', '--workflow', 'instant', '--json'], { cwd });
  const { failed, medianError, within3, over5, bias, coverage } = JSON.parse(evaluated.stdout).overall;
  const { accuracy } = contentOf((await ccsflow(['report'], { cwd })).stdout);
  const shown = accuracy.overall.map((text: string) => parseFloat(text.replace('−', '-')));
  expect(shown).toEqual([4, 1, medianError, within3, over5, bias, coverage]);
  expect(failed).toBe(1);
});

test('an interrupted run has its finished, failed and waiting rows, and a command that completes it', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'gated.yaml'), gated);
  const args = ['predict', 'N', 'C1CC', 'CN', '--adduct', 'M+H', '--workflow', 'gated.yaml', '--cache', 'my cache'];
  const running = ccsflow([...args, '--input', `folder=${cwd}`, '--cores', '1'], { cwd });
  await expect.poll(() => existsSync(join(cwd, 'waiting')), { timeout: 120_000 }).toBe(true);
  running.kill('SIGINT');
  await running;

  const { rows, incomplete, run } = contentOf((await ccsflow(['report', '--cache', 'my cache'], { cwd })).stdout);
  expect(rows.map(({ status }) => status)).toEqual(['ok', 'failed', 'waiting']);
  writeFileSync(join(cwd, 'open'), '');
  const command = incomplete.command.replace('ccsflow', '"$0" "$1"');
  const resumed = await execa('sh', ['-c', `${command} --json`, process.execPath, join(root, 'dist/cli.js')], {
    cwd: temporaryFolder(),
    reject: false,
  });
  expect(JSON.parse(resumed.stdout).map(({ status }) => status)).toEqual(['ok', 'failed', 'ok']);

  const since = contentOf((await ccsflow(['report', run.id, '--cache', 'my cache'], { cwd })).stdout).incomplete;
  expect(since.reason).toMatch(/was interrupted\. It was resumed as run \S+, which has finished/);
});

test('a plain run that was killed has the outputs that it had finished', async () => {
  const project = createProject(`
nodes:
  echo: { each: { n: [1, 2, 3] }, shell: 'while [ $n = 3 ]; do sleep 1; done; echo $n', with: { n: $n } }
outputs: { said: $echo.stdout }`);
  const running = project.start('run', 'main.yaml', '--cores', '1');
  const finished = async () => {
    const { stdout, exitCode } = await project.start('report');
    return exitCode === 0 ? contentOf(stdout).outputs[0].items.map(({ text }) => text) : [];
  };
  await expect.poll(finished, { timeout: 120_000, interval: 500 }).toEqual(['1', '2']);
  running.kill('SIGKILL');
  await running;
  expect(await finished()).toEqual(['1', '2']);
});

test("a plain run with no result claims none, and gives a program's reason without its backtrace", async () => {
  const project = createProject(`
nodes:
  crash:
    uses: core/exec
    with: { command: [sh, -c, 'printf "no basis\\nError termination. Backtrace:\\n" >&2; seq -f "#%g  0x55ec in ???" 9 >&2; exit 1'] }
outputs: { said: $crash.stdout }`);
  await project.run();
  const { outputs, methods, failures } = contentOf((await project.start('report')).stdout);
  expect([outputs[0].items[0].failed, methods]).toEqual([true, undefined]);
  expect(failures.map(({ reason }) => reason)).toEqual(['sh exited with status 1: no basis']);
});

test('every built-in node says what it did, or that it only keeps books', async () => {
  const plugins = await Promise.all(Object.values(builtInPlugins).map((load) => load()));
  const silent = plugins.flatMap(({ name, nodes }) =>
    Object.keys(nodes).flatMap((node) => (nodes[node]!.methods ? [] : `${name}/${node}`)),
  );
  // It runs the user's own command, which the paragraph can only name.
  expect(silent).toEqual(['core/exec']);
});

test('a plain run has its outputs and failures', async () => {
  const cwd = await folderWithRun();
  const { file } = JSON.parse((await ccsflow(['report', '--json', '--out', 'new/run.html'], { cwd })).stdout);
  const { outputs, failures } = contentOf(file);
  expect(outputs[0].items).toMatchObject([
    { label: '[M+H]+', text: expect.stringMatching(/^62\.06/) },
    { label: '[M-Cl]+', failed: true },
  ]);
  expect(failures).toMatchObject([{ step: 'ionize', places: ['[M-Cl]+'], reason: expect.stringContaining('[M-Cl]+') }]);
});

test("match writes a page with its own probabilities, though the user's table has a column of that name", async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'features.csv'), 'name,mz,ccs,probability\nF1,62.06,111,7\nF2,99,120,7\n');
  writeFileSync(join(cwd, 'library.csv'), 'name,adduct,mz,ccs\nnear,[M+H]+,62.06,110\nfar,[M+H]+,62.06,118\n');
  const { stdout } = await ccsflow(['match', 'features.csv', 'library.csv', '--out', 'a.html', '--json'], { cwd });
  const [near, far] = JSON.parse(stdout).map((row) => ({ name: row.name, probability: row.ccsflow_probability }));
  expect(near.probability).toBeGreaterThan(far.probability);
  // The table has three decimals, and the page four digits.
  const candidates = [near, far].map(({ name, probability }) => ({
    name,
    probability: expect.closeTo(probability, 3),
  }));
  expect(contentOf(join(cwd, 'a.html')).features).toMatchObject([{ candidates }, { candidates: [] }]);
});

test('a run whose rows all failed is the one that is reported', async () => {
  const cwd = await folderWithRun();
  await ccsflow(['predict', 'C1CC', '--adduct', 'M+H'], { cwd });
  const { rows, methods } = contentOf((await ccsflow(['report'], { cwd })).stdout);
  expect(rows).toMatchObject([{ status: 'failed', message: expect.stringContaining('Unclosed ring') }]);
  expect(methods).toBeUndefined();
});

test('view embeds a SMILES for a 3D page', async () => {
  const { stdout: file } = await ccsflow(['view', 'CCO', '--out', 'ethanol.html'], { cwd: temporaryFolder() });
  const [{ caption, geometry }] = contentOf(file).structures;
  expect(caption).toContain('C2H6O');
  expect(geometry.coordinates).toHaveLength(3 * 9);
});

test('view draws the readable rows of a table, and names the others', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'a.csv'), 'name,smiles\n<b>&,CCO\nunclosed,C1CC\n');
  const { stdout, stderr, exitCode } = await ccsflow(['view', 'a.csv', '--out', '-'], { cwd });
  expect(stdout).toMatch(/^<svg .*>&lt;b&gt;&amp;<\/text>.*C2H6O/s);
  expect(stderr).toContain('a.csv, row 3');
  expect(exitCode).toBe(1);
});

test("view draws a task's result, from the cache or from JSON", async () => {
  const cwd = await folderWithRun();
  for (const source of [['--task', 'ionize[adduct=0]'], ['run.json']]) {
    const { stdout: file, exitCode } = await ccsflow(['view', ...source], { cwd });
    expect(readFileSync(file, 'utf8')).toMatch(/^<svg .*C2H8NO · charge \+1 · \+H N/s);
    expect(exitCode).toBe(0);
  }
});

test.each([
  [['report'], /no runs/],
  [['report', '--out', 'results.csv'], /must be one of \.html/],
  [['view', 'C1CC'], /Unclosed ring/],
  [['view', 'CCO', '--out', 'a.png'], /must be one of \.svg/],
])('%j is refused, and writes nothing', async (args, message) => {
  const cwd = temporaryFolder();
  const { stderr, exitCode } = await ccsflow(args, { cwd });
  expect(stderr).toMatch(message);
  expect(exitCode).toBe(2);
  expect(['ccsflow-report.html', 'ccsflow-view.svg', 'a.png'].some((name) => existsSync(join(cwd, name)))).toBe(false);
});
