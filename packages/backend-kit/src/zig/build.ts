import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { MissingProgram, type Program } from '@ccsflow/core';

const ZIG_VERSION = '0.15.2';

const LONGEST_COMPLAINT = 2000;

const zigTargets = {
  'linux-x64': 'x86_64-linux-none',
  'linux-arm64': 'aarch64-linux-none',
  'darwin-x64': 'x86_64-macos.11.0',
  'darwin-arm64': 'aarch64-macos.11.0',
};

/** Node's `platform-arch`. */
export type KernelTarget = keyof typeof zigTargets;
export const kernelTargets = Object.keys(zigTargets) as KernelTarget[];

export interface KernelSource {
  /** The file that `zig build` installs. `--version` must print this name, a space and the option `-Dsource-hash`. */
  executable: string;
  /** Holds build.zig and src/. */
  folder: string;
}

export const zig: Program = {
  name: 'zig',
  executable: 'zig',
  conda: [`zig=${ZIG_VERSION}`],
  async version(probe) {
    const version = (await probe(['version'])).trim();
    // The language changes with every minor release.
    if (!version.startsWith('0.15.')) throw new Error(`kernels need Zig ${ZIG_VERSION}, and this is ${version}`);
    return version;
  },
};

/** Identifies a kernel's source, without its tests. Undefined in a package that ships only the executable. */
export function sourceHash({ folder }: KernelSource): string | undefined {
  if (!existsSync(join(folder, 'build.zig'))) return undefined;
  const sources = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(zig|txt)$/.test(file) && !file.startsWith('tests'))
    .map((file) => join('src', file));
  const hash = createHash('sha256');
  for (const file of ['build.zig', ...sources.sort()]) {
    hash.update(`${file}\0`).update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Compiles a kernel for any of the targets, from any of them. `outFile` appears whole or not at all. */
export async function buildKernel(
  source: KernelSource,
  options: { target: KernelTarget; outFile: string; compiler: string; signal?: AbortSignal },
): Promise<void> {
  const { target, outFile, compiler, signal } = options;
  const hash = sourceHash(source);
  if (hash === undefined) throw new Error(`The source of ${source.executable} is not in ${source.folder}.`);
  // Loaded late, because few runs build anything.
  const { execa } = await import('execa');
  // The source folder may be read-only, and Zig's own cache needs locks that a network home folder may lack.
  const work = await mkdtemp(join(tmpdir(), 'ccsflow-kernel-'));
  try {
    const folders = ['--prefix', work, '--cache-dir', join(work, 'local'), '--global-cache-dir', join(work, 'global')];
    const args = ['build', `-Dtarget=${zigTargets[target]}`, `-Dsource-hash=${hash}`, ...folders];
    const built = await execa(compiler, args, { cwd: source.folder, cancelSignal: signal, reject: false });
    signal?.throwIfAborted();
    if (built.failed) {
      const reason = built.stderr.slice(0, LONGEST_COMPLAINT) || built.shortMessage;
      throw new MissingProgram(`${source.executable} could not be built:\n${reason}`);
    }
    await mkdir(dirname(outFile), { recursive: true });
    const partial = `${outFile}.${process.pid}.partial`;
    await copyFile(join(work, 'bin', source.executable), partial);
    await rename(partial, outFile);
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
