import { realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { mpiEnvironment } from '@ccsflow/backend-kit';

export function orcaEnvironment(path: string): Record<string, string> {
  const folder = dirname(realpathSync(path));
  const before = (variable: string, ...folders: string[]): Record<string, string> => ({
    [variable]: [...folders, process.env[variable]].filter(Boolean).join(delimiter),
  });
  return {
    ...mpiEnvironment(),
    ...before('PATH', folder),
    // ORCA 5 keeps its libraries beside it, and ORCA 6 in lib/.
    ...before(process.platform === 'darwin' ? 'DYLD_LIBRARY_PATH' : 'LD_LIBRARY_PATH', folder, join(folder, 'lib')),
  };
}
