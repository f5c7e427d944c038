import {
  executablesOnPath,
  findCondaClient,
  InputError,
  locateProgram,
  MissingProgram,
  userFolder,
  type LocatedProgram,
} from '@ccsflow/core';
import { readConfig } from '@ccsflow/host/executors';
import { ccsflowVersion } from '@ccsflow/host/installation';
import { defineCommand, exitStatus, printJson } from '../command.ts';
import { knownPrograms } from '../engine/known-programs.ts';
import { announcer } from '../output/tell.ts';

type Finding = { name: string; nodes: string[] } & (
  ({ status: 'found' } & LocatedProgram) | { status: MissingProgram['reason']; message: string }
);

export const command = defineCommand('doctor', [
  'doctor',
  'doctor --fetch',
  'doctor --fetch xtb crest',
  'doctor mine.yaml',
])
  .argument(
    '[sources...]',
    'workflows or plugins whose programs to look for too (default: the workflows in this folder)',
  )
  .option('--fetch [names...]', 'fetch or build these programs now, or all that can be')
  .action(async (own, { fetch: asked, json, quiet }) => {
    const config = await readConfig();
    const { programs, unread } = await knownPrograms(own);
    const named = Array.isArray(asked) ? asked : [];
    const unknown = named.find((name) => !programs.has(name));
    if (unknown !== undefined) {
      throw new InputError(`--fetch: expected one of ${[...programs.keys()].join(', ')}, got "${unknown}"`);
    }

    const announce = announcer({ quiet });
    const findings: Finding[] = [];
    for (const [name, { program, nodes }] of programs) {
      const fetch = asked === true || named.includes(name);
      try {
        const located = await locateProgram(program, { config, announce, fetch, refresh: true });
        findings.push({ ...located, status: 'found', nodes });
      } catch (error) {
        if (!(error instanceof MissingProgram)) throw error;
        findings.push({ name, status: error.reason, message: error.message, nodes });
      }
      const { status } = findings.at(-1)!;
      const promised = named.includes(name) || (fetch && (program.conda || program.provide));
      if (status === 'broken' || (promised && status !== 'found')) process.exitCode = exitStatus.someFailed;
    }

    const setUp = {
      ccsflow: ccsflowVersion(),
      node: process.versions.node,
      config: config.file ?? null,
      home: userFolder(),
      conda: findCondaClient() ?? null,
      sbatch: executablesOnPath('sbatch')[0] ?? null,
    };
    const otherSettings = Object.keys(config.programs).filter((name) => !programs.has(name));
    if (json) return printJson({ ...setUp, programs: findings, otherSettings, unread });
    const lines = [
      ...Object.entries(setUp).map(([label, value]) => row(label, value ?? 'none')),
      '',
      ...findings.map((finding) => row(finding.name, describe(finding))),
      ...otherSettings.map((name) => row(name, 'is in the configuration, but no node seen here uses such a program')),
      ...unread.map((file) => row(file, 'was left out, because "ccsflow check" finds mistakes in it')),
    ];
    process.stdout.write(`${lines.join('\n')}\n`);
  });

const sources: Record<LocatedProgram['source'], string> = {
  setting: 'your setting',
  declared: 'declared in the configuration, not checked',
  path: 'on PATH',
  provided: 'supplied by ccsflow',
  conda: 'from conda-forge',
  container: 'in an image',
};

function describe(finding: Finding): string {
  if (finding.status === 'found') return `${finding.version}  ${finding.path} (${sources[finding.source]})`;
  if (finding.status === 'fetchable') return finding.message;
  return `${finding.message}\nNeeded only by ${finding.nodes.join(', ')}.`;
}

function row(label: string, text: string): string {
  const width = 14;
  return `${label.padEnd(width - 1)} ${text.replaceAll('\n', `\n${' '.repeat(width)}`)}`;
}
