import { mkdir } from 'node:fs/promises';
import { isAbsolute, join, resolve } from 'node:path';
import { userFolder } from '../config/folders.ts';
import { loadConfig } from '../config/load.ts';
import type { Config, ProgramSetting } from '../config/schema.ts';
import type { LocatedProgram, Program } from '../plugin/program.ts';
import { candidatesOnPath, isExecutable } from '../processes/path.ts';
import {
  createEnvironment,
  environmentFolder,
  findCondaClient,
  howToGetConda,
  isReady,
  type Environment,
} from './conda.ts';
import { locateInImage } from './image.ts';
import { withLock } from './lock.ts';
import { findLockFile, lockedBuilds, lockFileName } from './locked-packages.ts';
import { MissingProgram } from './missing.ts';
import type { LocateOptions } from './options.ts';
import { askVersion } from './version.ts';

/** Takes a program from its image, the user's setting, the lock file, PATH, or `provide` or conda-forge. Throws MissingProgram. */
export async function locateProgram(program: Program, options: LocateOptions = {}): Promise<LocatedProgram> {
  const { name, executable } = program;
  const config = options.config ?? (await loadConfig());
  const setting = settingFor(name, config);
  const image = program.container ?? setting.container;
  if (image !== undefined) return locateInImage(program, image, { ...options, config }, locateProgram);
  const isSet = setting.path !== undefined || setting.version !== undefined;
  const packages = program.conda ?? [];
  const lockFile = program.prefersPath ? undefined : findLockFile(options.workflowFile);
  const builds = lockFile === undefined ? undefined : lockedBuilds(lockFile, packages);
  if (builds && isSet) options.announce?.(`Your setting for ${name} is used in place of what ${lockFileName} has.`);
  if (setting.version !== undefined && (setting.path !== undefined || !program.provide)) {
    return { name, path: setting.path ?? executable, version: setting.version, source: 'declared' };
  }
  if (setting.path !== undefined) return fromSetting(program, setting.path, setting.origin, options);
  if (program.provide) return confirm(program, await provide(program, { ...options, config }), 'provided', options);

  const passedOver = [];
  for (const path of builds ? [] : await candidatesOnPath(program, executable)) {
    const answer = await askVersion(program, { path, source: 'path' }, options);
    if ('version' in answer) return { name, path, version: answer.version, source: 'path' };
    passedOver.push(`Passed over ${path}: ${answer.refusal.split('\n').at(-1)}`);
  }
  const folder = await fetchEnvironment(program, { packages, builds }, passedOver, options);
  if (lockFile && !builds) {
    options.announce?.(`${packages.join(' ')} is not in ${lockFileName}. "ccsflow lock WORKFLOW" adds it.`);
  }
  return confirm(program, join(folder, 'bin', executable), 'conda', options);
}

function variableFor(name: string): string {
  return `CCSFLOW_PROGRAM_${name.toUpperCase().replace(/[^A-Z0-9]/g, '_')}`;
}

function settingFor(name: string, { programs, file }: Config): ProgramSetting & { origin: string } {
  const path = process.env[variableFor(name)];
  if (path) return { path: path.includes('/') ? resolve(path) : path, origin: variableFor(name) };
  return { ...programs[name], origin: `programs.${name}.path in ${file}` };
}

/** A setting that does not work is an error: quietly using another copy would give other numbers. */
async function fromSetting(
  program: Program,
  named: string,
  origin: string,
  options: LocateOptions,
): Promise<LocatedProgram> {
  const [path] = isAbsolute(named) ? [named] : await candidatesOnPath(program, named);
  const refuse = (reason: string): MissingProgram => new MissingProgram(`${origin} names ${named}, which ${reason}.`);
  if (path === undefined) throw refuse('is not on PATH');
  if (!isExecutable(path)) throw refuse('is not an executable file');
  if ((await program.recognise?.(path)) === false)
    throw refuse(`is another program than the ${program.name} needed here`);
  return confirm(program, path, 'setting', options);
}

async function confirm(
  program: Program,
  path: string,
  source: LocatedProgram['source'],
  options: LocateOptions,
): Promise<LocatedProgram> {
  const answer = await askVersion(program, { path, source }, options);
  if ('version' in answer) return { name: program.name, path, version: answer.version, source };
  const remedy = source === 'conda' ? `\nRemove ${resolve(path, '../..')} to have it fetched again.` : '';
  throw new MissingProgram(`${path} does not work as ${program.name}: ${answer.refusal}${remedy}`);
}

async function provide(program: Program, options: LocateOptions): Promise<string> {
  const { announce = () => {}, signal = new AbortController().signal, fetch = true } = options;
  const folder = join(userFolder(), 'programs', encodeURIComponent(program.name));
  const locate = async (needed: Program): Promise<string> => {
    if (fetch) return (await locateProgram(needed, options)).path;
    await locateProgram(needed, options).catch((error: unknown) => {
      if (!(error instanceof MissingProgram && error.reason === 'fetchable')) throw error;
    });
    throw new MissingProgram(`${program.name} will be built when it is first needed.`, 'fetchable');
  };
  const onWait = (): void => announce(`Waiting for ${program.name}, which is being set up`);
  await makeUserFolder(folder);
  return withLock(`${folder}.lock`, { signal, onWait }, () =>
    program.provide!({ folder, locate, announce: fetch ? announce : () => {}, signal }),
  );
}

/** Gives its folder. `passedOver` says what was wrong with each copy on PATH. */
export async function fetchEnvironment(
  program: Program,
  environment: Environment,
  passedOver: string[],
  options: LocateOptions,
): Promise<string> {
  const { name, executable, howToGet } = program;
  const { announce = () => {}, signal, fetch = true } = options;
  const missing = (advice: string | undefined): MissingProgram => {
    const elsewhere = `If you have it, set ${variableFor(name)} to the path of "${executable}", or put that on PATH.`;
    return new MissingProgram(
      [`${name} was not found.`, ...passedOver, advice, elsewhere].filter(Boolean).join('\n'),
      'absent',
    );
  };
  if (environment.packages.length === 0) throw missing(howToGet);

  const folder = environmentFolder(environment);
  if (!isReady(folder, executable)) {
    const client = findCondaClient();
    if (!client) throw missing(`ccsflow can fetch it, but needs micromamba, mamba or conda for that. ${howToGetConda}`);
    if (!fetch) {
      throw new MissingProgram(`${name} will be fetched from conda-forge when it is first needed.`, 'fetchable');
    }
    await makeUserFolder(userFolder());
    await createEnvironment(environment, { client, executable, announce, signal });
  }
  return folder;
}

async function makeUserFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new MissingProgram(`Cannot make ${folder} (${code}). Set CCSFLOW_HOME to a folder that you can write to.`);
  });
}
