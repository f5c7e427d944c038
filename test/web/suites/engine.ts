import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { ccsflow, root, temporaryFolder } from '../../support/cli.ts';
import { ApplicationTab } from '../application-tab.ts';
import { standards } from '../tables.ts';
import { eventually, startServer } from '../rig.ts';

// The local executor, except that it holds what has chlorine for as long as there is a file "closed".
const gatedExecutor = `
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { createLocalExecutor, Type } from 'ccsflow';
export default {
  settings: Type.Object({}),
  open: () => async (setting) => {
    const local = await createLocalExecutor(setting);
    async function run(task, control) {
      while (task.uses === 'sampler/prepare' && JSON.stringify(task.inputs).includes('"Cl"') && existsSync('closed'))
        await setTimeout(100, undefined, { signal: control.signal });
      return local.run(task, control);
    }
    return { capacity: 8, limits: local.limits, run, close: () => local.close() };
  },
};`;

const gatedWorkflow = `
name: study
inputs: { folder: string }
nodes:
  broken: { shell: 'echo "the log of <b>broken</b>"; exit 3' }
  held:
    shell: while [ -e "$folder/closed" ]; do sleep 0.1; done
    with: { folder: $inputs.folder }
outputs: { broken: $broken.stdout, held: $held.stdout }
`;

const compounds = 'name,smiles,adduct\npyridine,c1ccncc1,[M+H]+\nchloropyridine,Clc1ccncc1,[M+H]+\n';

