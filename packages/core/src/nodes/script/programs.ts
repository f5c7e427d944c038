import type { Program } from '../../plugin/program.ts';

export const python: Program = {
  name: 'python',
  executable: 'python3',
  conda: ['python=3.12'],
  prefersPath: true,
  version: async (probe) => (await probe(['--version'])).replace('Python', ''),
};

export const bash: Program = {
  name: 'bash',
  executable: 'bash',
  conda: ['bash=5'],
  prefersPath: true,
  version: (probe) => probe(['-c', 'echo "${BASH_VERSINFO[0]}.${BASH_VERSINFO[1]}"']),
};

/** The Bash of a conda environment that has these packages. Its version lists what they resolved to. */
export function condaEnvironment(packages: string[], needsPython: boolean): Program {
  const names = packages.map(packageName);
  const reported = [...new Set([...names, ...(needsPython ? ['python'] : [])])];
  const implied = [...reported, 'bash'].filter((name) => !names.includes(name));
  return {
    name: `conda:${[...packages, ...implied].join(',')}`,
    executable: 'bash',
    conda: [...packages, ...implied],
    // One on PATH would not have the packages.
    recognise: async () => false,
    async version(probe) {
      const listing = await probe(['-c', 'cd "${BASH%/bin/*}/conda-meta" && printf "%s\\n" *.json']);
      const installed = [...listing.matchAll(/^(.+)-([^-\n]+)-[^-\n]+\.json$/gm)];
      const versions = installed.filter(([, name]) => reported.includes(name!));
      return versions.map(([, name, version]) => `${name} ${version}`).join(', ');
    },
  };
}

function packageName(specification: string): string {
  return /^[\w.-]*/.exec(specification)![0].toLowerCase();
}
