import { basename, dirname } from 'node:path';
import { linkTargetsIn } from '../files/tree.ts';
import { variablesPort } from '../plugin/plugin.ts';
import { imageShell, type LocatedProgram, type Program } from '../plugin/program.ts';
import { withLargeStack } from '../processes/child.ts';
import { containedCommand, containedEnvironment } from '../processes/container.ts';
import { childEnvironment, variableText } from '../processes/environment.ts';
import type { WarmCommand } from '../processes/warm-process.ts';
import { pathsIn } from '../schema/file-ports.ts';
import type { Schema } from '../schema/types.ts';

/** What all the commands of a task have in common. */
export interface CommandSetting {
  programs: Record<string, LocatedProgram>;
  cores: number;
  /** With the node's `env` among them. */
  inputs: Record<string, unknown>;
  ports?: Schema;
}

export interface Command extends WarmCommand {
  name: string;
  /** Without the wrapper that it may need. */
  shown: string[];
  isContained: boolean;
}

export function locatedAmong(programs: CommandSetting['programs'], { name }: Program): LocatedProgram {
  const located = programs[name];
  if (!located) throw new Error(`the node uses the program "${name}" without listing it in its "programs"`);
  return located;
}

/** How to start one of a node's programs, or a command from PATH. `env` holds over all other variables. */
export function commandOf(
  given: Program | string,
  args: readonly (string | number)[],
  { programs, cores, inputs, ports }: CommandSetting,
  scratch: string,
  env?: Record<string, string>,
): Command {
  const program = typeof given === 'string' ? undefined : given;
  const located = program && locatedAmong(programs, program);
  const path = located?.path ?? (given as string);
  const container = (located ?? programs[imageShell.name])?.container;
  const words = args.map(String);
  const variables = { ...program?.environment?.(path), ...variablesIn(inputs), ...env };
  const plain: [string, string[]] = container
    ? containedCommand(container, [path, ...words], [inputs, pathsIn(ports, inputs).flatMap(linkTargetsIn)], scratch)
    : [path, words];
  const [file, wrapped] = program?.largeStack ? withLargeStack(...plain) : plain;
  const onHost = [located ?? [], Object.values(programs)].flat().filter((each) => !each.container);
  return {
    name: located?.name ?? basename(path),
    shown: [path, ...words],
    isContained: container !== undefined,
    file,
    args: wrapped,
    cores,
    variables,
    environment(folder) {
      if (!container) return Object.assign(childEnvironment(folder, cores, onHost), variables);
      // A process that serves several tasks has a folder beside theirs, and must see them all.
      const writable = folder === scratch ? folder : dirname(folder);
      return containedEnvironment(container, { folder, writable }, cores, variables);
    },
  };
}

function variablesIn(inputs: CommandSetting['inputs']): Record<string, string> {
  const given = Object.entries((inputs[variablesPort] ?? {}) as object).filter(([, value]) => value !== null);
  return Object.fromEntries(given.map(([name, value]) => [name, variableText(name, value)]));
}