async function project() {
  const cwd = temporaryFolder();
  const files = { closed: '', 'gated.js': gatedExecutor, 'ccsflow.config.yaml': 'executors: [./gated.js]\n' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const start = async (port?: string) => {
    const server = await startServer(cwd, { port, args: ['--executor', 'gated'] });
    onTestFinished(async () => void (await server.stop()));
    return server;
  };
  return { cwd, start, openGate: () => rmSync(join(cwd, 'closed')) };
}

/** One who shares no storage with any other. */
async function newUser(browser) {
  const context = await browser.createBrowserContext();
  onTestFinished(() => context.close());
  return context;
}

async function visit(user, address: string) {
  const tab = await ApplicationTab.open(user);
  await tab.visit(address);
  await tab.page.waitForSelector('main');
  return tab;
}

async function runFast(tab: ApplicationTab, table: string) {
  await tab.drop('mine.csv', table);
  await tab.sees('.tally strong').toEqual(['mine.csv']);
  await tab.settled();
  const instant = await tab.texts('td.ccs');
  await tab.press('Run fast');
  return instant;
}

export function engineSuite() {
  test("fast replaces instant row by row, beside another user's run, and a kill loses nothing", async ({ browser }) => {
    const { cwd, start, openGate } = await project();
    const first = await start();
    const user = await newUser(browser);
    const tab = await visit(user, first.address);
    const instant = await runFast(tab, compounds);
    await eventually(() => tab.texts('tr.ok td.name button, .job span')).toEqual(['1 of 2 ions', 'pyridine']);
    expect(await tab.texts('tr.waiting td.ccs')).toEqual([instant[1]]);

    const other = await visit(await newUser(browser), first.address);
    await runFast(other, 'name,smiles,adduct\nimidazole,c1c[nH]cn1,[M+H]+\n');
    await eventually(() => other.texts('.job strong, td.name button')).toEqual(['Finished', 'imidazole']);
    await tab.page.bringToFront();
    expect(await tab.texts('.job strong, td.name button')).toEqual(['Running', 'pyridine', 'chloropyridine']);
    expect([...tab.complaints, ...other.complaints]).toEqual([]);
    await tab.page.close();

    // As in a power cut, the run goes down with its server.
    const running = JSON.parse((await ccsflow(['status', '--all', '--json'], { cwd })).stdout).at(-1);
    expect(running.state).toBe('running');
    await first.stop('SIGKILL');
    process.kill(JSON.parse(readFileSync(join(cwd, '.ccsflow/runs', running.run, 'run.json'), 'utf8')).pid, 'SIGKILL');
    openGate();

    const second = await start(first.url.port);
    const back = await visit(user, second.address);
    await back.sees('.job strong, .job span').toEqual(['Stopped', '1 of 2 ions']);
    await back.press('Resume');
    await eventually(() => back.texts('.job strong, .job span')).toEqual(['Finished', '2 of 2 ions']);
    const { nodes } = JSON.parse((await ccsflow(['status', '--json'], { cwd })).stdout);
    expect(nodes.find(({ uses }) => uses === 'sampler/prepare')).toMatchObject({ cached: 1, ran: 1 });

    writeFileSync(join(cwd, 'mine.csv'), compounds);
    await ccsflow(['predict', 'mine.csv', '--workflow', 'fast', '--out', 'rows.csv'], { cwd });
    await back.settled();
    expect(await back.downloadText('CSV')).toBe(readFileSync(join(cwd, 'rows.csv'), 'utf8'));
    expect(await back.downloadText('Report')).toContain('"title":"Collision cross sections: mine.csv"');
    await back.press('chloropyridine');
    await back.sees('dialog h3').toContainEqual(expect.stringMatching(/^Conformers/));
    expect(back.complaints).toEqual([]);
  });

  test('fast also compares, locates and calibrates, with the results of the commands on show', async ({ browser }) => {
    const { cwd, start, openGate } = await project();
    openGate();
    const files = { 'amines.smi': 'CCCCCN pentylamine\nCCN(C)CC diethylmethylamine\n', 'standards.csv': standards };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const tab = await visit(await newUser(browser), (await start()).address);
    async function expectSame(label: string, out: string) {
      await tab.settled();
      await tab.press('Run fast');
      await eventually(() => tab.texts('#command pre')).toEqual([expect.stringContaining('--workflow fast')]);
      const [command] = await tab.texts('#command pre');
      const program = `"${process.execPath}" "${join(root, 'dist/cli.js')}"`;
      await execa(command.replace('ccsflow', program).replace(/\S+$/, out), { cwd, shell: true });
      const written = readFileSync(join(cwd, out), 'utf8');
      expect(await tab.downloadText(label)).toBe(written);
    }

    await tab.goTo('Compare');
    await tab.drop('amines.smi', files['amines.smi']);
    await tab.press('[M+H]', '.settings');
    await tab.sees('#comparison tbody .label').toEqual([expect.stringContaining('pentylamine')]);
    await expectSame('CSV', 'pairs.csv');

    await tab.goTo('Locate');
    await tab.paste('Nc1ccccc1', '[name=parent]');
    await tab.press('hydroxylation');
    await tab.type('[name=metaboliteAdduct]', 'M+H');
    await tab.type('[name=ccs]', '122');
    await expectSame('CSV', 'positions.csv');

    await tab.goTo('Calibrate');
    await tab.drop('standards.csv', standards);
    await tab.sees('#accuracy .figures dt').toContain('Median error');
    await expectSame('Calibration', 'calibration.json');
    expect(tab.complaints).toEqual([]);
  });

  test("a terminal's run is listed, opened with its graph and logs, stopped and resumed", async ({ browser }) => {
    const { cwd, start, openGate } = await project();
    writeFileSync(join(cwd, 'study.yaml'), gatedWorkflow);
    const terminal = ccsflow(['run', 'study.yaml', '--input', `folder=${cwd}`, '--cores', '2'], { cwd });
    onTestFinished(() => void terminal.kill());
    const tab = await visit(await newUser(browser), `${(await start()).address}#task=runs`);
    await tab.sees('.runs .badge').toEqual(['running']);
    await tab.page.click('.runs td a');
    await tab.sees('.graph .id').toEqual(['broken', 'held']);
    await tab.sees('.logs pre').toEqual([expect.stringContaining('the log of <b>broken</b>')]);

    await tab.press('Stop');
    await tab.sees('.run .badge').toEqual(['interrupted']);
    expect((await terminal).exitCode).toBe(130);
    openGate();
    await tab.press('Resume');
    await tab.sees('.run .badge').toEqual(['resumed']);
    await tab.goTo('Runs');
    await tab.sees('.runs .badge').toEqual(['failed', 'resumed']);
    expect(tab.complaints).toEqual([]);
  });
}
