// The file ccsflow.lock. It names builds and their hashes but no server, so it holds behind any mirror.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, Type, type Static } from '@ccsflow/base';
import { writeByRename } from '../files/atomic.ts';
import { checkPorts } from '../schema/validate.ts';
import { MissingProgram } from './missing.ts';

export const lockFileName = 'ccsflow.lock';
const lockVersion = 1;
const platform = `${process.platform}-${process.arch}`;

/** The hash of each package's archive, by `name=version=build`. Any other key could be taken for an option or a URL. */
const Builds = Type.Record(Type.String({ pattern: '^\\w[\\w.-]*=[\\w.!+]+=[\\w.+]+$' }), Type.String(), {
  additionalProperties: false,
  minProperties: 1,
});
export type Builds = Static<typeof Builds>;

const LockFile = Type.Object({
  version: Type.Literal(lockVersion),
  /** By the packages that were asked for, and then by the platform. */
  environments: Type.Record(Type.String(), Type.Record(Type.String(), Builds)),
});
type LockFile = Static<typeof LockFile>;

/** The working folder's, or else the one beside the workflow, so that a study gives the same from anywhere. */
export function findLockFile(workflowFile = ''): string | undefined {
  return [resolve(lockFileName), resolve(dirname(workflowFile), lockFileName)].find(existsSync);
}

/** The builds that a lock file has for these packages. Throws if only for other platforms. */
export function lockedBuilds(file: string, packages: string[]): Builds | undefined {
  const byPlatform = readLockFile(file).environments[labelOf(packages)];
  if (!byPlatform || byPlatform[platform]) return byPlatform?.[platform];
  throw new MissingProgram(
    `${file} has ${labelOf(packages)} only for ${Object.keys(byPlatform).join(' and ')}. ` +
      `"ccsflow lock", in that folder, adds ${platform}.`,
  );
}

/** Adds an environment for this platform, unless it is there. `fetch` gives its folder. Returns its builds. */
export async function lockEnvironment(packages: string[], fetch: () => Promise<string>): Promise<Builds> {
  const label = labelOf(packages);
  const file = resolve(lockFileName);
  const builds = readLockFile(file).environments[label]?.[platform] ?? installedBuilds(await fetch());
  const { environments } = readLockFile(file);
  environments[label] = { ...environments[label], [platform]: builds };
  const lock = { version: lockVersion, environments: Object.fromEntries(Object.entries(environments).sort(byName)) };
  writeByRename(file, `${JSON.stringify(lock, null, 2)}\n`);
  return builds;
}

export function installedBuilds(folder: string): Builds {
  const builds = recordsIn(folder).map((file): [string, string] => {
    const record = JSON.parse(readFileSync(join(folder, 'conda-meta', file), 'utf8')) as Record<string, string>;
    return [`${record.name}=${record.version}=${record.build}`, record.sha256 || record.md5!];
  });
  return Object.fromEntries(builds.sort(byName));
}

/** Goes by the names of conda's records, which are too large to read at every start. */
export function holdsExactly(folder: string, builds: Builds): boolean {
  const wanted = Object.keys(builds).map((build) => `${build.replaceAll('=', '-')}.json`);
  return wanted.sort().join() === recordsIn(folder).sort().join();
}

function recordsIn(folder: string): string[] {
  return readdirSync(join(folder, 'conda-meta')).filter((file) => file.endsWith('.json'));
}

function readLockFile(file: string): LockFile {
  if (!existsSync(file)) return { version: lockVersion, environments: {} };
  const refuse = (cause: string): InputError =>
    new InputError(`${file}: ${cause}. Restore it, or delete it and run "ccsflow lock".`);
  let lock: LockFile;
  try {
    lock = JSON.parse(readFileSync(file, 'utf8').trim()) as LockFile;
  } catch (error) {
    throw refuse((error as Error).message);
  }
  if (lock?.version > lockVersion) throw new InputError(`${file} was written by a newer ccsflow.`);
  const [fault] = checkPorts(LockFile, lock);
  if (fault) throw refuse(fault);
  return lock;
}

function labelOf(packages: string[]): string {
  return packages.toSorted().join(', ');
}

function byName([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}
