import { realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/**
 * Left to itself, Open MPI refuses more processes than there are physical cores, and binds those of every task to the
 * same first cores. Version 4 reads the OMPI names, and version 5 the PRTE ones.
 */
const OPEN_MPI = {
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  OMPI_MCA_hwloc_base_binding_policy: 'none',
  PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe',
  PRTE_MCA_hwloc_default_binding_policy: 'none',
};

/** ORCA starts its own MPI processes, each of which must keep to one thread. */
const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

export function orcaEnvironment(path: string): Record<string, string> {
  const folder = dirname(realpathSync(path));
  const before = (variable: string, ...folders: string[]): Record<string, string> => ({
    [variable]: [...folders, process.env[variable]].filter(Boolean).join(delimiter),
  });
  const notSetByUser = Object.entries(OPEN_MPI).filter(([variable]) => process.env[variable] === undefined);
  return {
    ...ONE_THREAD,
    ...Object.fromEntries(notSetByUser),
    ...before('PATH', folder),
    // ORCA 5 keeps its libraries beside it, and ORCA 6 in lib/.
    ...before(process.platform === 'darwin' ? 'DYLD_LIBRARY_PATH' : 'LD_LIBRARY_PATH', folder, join(folder, 'lib')),
  };
}
