import { InputError } from '@ccsflow/core';

/**
 * The variables that send every command to the cluster that the user chose. Only sbatch reads SBATCH_CLUSTERS, so on
 * its own it would put jobs where squeue and scancel do not look.
 */
export function clusterVariables(): NodeJS.ProcessEnv {
  const variable = process.env.SLURM_CLUSTERS ? 'SLURM_CLUSTERS' : 'SBATCH_CLUSTERS';
  const cluster = process.env[variable] || undefined;
  // Job ids and partitions' names are unique only within a cluster.
  if (cluster?.includes(',') || cluster?.toLowerCase() === 'all') {
    throw new InputError(`${variable} is "${cluster}", but a run uses one cluster. Set it to one name, or unset it.`);
  }
  return { SLURM_CLUSTERS: cluster, SBATCH_CLUSTERS: cluster };
}
