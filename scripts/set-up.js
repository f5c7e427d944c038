// Brings a checkout up to date. The bundlers are loaded late, because it runs before they are installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, fileStamp, root, SetUpError } from './checkout.js';

/** Installs the packages and rebuilds dist/, each only if what it depends on has changed. */
export async function setUp() {
  const lockFile = join(root, 'pnpm-lock.yaml');
  await unlessCurrent(join(root, 'node_modules', '.ccsflow-stamp'), hash([readFileSync(lockFile)]), install);
  await unlessCurrent(join(dist, '.stamp'), hash([lockFile, ...sourceFiles()].map(fileStamp)), rebuild);
}

/** @type {(stampFile: string, stamp: string, update: () => unknown) => Promise<void>} */
async function unlessCurrent(stampFile, stamp, update) {
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  await update();
  writeFileSync(stampFile, stamp);
}

function install() {
  console.error('Installing packages');
  const options = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false'];
  // Standard output is kept for results.
  const { status } = spawnSync(join(root, 'pnpm'), ['install', ...options], { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new SetUpError('The packages could not be installed. That needs npx and the npm registry.');
}

async function rebuild() {
  console.error('Building ccsflow');
  const { bundle } = await import('./bundle.js');
  await bundle().catch((error) => {
    throw error.errors ? new SetUpError('The source does not build; see above.') : error;
  });
  // The types take far longer than the bundle, so they are renewed for each commit, and not for each edit.
  const commit = spawnSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).stdout ?? '';
  await unlessCurrent(join(dist, '.types-stamp'), commit, writeTypes);
}

/** The program runs without its types, so a type error must not stop it. */
async function writeTypes() {
  const { writeDeclarations } = await import('./declarations.js');
  await writeDeclarations().catch((error) => console.error(error.message));
}

function sourceFiles() {
  const packages = readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name));
  return [join(root, 'scripts'), join(root, 'packages/model/data'), ...packages.map((folder) => join(folder, 'src'))]
    .filter((folder) => existsSync(folder))
    .flatMap(filesBelow)
    .concat(packages.map((folder) => join(folder, 'package.json')));
}

/**
 * Every command starts with this, and Node's own recursive listing takes several times as long.
 * @type {(folder: string) => string[]}
 */
function filesBelow(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );
}

/** @param {(string | Buffer)[]} parts */
function hash(parts) {
  return parts.reduce((digest, part) => digest.update(part), createHash('sha256')).digest('hex');
}
