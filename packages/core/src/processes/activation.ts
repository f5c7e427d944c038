import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { remembered } from '@ccsflow/base';
import { Fault } from '../errors/fault.ts';
import { lastLines } from './log.ts';

type Variables = Record<string, string>;

/** Activates the environment $0, and prints all variables, each ended by a NUL. */
const script = `
export CONDA_PREFIX=$0 PATH=$0/bin:$PATH
for ccsflow_file in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do [ ! -f "$ccsflow_file" ] || . "$ccsflow_file" >&2; done
for ccsflow_name in $(compgen -e); do printf '%s=%s\\0' "$ccsflow_name" "\${!ccsflow_name}"; done`;

const shellsOwn = ['_', 'PWD', 'OLDPWD', 'SHLVL'];
const longestActivationMs = 60_000;

/**
 * What activating the conda environment of this executable sets, if it lies in one. Some packages, such as NWChem, find
 * their data only through these variables.
 */
export function activationOf(executable: string): Variables {
  return isAbsolute(executable) ? activationIn(dirname(dirname(executable))) : {};
}

/** The scripts run once, so that a short task does not pay for a shell. */
const activationIn = remembered((prefix: string): Variables => {
  const isInactive = existsSync(join(prefix, 'conda-meta')) && process.env.CONDA_PREFIX !== prefix;
  return isInactive ? activate(prefix) : {};
});

function activate(prefix: string): Variables {
  if (!existsSync(join(prefix, 'etc/conda/activate.d'))) {
    return { CONDA_PREFIX: prefix, PATH: [join(prefix, 'bin'), process.env.PATH].join(delimiter) };
  }
  const bash = [join(prefix, 'bin/bash'), '/bin/bash'].find(existsSync) ?? 'bash';
  const end = spawnSync(bash, ['--norc', '-c', script, prefix], { encoding: 'utf8', timeout: longestActivationMs });
  if (end.status !== 0) {
    throw new Fault('set-up', `${prefix} could not be activated: ${end.error?.message ?? lastLines(end.stderr)}`);
  }
  const variables = [...end.stdout.matchAll(/([^=]+)=([^\0]*)\0/g)].map(([, name, value]) => [name!, value!] as const);
  return Object.fromEntries(
    variables.filter(([name, value]) => value !== process.env[name] && !shellsOwn.includes(name)),
  );
}
