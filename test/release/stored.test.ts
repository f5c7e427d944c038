import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromSmiles, runNode } from '../../packages/backend-kit/src/index.ts';
import rdkit from '../../packages/plugin-rdkit/src/index.ts';
import { commands, fitAfresh, laterCommands, methanolBy, pyridine, smallDft } from './commands.ts';
import { openProject, releases } from './project.ts';

const relativeGap = (value: number, reference: number) => Math.abs(value / reference - 1);

describe.each(releases)('what release %s stored', (release) => {
  test('its xtb, CREST, PySCF and ORCA results are cache hits', async () => {
    const { ask, answers } = openProject(release);
    expect((await ask(['cache', 'verify'])).damaged).toEqual([]);
    const { outputs, tasks } = await ask(commands.backends);
    expect(tasks).toMatchObject({ ran: 0, cached: answers.backends.tasks.ran });
    expect(outputs).toEqual(answers.backends.outputs);
  });

  test.each([
    ['its copy of dft', commands.dft, 'dft'],
    ['its copy of crest', commands.crest, 'crest'],
    ["today's dft", methanolBy('dft', ...smallDft), 'dft'],
    ["today's crest", methanolBy('crest'), 'crest'],
  ])('%s repeats none of its costly steps, from the SMILES on', async (_, command, recorded) => {
    const { ask, answers } = openProject(release);
    const [row] = await ask(command);
    const costly = (await ask(['status'])).nodes.filter(({ uses }) => /^(xtb|crest|pyscf)\//.test(uses));
    expect(costly.filter(({ ran }) => ran > 0)).toEqual([]);
    expect(costly.filter(({ cached }) => cached > 0).length).toBeGreaterThanOrEqual(3);
    expect(Object.keys(row)).toEqual(expect.arrayContaining(Object.keys(answers[recorded][0])));
    // Today's crest may have been fitted again.
    expect(relativeGap(row.ccs, answers[recorded][0].ccs)).toBeLessThan(recorded === 'dft' ? 0.015 : 0.08);
  });

  // Otherwise the costly steps would be hits only for as long as this cheap one is.
  test('a molecule that is embedded afresh is the one that it stored', async () => {
    const tasks = join(openProject(release).cwd, 'cache/tasks');
    const { outputs: stored } = readdirSync(tasks, { recursive: true, encoding: 'utf8' })
      .filter((file) => /^\w+\/\w+\.json$/.test(file))
      .map((file) => JSON.parse(readFileSync(join(tasks, file), 'utf8')).task)
      .find(({ ingredients }) => ingredients.uses === 'rdkit/embed');
    const settings = { molecule: fromSmiles('CO'), forcefield: 'uff', iterations: 200 };
    const { molecule } = await runNode(rdkit.nodes.embed, settings);
    expect({ ...molecule, energy: null }).toEqual({ ...stored.molecule, energy: null });
    expect(relativeGap(molecule.energy.value, stored.molecule.energy.value)).toBeLessThan(1e-12);
  });

  test('its finished, failed, interrupted and killed runs open whole', async () => {
    const { ask, answers, cwd } = openProject(release);
    expect(new Set(answers.runs.map(({ state }) => state))).toEqual(
      new Set(['done', 'failed', 'interrupted', 'killed']),
    );
    for (const { folder, nodes, ...recorded } of answers.runs) {
      const status = await ask(['status', recorded.run]);
      expect(status).toMatchObject(recorded);
      // Today's also lists a node whose only task was cut off.
      expect(status.nodes).toEqual(expect.arrayContaining(nodes.map((node) => expect.objectContaining(node))));
    }

    const { run } = answers.runs.find(({ workflow }) => workflow === 'dft');
    expect((await ask(['why', run])).tasks.length).toBeGreaterThan(10);
    expect(JSON.stringify(await ask(['logs', 'search/relax', '--run', run]))).toMatch(/TOTAL ENERGY.*xtbopt\.xyz/);
    await ask(['report', run, '--out', 'report.html']);
    expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toMatch(/B3LYP.*sto-3g/is);
  });

  test.each(['interrupted', 'killed'])('its %s run resumes', async (wanted) => {
    const { ask, answers } = openProject(release);
    const { run } = answers.runs.find(({ state }) => state === wanted);
    expect(await ask(['resume', run])).toMatchObject({ outputs: { said: 'onetwo' }, tasks: { ran: 1, cached: 1 } });
  });

  test("its plugin's results and failures are remembered", async () => {
    const { ask, answers } = openProject(release);
    const { failures, tasks } = await ask(commands.failing, 1);
    expect(tasks).toMatchObject({ ran: 0, cached: 1, failed: 1 });
    expect(failures).toMatchObject([
      { node: 'root', error: expect.stringContaining(answers.failing.failures[0].error) },
    ]);
    expect((await ask(['why'])).tasks).toEqual([]);
  });

  test("its plugin's results outlast an edit of a description", async () => {
    const { ask, cwd } = openProject(release);
    await ask(commands.failing, 1);
    const plugin = join(cwd, 'plugin/maths.ts');
    writeFileSync(plugin, readFileSync(plugin, 'utf8').replaceAll("description: '", "description: 'New. "));
    expect((await ask(commands.failing, 1)).tasks).toMatchObject({ ran: 0, cached: 1, failed: 1 });
  });

  test('its parameter table gives the same cross section', async () => {
    const { ask, answers } = openProject(release);
    const { ccs, parameters } = await ask(commands.table);
    expect(parameters).toBe('mine');
    expect(relativeGap(ccs, answers.table.ccs)).toBeLessThan(0.01);
  });

  // The calibration is to an instrument that reads 6% high.
  test("its calibration serves today's fast", async () => {
    const { ask, answers } = openProject(release);
    const [today] = await ask([...pyridine, '--parameters', 'calibration.json', '--cache', 'unkept']);
    expect(relativeGap(today.ccs, answers.calibrated[0].ccs)).toBeLessThan(0.03);
    expect(today.low).toBeGreaterThan(answers.fast[0].ccs);
  });
});

describe.each(releases.filter((release) => release !== 'f486aba'))('what else release %s stored', (release) => {
  test('its calibration corrects its copy of fast', async () => {
    const { ask, answers } = openProject(release);
    const [[calibrated], [plain]] = [await ask(commands.calibrated), await ask(commands.fast)];
    // The shipped model beneath it may have been fitted again, and the instrument's scale must not change.
    const scale = answers.calibrated[0].ccs / answers.fast[0].ccs;
    expect(relativeGap(calibrated.ccs / plain.ccs, scale)).toBeLessThan(0.003);
    expect(relativeGap(Math.sqrt(calibrated.low * calibrated.high), calibrated.ccs)).toBeLessThan(0.001);
    expect(calibrated.low).toBeGreaterThan(plain.low);
  });

  test("its scripts' results and files are cache hits", async () => {
    const { ask, cwd } = openProject(release);
    expect(await ask(laterCommands.study)).toMatchObject({ outputs: { total: '8' }, tasks: { ran: 0, cached: 3 } });
    expect(readFileSync(join(cwd, 'unkept/three.txt'), 'utf8')).toBe('5\n');
  });

  test.each([
    ['peaks', (answer) => [answer[0].ccs, answer[0].inchikey, answer[1].smiles]],
    ['compare', (answer) => [answer[0].second_ccs, answer[0].verdict]],
    ['evaluate', (answer) => [answer.overall.medianError]],
  ])('the report of its %s run has its values', async (name, valuesOf) => {
    const { ask, answers, cwd } = openProject(release);
    const words = laterCommands[name];
    const { run } = answers.runs.find(({ command }) => command.includes(words[0]) && command.includes(words[1]));
    await ask(['report', run, '--out', 'report.html']);
    const page = readFileSync(join(cwd, 'report.html'), 'utf8');
    for (const value of valuesOf(answers[name])) expect(page).toContain(String(value));
  });

  test.each(['instant', 'afresh'])('its calibration gives its value for %s', async (name) => {
    const { ask, answers } = openProject(release);
    const [row] = await ask(laterCommands[name]);
    expect(relativeGap(row.ccs, answers[name][0].ccs)).toBeLessThan(0.025);
    expect(row.low).toBeLessThan(row.ccs);
  });

  test('its file of geometries spares a fit every search', async () => {
    const { ask } = openProject(release);
    const { nodes } = await ask([...fitAfresh, '--dry-run']);
    expect(nodes.length).toBeGreaterThan(0);
    expect(nodes.map(({ node }) => node)).not.toContain('sample');
  });
});
