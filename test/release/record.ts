// Records the fixtures of a release: `npx tsx test/release/record.ts CHECKOUT`, with a built checkout of that release.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir, hostname, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { installStandIn } from '../../packages/plugin-orca/test/stand-in.ts';
import { commands } from './commands.ts';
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
  write('calibration.json', JSON.stringify(JSON.parse(readFileSync(join(project, 'calibration.json'), 'utf8'))));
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

/** Takes this machine's paths and name out of a file. A cache entry then needs its checksum again. */
function makeAnonymous(file: string) {
  const text = readFileSync(file, 'utf8')
    .replaceAll(project, '/project')
    .replaceAll(work, '/opt')
    .replaceAll(release, '/opt/ccsflow')
    .replaceAll(`${homedir()}/`, '/home/user/')
    .replaceAll(`"host":"${hostname()}"`, '"host":"workstation"')
    .replace(/^(System: uname_result| *hostname +:).*\n/gm, '');
  const [, opening, body] = /^(\{"format":\d+,"checksum":")\w+","task":(.*)\}\n$/s.exec(text) ?? [];
  const checksum = body && createHash('sha256').update(body).digest('hex');
  writeFileSync(file, body ? `${opening}${checksum}","task":${body}}\n` : text);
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
for (const [name, args] of Object.entries(commands)) answers[name] = await answerTo(args);
await stopHalfway('SIGINT');
await stopHalfway('SIGKILL');
const runs = await answerTo(['status', '--all']);
answers.runs = await Promise.all(runs.map(({ run }) => answerTo(['status', run])));
write('answers.json', JSON.stringify(answers));
write('public-names.txt', `${(await publicNames(release)).join('\n')}\n`);

for (const name of [...given, 'node_modules', 'unkept', 'script-cache', 'standards.csv']) {
  rmSync(join(project, name), { recursive: true });
}
for (const entry of readdirSync(project, { recursive: true, withFileTypes: true })) {
  if (entry.isFile()) makeAnonymous(join(entry.parentPath, entry.name));
}
const { version } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
cpSync(project, join(import.meta.dirname, 'fixtures', version), { recursive: true });
rmSync(work, { recursive: true });
