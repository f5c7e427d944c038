import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError, shellQuote } from '@ccsflow/base';
import { runAttempt } from '../attempt/attempt.ts';
import type { IntendedCommand } from '../attempt/context.ts';
import { resourcesAskedFor } from '../plugin/resources.ts';
import { ProgramSet } from '../programs/program-set.ts';
import type { RecordedRun, TaskRecord } from '../record/format.ts';
import { taskName } from '../record/task-lines.ts';
import type { RunOptions } from '../run/run.ts';
import { keyedAttempt } from '../tasks/keyed.ts';
import { recoverTask } from './recover-task.ts';

interface ReproduceOptions extends Pick<RunOptions, 'cacheFolder' | 'plugins' | 'config'> {
  /** Must be empty or absent. */
  folder: string;
  /** Which of the task's commands to stop at, from 1. Those before it are run. */
  command: number;
  announce(message: string): void;
}

export interface Reproduction {
  folder: string;
  /** The shell script in it that runs the command. Absent for a node that runs none. */
  script?: string;
  command?: string[];
  files: string[];
  /** Whether the node, its programs and its inputs are still those of the run. */
  isAsRecorded: boolean;
}

/** Lays out a task's scratch folder as its last attempt found it when it started a command, with a script to run that. */
export async function reproduceTask(
  run: RecordedRun,
  task: TaskRecord,
  options: ReproduceOptions,
): Promise<Reproduction> {
  const folder = resolve(options.folder);
  if (existsSync(folder) && readdirSync(folder).length > 0) {
    throw new InputError(`${options.folder} is not empty. Name a new folder, so that nothing is overwritten.`);
  }
  const { action, attempts } = await recoverTask(run, task, options);
  const { definition } = action;
  const programs = await new ProgramSet({ ...options, workflowFile: run.workflow.file }).of(definition);
  const candidates = attempts.map((given, at) => keyedAttempt(action, given, at, programs));
  const recorded = candidates.find(({ key }) => key === task.attempts.at(-1)?.key);
  const { inputs } = recorded ?? candidates[0]!;

  let commands = 0;
  let laidOut: Pick<Reproduction, 'script' | 'command'> | undefined;
  const stop = new AbortController();
  const attempt = await runAttempt({
    node: definition,
    inputs: structuredClone(inputs),
    resources: { ...resourcesAskedFor(action), ...action.attemptResources?.[task.attempts.length - 1] },
    programs,
    signal: stop.signal,
    beforeCommand(intended) {
      if (++commands !== options.command) return;
      laidOut = layOut(intended, folder, taskName(task));
      stop.abort();
    },
  }).catch((error: unknown) => {
    if (!laidOut) throw error;
  });
  if (!laidOut && (commands > 0 || options.command > 1)) {
    const reason = attempt && 'error' in attempt ? `failed (${attempt.error})` : 'ended';
    throw new InputError(
      `${taskName(task)} ${reason} after ${commands} of its commands, before number ${options.command}.`,
    );
  }
  mkdirSync(folder, { recursive: true });
  writeBeside(folder, 'inputs.json', `${JSON.stringify(inputs, null, 2)}\n`);
  return { folder, ...laidOut, files: readdirSync(folder).sort(), isAsRecorded: recorded !== undefined };
}

function layOut(intended: IntendedCommand, folder: string, name: string): Pick<Reproduction, 'script' | 'command'> {
  const { file, args, shown, scratch, env, stdin } = intended;
  cpSync(scratch, folder, { recursive: true });
  const here = (text: string): string => text.replaceAll(scratch, folder);
  const added = Object.entries(env).filter(([variable, value]) => value !== process.env[variable]);
  const removed = Object.keys(process.env).filter((variable) => env[variable] === undefined);
  const words = [
    ...removed.map((variable) => `-u ${shellQuote(variable)}`),
    ...added.map(([variable, value = '']) => shellQuote(`${variable}=${here(value)}`)),
    [file, ...args].map((word) => shellQuote(here(word))).join(' '),
  ];
  const input = stdin === undefined ? '/dev/null' : writeBeside(folder, 'stdin.txt', here(stdin));
  const lines = [
    '#!/bin/sh',
    `# ${JSON.stringify(name)}`,
    'cd "$(dirname "$0")" || exit',
    `exec env ${words.join(' \\\n  ')} <${input}`,
  ];
  return { script: writeBeside(folder, 'command.sh', `${lines.join('\n')}\n`, 0o755), command: shown.map(here) };
}

/** Returns the name used, which is another if the task has a file of that name. */
function writeBeside(folder: string, name: string, text: string, mode?: number): string {
  if (existsSync(join(folder, name))) return writeBeside(folder, `ccsflow-${name}`, text, mode);
  writeFileSync(join(folder, name), text, { mode });
  return name;
}
