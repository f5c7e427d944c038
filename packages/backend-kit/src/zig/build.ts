// Builds with `zig build-exe` and an explicit target. `zig build` would first link a program of its own against the
// system's SDK, which fails on current versions of macOS.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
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

/** The processor that each instruction set's copy of the vector code is compiled for. */
const X86_SETS = { baseline: 'x86_64', avx2: 'x86_64_v3', avx512: 'x86_64_v4-prefer_256_bit' };
const ARM_SETS = { neon: 'baseline' };

/** The modules `vector` and `dispatch`, which every kernel may import. */
const sharedFolder = fileURLToPath(new URL('../../zig', import.meta.url));

export interface KernelSource {
  /** `--version` must print this name, a space and `@import("build").source_hash`. */
  executable: string;
  /** Holds src/, with main.zig, tests.zig, and simd.zig, which is compiled once for each instruction set. */
  folder: string;
  /** Whether the tests reach the vector code as the executable does, rather than by importing it. */
  testsDispatch?: boolean;
}

interface Toolchain {
  target: KernelTarget;
  compiler: string;
  signal?: AbortSignal;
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
  if (!existsSync(join(folder, 'src'))) return undefined;
  const hash = createHash('sha256');
  for (const root of [join(folder, 'src'), sharedFolder]) {
    const files = readdirSync(root, { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((name) => /\.(zig|txt)$/.test(name) && !name.startsWith('tests')).sort()) {
      hash.update(`${file}\0`).update(readFileSync(join(root, file)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** Compiles a kernel for any of the targets, from any of them. `outFile` appears whole or not at all. */
export async function buildKernel(source: KernelSource, options: Toolchain & { outFile: string }): Promise<void> {
  await withCompiler(source, options, 1, async (compile) => {
    const objects = await vectorObjects(compile, options.target);
    // Everything that reads users' input keeps its safety checks. Only the vector code goes without.
    const built = await compile('build-exe', 'main.zig', source.executable, ['-OReleaseSafe', ...objects]);
    await mkdir(dirname(options.outFile), { recursive: true });
    const partial = `${options.outFile}.${process.pid}.partial`;
    await copyFile(built, partial);
    await rename(partial, options.outFile);
  });
}

/** Runs a kernel's tests, and returns what they print. `effort` multiplies their samples. */
export async function testKernel(source: KernelSource, toolchain: Toolchain, effort = 1): Promise<string> {
  return withCompiler(source, toolchain, effort, async (compile) => {
    const objects = source.testsDispatch ? await vectorObjects(compile, toolchain.target) : [];
    const flags = ['--test-no-exec', '-OReleaseSafe', '-mcpu=native', ...objects];
    const { execa } = await import('execa');
    return (await execa(await compile('test', 'tests.zig', 'tests', flags))).stderr;
  });
}

/** Compiles the file `root` of src/, and returns the path of the result. */
type Compile = (command: string, root: string, name: string, flags: string[]) => Promise<string>;

function vectorObjects(compile: Compile, target: KernelTarget): Promise<string[]> {
  return Promise.all(
    Object.entries(target.endsWith('x64') ? X86_SETS : ARM_SETS).map(([set, processor]) =>
      compile('build-obj', 'simd.zig', `${set}.o`, ['-OReleaseFast', '-fPIC', `-mcpu=${processor}`]),
    ),
  );
}

async function withCompiler<Result>(
  source: KernelSource,
  { target, compiler, signal }: Toolchain,
  effort: number,
  use: (compile: Compile) => Promise<Result>,
): Promise<Result> {
  const hash = sourceHash(source);
  if (hash === undefined) throw new Error(`The source of ${source.executable} is not in ${source.folder}.`);
  // Loaded late, because few runs build anything.
  const { execa } = await import('execa');
  // The source folder may be read-only, and Zig's own cache needs locks that a network home folder may lack.
  const work = await mkdtemp(join(tmpdir(), 'ccsflow-kernel-'));
  const modules = {
    build: join(work, 'build.zig'),
    vector: join(sharedFolder, 'vector.zig'),
    dispatch: join(sharedFolder, 'dispatch.zig'),
  };
  const compile: Compile = async (command, root, name, flags) => {
    // Flags apply to the module that follows them, and the others inherit them from the root.
    const args = [
      ...[command, `-femit-bin=${join(work, name)}`, '--cache-dir', work, '--global-cache-dir', work],
      ...['-target', zigTargets[target], '-mcpu=baseline', '-fstrip', ...flags],
      ...Object.keys(modules).flatMap((module) => ['--dep', module]),
      `-Mroot=${join(source.folder, 'src', root)}`,
      ...Object.entries(modules).map(([module, file]) => `-M${module}=${file}`),
    ];
    const built = await execa(compiler, args, { cwd: work, cancelSignal: signal, reject: false });
    signal?.throwIfAborted();
    if (!built.failed) return join(work, name);
    const reason = built.stderr.slice(0, LONGEST_COMPLAINT) || built.shortMessage;
    throw new MissingProgram(`${source.executable} could not be built:\n${reason}`);
  };
  try {
    await writeFile(modules.build, `pub const source_hash = "${hash}";\npub const effort = ${effort};\n`);
    return await use(compile);
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
