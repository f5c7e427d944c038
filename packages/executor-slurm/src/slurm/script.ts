import { join } from 'node:path';
import { shellQuote } from '@ccsflow/core';
import type { Spool } from '../spool/spool.ts';

/** What to ask of Slurm. Tasks with equal requests share jobs, if packed, or else arrays. */
export interface JobRequest {
  packed: boolean;
  cores: number;
  /** Megabytes. Absent if the settings say not to ask, or if the nodes do not say what they have. */
  memory?: number;
  minutes: number;
  options: string[];
  setup: string[];
}

/** The batch script. The user's set-up lines are the only text in it that is not fixed or quoted. */
export function jobScript({ setup }: JobRequest, spool: Spool, worker: string[]): string {
  return `#!/bin/bash
ccsflow_job=\${SLURM_ARRAY_JOB_ID:-$SLURM_JOB_ID}\${SLURM_ARRAY_TASK_ID:+_$SLURM_ARRAY_TASK_ID}
ccsflow_spool=${shellQuote(spool.folder)}
# The last line of the job's events tells the driver that it has seen them all.
trap 'printf "\\n{\\"exit\\":%d}\\n" $? >> "$ccsflow_spool/$ccsflow_job.events"' EXIT
# When the job is cancelled, let the worker finish writing first.
trap : TERM
export TMPDIR=\${SLURM_TMPDIR:-$TMPDIR}
[ -d "$TMPDIR" ] || TMPDIR=/tmp
# Open MPI, which ORCA starts, counts the job's one Slurm task as one slot, and would pin all runs to the same cores.
export OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
export OMPI_MCA_hwloc_base_binding_policy=none PRTE_MCA_hwloc_default_binding_policy=none
set -e
${setup.join('\n')}
${worker.map(shellQuote).join(' ')} "$ccsflow_spool" "$ccsflow_job"
`;
}

/** The user's own options come last, so that they win. */
export function sbatchOptions({ cores, memory, minutes, options }: JobRequest, spool: Spool, count: number): string[] {
  const ownMemory = memory !== undefined && !options.some((option) => /^--mem(=|-per-)/.test(option));
  return [
    `--job-name=${spool.jobName}`,
    `--output=${join(spool.folder.replaceAll('%', '%%'), count > 1 ? '%A_%a.log' : '%j.log')}`,
    // The driver retries the unfinished tasks alone.
    '--no-requeue',
    '--export=ALL',
    '--nodes=1',
    '--ntasks=1',
    `--cpus-per-task=${cores}`,
    `--time=${minutes}`,
    ...(ownMemory ? [`--mem=${memory}M`] : []),
    ...options,
  ];
}
