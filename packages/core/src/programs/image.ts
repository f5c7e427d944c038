import { existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { userFolder } from '../config/folders.ts';
import { uniqueSuffix } from '../files/atomic.ts';
import { digestFile, digestText } from '../files/digest.ts';
import { isUri, type Container, type LocatedProgram, type Program } from '../plugin/program.ts';
import { runChild } from '../processes/child.ts';
import { childEnvironment } from '../processes/environment.ts';
import { lastLines } from '../processes/log.ts';
import { withLock } from './lock.ts';
import { MissingProgram } from './missing.ts';
import type { LocateOptions } from './options.ts';
import { askVersion, rememberedAbout } from './version.ts';

export const apptainerProgram: Program = {
  name: 'apptainer',
  executable: 'apptainer',
  conda: ['apptainer=1.4'],
  prefersPath: true,
  version: async (probe) => (await probe(['--version'])).replace('apptainer version', ''),
};

type Locate = (program: Program, options: LocateOptions) => Promise<LocatedProgram>;

/** Finds a program on the PATH of an image, which is a file or a URI. Throws MissingProgram. */
export async function locateInImage(
  program: Program,
  named: string,
  options: LocateOptions,
  locate: Locate,
): Promise<LocatedProgram> {
  const container = await openImage(named, options, locate);
  const { name, executable } = program;
  const search: Program = {
    name: `the path of ${executable}`,
    executable: 'sh',
    version: (probe) => probe(['-c', 'command -v "$0"', executable]),
  };
  const found = await askVersion(search, { path: '/bin/sh', source: 'container', container }, options);
  if ('refusal' in found) throw new MissingProgram(`The image ${named} has no "${executable}" on its PATH.`);
  const candidate = { path: found.version.split('\n')[0]!, source: 'container' as const, container };
  const answer = await askVersion(program, candidate, options);
  if ('version' in answer) return { name, version: answer.version, ...candidate };
  throw new MissingProgram(`${candidate.path} in ${named} does not work as ${name}: ${answer.refusal}`);
}

async function openImage(named: string, options: LocateOptions, locate: Locate): Promise<Container> {
  if (process.platform !== 'linux') throw new MissingProgram(`${named} needs Apptainer, which runs only on Linux.`);
  if (!isUri(named) && !statSync(named, { throwIfNoEntry: false })?.isFile()) {
    throw new MissingProgram(`There is no image file ${named}. "apptainer build" makes one.`);
  }
  const { path, source } = await locate(apptainerProgram, options);
  const apptainer = { path, source };
  const image = isUri(named) ? await pull(named, apptainer, options) : named;
  // Reading gigabytes at every start would take longer than a cached run.
  return { apptainer, image, digest: rememberedAbout(image, () => `sha256:${digestFile(image)}`) };
}

/** Fetches the image once for each user. */
async function pull(uri: string, apptainer: Container['apptainer'], options: LocateOptions): Promise<string> {
  const { announce, signal, fetch = true } = options;
  const image = join(userFolder(), 'images', `${digestText(uri).slice(0, 20)}.sif`);
  if (existsSync(image)) return image;
  if (!fetch) throw new MissingProgram(`${uri} will be fetched when it is first needed.`, 'fetchable');
  const folder = dirname(image);
  mkdirSync(folder, { recursive: true });
  return withLock(`${image}.lock`, { signal }, async () => {
    if (existsSync(image)) return image;
    announce?.(`Fetching ${uri} with Apptainer; this happens once`);
    const partial = `${image}.${uniqueSuffix()}.partial`;
    try {
      const env = childEnvironment(folder, 1, [apptainer]);
      const end = await runChild(apptainer.path, ['pull', '--disable-cache', partial, uri], {
        cwd: folder,
        env,
        signal,
      });
      signal?.throwIfAborted();
      if (end.exitCode !== 0) throw new MissingProgram(`Apptainer could not fetch ${uri}:\n${lastLines(end.stderr)}`);
      renameSync(partial, image);
      return image;
    } finally {
      rmSync(partial, { force: true });
    }
  });
}
