import { open, readdir, realpath } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Program } from '@ccsflow/backend-kit';
import { orcaEnvironment } from './environment.ts';

const MODULE = /^orca_(scf|leanscf|startup|gtoint|2mkl)(\.exe)?$/;
const NAMESAKE =
  /screen.?reader|atspi|gi\.repository|GI_TYPELIB|(from|import) orca\b|\/usr\/bin\/orca\b|plotly|orca_app/i;

export const orca: Program = {
  name: 'orca',
  executable: 'orca',
  howToGet:
    'ORCA is licensed and cannot be fetched. Get it from faccts.de and put its folder on PATH, or use PySCF, ' +
    'whose nodes have the same ports.',
  recognise: isOrca,
  environment: orcaEnvironment,
  async version(probe) {
    // ORCA has no flag for this: it prints its banner, then fails to open the "input file".
    const version = /Program Version (\S+)/.exec(await probe(['--version'], { allowFailure: true }))?.[1];
    if (version === undefined) throw new Error('it does not print an ORCA version');
    return version;
  },
};

/**
 * Linux desktops have a screen reader called orca, which starts when asked for its version. So a candidate must show
 * that it is ORCA: by the modules that lie beside it, or by being a script that wraps it.
 */
async function isOrca(path: string): Promise<boolean> {
  const file = await realpath(path);
  const head = await readHead(file);
  const isScript = head.startsWith('#!');
  if (isScript && NAMESAKE.test(head)) return false;
  const neighbours = await readdir(dirname(file)).catch(() => []);
  return neighbours.some((name) => MODULE.test(name)) || (isScript && /ORCA|orca[^\s/]*\/(bin\/)?orca\b/.test(head));
}

async function readHead(file: string): Promise<string> {
  const handle = await open(file).catch(() => undefined);
  if (handle === undefined) return '';
  try {
    const { buffer, bytesRead } = await handle.read({ buffer: Buffer.alloc(65_536) });
    return buffer.toString('latin1', 0, bytesRead);
  } finally {
    await handle.close();
  }
}
