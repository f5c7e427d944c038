import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import { runAttempt } from '../attempt/attempt.ts';
import { userFolder } from '../config/folders.ts';
import { isAccident } from '../errors/fault.ts';
import { writeByRename } from '../files/atomic.ts';
import { digestText, hasSettled } from '../files/digest.ts';
import { namesIn } from '../files/listing.ts';
import type { NodeDefinition } from '../plugin/plugin.ts';
import type { LocatedProgram, Program } from '../plugin/program.ts';
import { defaultResources } from '../plugin/resources.ts';
import { MissingProgram } from './missing.ts';

export type Answer = { version: string } | { refusal: string };

type Candidate = Pick<LocatedProgram, 'path' | 'source' | 'container'>;

// A first import from a cold network file system can be this slow.
const probeSeconds = 180;

/** Asks a candidate for its version, unless it has answered before and has not changed since. */
export async function askVersion(
  program: Program,
  candidate: Candidate,
  { signal, refresh }: { signal?: AbortSignal; refresh?: boolean },
): Promise<Answer> {
  const file = join(userFolder(), 'versions', `${fingerprint(program, candidate)}.json`);
  const known = refresh ? undefined : recall(file);
  if (known) return known;

  const node: Pick<NodeDefinition, 'run'> = {
    run: async (_, { exec }) => ({
      version: await program.version(async (args, options) => {
        const { stdout, stderr } = await exec(program, args, options);
        return stdout + stderr;
      }),
    }),
  };
  const attempt = await runAttempt({
    node,
    inputs: {},
    resources: { ...defaultResources, time: probeSeconds },
    programs: { [program.name]: { name: program.name, version: '', ...candidate } },
    signal,
  });
  // Passing the candidate over would let another version of the program do the work. But one that crashes was
  // built for another processor or other libraries, and would never do it.
  if ('cause' in attempt && isAccident(attempt.cause) && attempt.cause !== 'crashed') {
    const cause = `${candidate.path} could not be asked for its version: ${attempt.error}`;
    throw new MissingProgram(candidate.container && attempt.cause === 'set-up' ? attempt.error : cause);
  }
  const version = 'outputs' in attempt ? String(attempt.outputs.version ?? '').trim() : '';
  const answer = version ? { version } : { refusal: 'error' in attempt ? attempt.error : 'it gave no version' };
  // A Python without the wanted package would otherwise be asked again at every start.
  const lastingRefusal = candidate.source === 'path' && 'cause' in attempt && attempt.cause === 'exit';
  if (version || lastingRefusal) remember(file, answer);
  return answer;
}

/** Works something out about a file, unless that has been done before and the file has not changed since. */
export function rememberedAbout(path: string, workOut: () => string): string {
  const { ino, size, mtimeMs, ctimeMs } = statSync(path);
  const file = join(
    userFolder(),
    'versions',
    `${digestText(JSON.stringify([path, ino, size, mtimeMs, ctimeMs]))}.json`,
  );
  const known = recall(file);
  if (known && 'version' in known) return known.version;
  const version = workOut();
  if (hasSettled(ctimeMs)) remember(file, { version });
  return version;
}

function fingerprint({ name, version }: Program, { path, source, container }: Candidate): string {
  const parts = [name, String(version), path, container?.digest ?? stamp(path)];
  if (source === 'path' || source === 'setting') {
    // An interpreter stays the same file when the package that matters is upgraded.
    const prefixes = [dirname(dirname(path)), join(homedir(), '.local'), '/usr/local'];
    const { PYTHONPATH = '', LD_LIBRARY_PATH = '', PYENV_VERSION = '' } = process.env;
    parts.push(PYTHONPATH, LD_LIBRARY_PATH, PYENV_VERSION);
    parts.push(...[...prefixes.flatMap(packageFolders), ...PYTHONPATH.split(':')].map(stamp));
  }
  return digestText(JSON.stringify(parts)).slice(0, 32);
}

function packageFolders(prefix: string): string[] {
  const lib = join(prefix, 'lib');
  const pythons = namesIn(lib).filter((name) => name.startsWith('python'));
  const sites = pythons.flatMap((name) => [join(lib, name, 'site-packages'), join(lib, name, 'dist-packages')]);
  return [join(prefix, 'conda-meta'), ...sites];
}

function stamp(path: string): string {
  const stats = unlessThrown(() => statSync(path, { throwIfNoEntry: false }));
  return stats ? `${stats.size} ${stats.mtimeMs}` : '';
}

function recall(file: string): Answer | undefined {
  const stored = unlessThrown(() => JSON.parse(readFileSync(file, 'utf8')) as { format?: number; answer?: Answer });
  return stored?.format === 1 ? stored.answer : undefined;
}

function remember(file: string, answer: Answer): void {
  // A home folder that cannot be written to costs only time.
  unlessThrown(() => writeByRename(file, JSON.stringify({ format: 1, answer })));
}
