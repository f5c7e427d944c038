import { InputError, lockFileName, lockProgram, type Program } from '@ccsflow/core';
import { openWorkflow } from '@ccsflow/host/workflow';
import { defineCommand, printJson } from '../command.ts';
import { workflowsHere } from '../engine/known-programs.ts';
import { announcer } from '../output/tell.ts';

export const command = defineCommand('lock', ['lock', 'lock study.yaml', 'lock fast crest'])
  .description(
    `Records in ${lockFileName} the exact packages of every environment that the workflows use, and fetches any ` +
      'that is not there yet. A run in this folder then uses those packages. What is locked already stays as it is.',
  )
  .argument('[workflows...]', 'workflow files, or names of shipped workflows (default: the workflows in this folder)')
  .action(async (named, { json, quiet }) => {
    const sources = named.length > 0 ? named : workflowsHere();
    if (sources.length === 0) throw new InputError('There is no workflow in this folder. Name one, such as fast.');
    const programs = new Map<string, Program>();
    for (const source of sources) {
      for (const { action } of (await openWorkflow(source)).steps) {
        const used = action.kind === 'task' ? (action.definition.programs ?? []) : [];
        for (const program of used) programs.set(`${program.name} ${program.conda} ${program.container}`, program);
      }
    }
    const announce = announcer({ quiet });
    const findings = [];
    for (const program of programs.values())
      findings.push({ name: program.name, ...(await lockProgram(program, { announce })) });
    if (json) return printJson({ file: lockFileName, programs: findings });
    const lines = findings.map(
      (found) => `${found.name}: ${'packages' in found ? `${found.packages} packages` : found.reason}`,
    );
    const isWritten = findings.some((found) => 'packages' in found);
    process.stdout.write(
      `${[...new Set(lines), isWritten ? `Wrote ${lockFileName}` : 'There is nothing to lock.'].join('\n')}\n`,
    );
  });
