import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { userFolder } from '../config/folders.ts';
import { digestText } from '../files/digest.ts';
import { runChild } from '../processes/child.ts';
import { lastLines } from '../processes/log.ts';
import { executablesOnPath, isExecutable } from '../processes/path.ts';
import { withLock } from './lock.ts';
import { holdsExactly, installedBuilds, lockFileName, type Builds } from './locked-packages.ts';
import { MissingProgram } from './missing.ts';

export const howToGetConda =
  'Install micromamba (https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html) or ' +
  'Miniforge (https://conda-forge.org/download/); neither needs administrator rights.';

/** Written last. An environment cannot be moved, so it cannot be made elsewhere and renamed into place. */
const readyFile = 'ccsflow-ready.json';

/** The quickest client there is. Shells often have them only as functions, which set these variables. */
export function findCondaClient(): string | undefined {
  const { MAMBA_EXE, CONDA_EXE } = process.env;
  return [...executablesOnPath('micromamba'), MAMBA_EXE, ...['mamba', 'conda'].flatMap(executablesOnPath), CONDA_EXE]
    .filter((path) => path !== undefined)
    .find(isExecutable);
}

export interface Environment {
  /** As a program or a script asks for them. */
  packages: string[];
  /** All that it must hold, if it is locked. */
  builds?: Builds;
}

/** Programs that list the same packages share it. The platform counts, because machines may share a home folder. */
export function environmentFolder({ packages, builds }: Environment): string {
  const sorted = packages.toSorted();
  const names = sorted.slice(0, 2).map((spec) => /^\w*/.exec(spec)?.[0]);
  const folderFor = (content: unknown): string => {
    const digest = digestText(JSON.stringify([content, process.platform, process.arch]));
    return join(userFolder(), 'environments', [...names, digest.slice(0, 10)].join('-'));
  };
  const unlocked = folderFor(sorted);
  // Whoever made the lock file has the environment already.
  return !builds || (existsSync(join(unlocked, readyFile)) && holdsExactly(unlocked, builds))
    ? unlocked
    : folderFor(builds);
}

export function isReady(folder: string, executable: string): boolean {
  return existsSync(join(folder, readyFile)) && isExecutable(join(folder, 'bin', executable));
}

interface CreateOptions {
  client: string;
  executable: string;
  announce(message: string): void;
  signal?: AbortSignal;
}

/** Makes the environment, unless another process does so first. */
export async function createEnvironment(environment: Environment, options: CreateOptions): Promise<void> {
  const { client, executable, announce, signal } = options;
  const { packages, builds } = environment;
  const folder = environmentFolder(environment);
  const parent = dirname(folder);
  const listed = packages.join(' ') + (builds ? ` as ${lockFileName} has it` : '');
  const specifications = builds ? Object.keys(builds) : packages;
  const onWait = (): void => announce(`Waiting for another download to end before fetching ${listed}`);
  await mkdir(parent, { recursive: true });
  // One lock for all environments, because they share the client's package cache.
  await withLock(join(parent, '.lock'), { signal, onWait }, async () => {
    if (isReady(folder, executable)) return;
    announce(`Fetching ${listed} from conda-forge with ${basename(client)}; this happens once`);
    await remove(folder);
    // Not --quiet, which also silences the solver's reasons.
    const args = ['create', '--yes', '--prefix', folder, '--override-channels', '--channel', 'conda-forge'];
    const start = Date.now();
    const reminder = setInterval(
      () => announce(`Still fetching ${listed} (${Math.round((Date.now() - start) / 1000)} s)`),
      30_000,
    );
    try {
      const end = await runChild(client, [...args, ...specifications], { cwd: parent, env: process.env, signal });
      signal?.throwIfAborted();
      if (end.exitCode !== 0) {
        const said = lastLines(end.stderr, 25) || lastLines(end.stdout, 25);
        throw new MissingProgram(`${basename(client)} could not fetch ${listed} from conda-forge:\n${said}`);
      }
      if (!isExecutable(join(folder, 'bin', executable))) {
        throw new MissingProgram(`The conda-forge packages ${listed} hold no program named "${executable}".`);
      }
      if (builds) checkBuilds(folder, builds);
      await writeFile(join(folder, readyFile), JSON.stringify({ version: 1, packages }));
    } catch (error) {
      // After an interruption there is no time for this; the next try does it.
      if (!signal?.aborted) await remove(folder);
      throw error;
    } finally {
      clearInterval(reminder);
    }
  });
}

function checkBuilds(folder: string, locked: Builds): void {
  const installed = installedBuilds(folder);
  const others = Object.keys({ ...locked, ...installed }).filter((build) => installed[build] !== locked[build]);
  if (others.length === 0) return;
  throw new MissingProgram(`What was fetched is not what ${lockFileName} has. They differ in ${others.join(', ')}.`);
}

async function remove(folder: string): Promise<void> {
  await rm(join(folder, readyFile), { force: true });
  await rm(folder, { recursive: true, force: true, maxRetries: 5 });
}
