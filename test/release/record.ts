// Records the fixtures of a release: `npx tsx test/release/record.ts CHECKOUT`, with a built checkout of that release.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { installStandIn } from '../../packages/plugin-orca/test/stand-in.ts';
import { makeAnonymous } from './anonymous.ts';
import { commands, fitAfresh, laterCommands } from './commands.ts';
import { publicNames } from './public-names.ts';

const STANDARDS = 'c1cnccn1 c1cncnc1 c1ccnnc1 c1cscn1 c1cocn1 Cc1ccncc1 Clc1ccncc1 Fc1ccncc1 CN(C)C C1CCNC1 CCN';

const release = resolve(process.argv[2]);
const work = realpathSync(mkdtempSync(join(tmpdir(), 'ccsflow-release-')));
const project = join(work, 'project');
const orca = installStandIn(join(work, 'orca'));

const write = (name: string, text: string) => writeFileSync(join(project, name), text);
const node = (args: string[], env = {}) => execa(process.execPath, args, { cwd: project, env, reject: false });
const ccsflow = (args: string[], env = {}) => node([join(release, 'dist/cli.js'), ...args, '--json'], env);
const answerTo = async (args: string[]) => JSON.parse((await ccsflow(args)).stdout);

/** A made-up instrument that reads 6% high. */
async function calibrate() {
  const rows = await answerTo(['predict', ...STANDARDS.split(' '), '--adduct', '[M+H]+', '--cache', 'unkept']);
  const lines = rows.map(({ smiles, ccs }) => `${smiles},[M+H]+,${1.06 * ccs}`);
  write('standards.csv', ['smiles,adduct,ccs', ...lines].join('\n'));
  await ccsflow(['fit', 'standards.csv', '--cache', 'unkept', '--credit', 'The values are made up.']);
  await ccsflow([...fitAfresh, '--cache', 'unkept', '--out', 'afresh.json']);
  for (const file of ['calibration.json', 'afresh.json']) {
    write(file, JSON.stringify(JSON.parse(readFileSync(join(project, file), 'utf8'))));
  }
}

async function stopHalfway(signal: NodeJS.Signals) {
  const marker = join(work, signal);
  const driver = ccsflow(['run', 'waiting.yaml'], { HOLD: marker });
  while (!existsSync(marker)) await sleep(50);
  // The record of a running task is written with some delay.
  await sleep(3000);
  driver.kill(signal);
  await driver;
}

cpSync(join(import.meta.dirname, 'fixtures/project'), project, { recursive: true });
const given = readdirSync(project);
for (const copied of ['workflows', 'examples/plugin']) {
  cpSync(join(release, copied), join(project, copied), { recursive: true, filter: (path) => !path.endsWith('.json') });
}
mkdirSync(join(project, 'node_modules'));
symlinkSync(release, join(project, 'node_modules/ccsflow'));
process.env.PATH += `:${join(orca.path, '..')}`;

await calibrate();
const answers = { script: JSON.parse((await node(['script.mjs'])).stdout) };
for (const [name, args] of Object.entries({ ...commands, ...laterCommands })) answers[name] = await answerTo(args);
await stopHalfway('SIGINT');
await stopHalfway('SIGKILL');
const runs = await answerTo(['status', '--all']);
answers.runs = await Promise.all(runs.map(({ run }) => answerTo(['status', run])));
write('answers.json', JSON.stringify(answers));
write('public-names.txt', `${(await publicNames(release, { promisedOnly: true })).join('\n')}\n`);

for (const name of [...given, 'node_modules', 'unkept', 'script-cache']) {
  rmSync(join(project, name), { recursive: true });
}
makeAnonymous(project, { [project]: '/project', [work]: '/opt', [release]: '/opt/ccsflow' });
const { stdout: commit } = await execa('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: release });
cpSync(project, join(import.meta.dirname, 'fixtures', commit), { recursive: true });
rmSync(work, { recursive: true });
