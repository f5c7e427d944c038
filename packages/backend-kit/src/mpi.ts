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

const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

/** For a program whose cores are MPI processes, each of which must keep to one thread. */
export function mpiEnvironment(): Record<string, string> {
  const notSetByUser = Object.entries(OPEN_MPI).filter(([variable]) => process.env[variable] === undefined);
  return { ...ONE_THREAD, ...Object.fromEntries(notSetByUser) };
}
