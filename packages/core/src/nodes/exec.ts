import { chmodSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Type } from '@sinclair/typebox';
import { InputError, File, withDefault } from '@ccsflow/base';
import { copyTree } from '../files/tree.ts';
import { defineNode } from '../plugin/plugin.ts';
import { mostOutputBytes } from '../processes/child.ts';

export const exec = defineNode({
  description: 'Runs a command, without a shell, in an empty folder. A non-zero exit status is a failure.',
  version: 1,
  inputs: Type.Object({
    command: Type.Array(Type.Union([Type.String(), Type.Number()]), {
      minItems: 1,
      description: 'The program and its arguments.',
    }),
    files: withDefault(
      Type.Array(File, { keyedByName: true }),
      [],
      'Copied into the folder under their own names. Their names and content are part of the cache key.',
    ),
  }),
  outputs: Type.Object({
    stdout: Type.String({ description: 'What it printed, without the last newline. At most 32 MB.' }),
  }),
  resources: { memory: 64 },
  async run({ command: [program, ...args], files }, context) {
    copyIn(files, context.scratch);
    const { stdout, truncated } = await context.exec(String(program), args);
    // `truncated` is also set by a flood on standard error, which does no harm.
    if (truncated && Buffer.byteLength(stdout) >= mostOutputBytes) {
      throw new InputError(`${program} printed more than the limit of 32 MB. Have it write to a file instead.`);
    }
    return { stdout: stdout.endsWith('\n') ? stdout.slice(0, -1) : stdout };
  },
});

function copyIn(files: string[], folder: string): void {
  const byName = new Map<string, string>();
  for (const file of new Set(files)) {
    const name = basename(file);
    if (byName.has(name)) throw new InputError(`files: ${byName.get(name)} and ${file} have the same name`);
    byName.set(name, file);
    copyTree(file, join(folder, name));
    chmodSync(join(folder, name), statSync(file).mode | 0o600);
  }
}
