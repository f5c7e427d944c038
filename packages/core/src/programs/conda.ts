import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { userFolder } from '../config/folders.ts';
import { digestText } from '../files/digest.ts';
import { runChild } from '../processes/child.ts';
import { lastLines } from '../processes/log.ts';
import { executablesOnPath, isExecutable } from '../processes/path.ts';
import { withLock } from './lock.ts';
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

/** Programs that list the same packages share it. The platform counts, because machines may share a home folder. */
export function environmentFolder(packages: string[]): string {
  const sorted = packages.toSorted();
  const digest = digestText(JSON.stringify([sorted, process.platform, process.arch]));
  const names = sorted.slice(0, 2).map((spec) => /^\w*/.exec(spec)?.[0]);
  return join(userFolder(), 'environments', [...names, digest.slice(0, 10)].join('-'));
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
export async function createEnvironment(packages: string[], options: CreateOptions): Promise<void> {
  const { client, executable, announce, signal } = options;
  const folder = environmentFolder(packages);
  const parent = dirname(folder);
  const listed = packages.join(' ');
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
      const end = await runChild(client, [...args, ...packages], { cwd: parent, env: process.env, signal });
      signal?.throwIfAborted();
      if (end.exitCode !== 0) {
        const said = lastLines(end.stderr, 25) || lastLines(end.stdout, 25);
        throw new MissingProgram(`${basename(client)} could not fetch ${listed} from conda-forge:\n${said}`);
      }
      if (!isExecutable(join(folder, 'bin', executable))) {
        throw new MissingProgram(`The conda-forge packages ${listed} hold no program named "${executable}".`);
      }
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

async function remove(folder: string): Promise<void> {
  await rm(join(folder, readyFile), { force: true });
  await rm(folder, { recursive: true, force: true, maxRetries: 5 });
}
