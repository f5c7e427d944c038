import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeByRename } from '../../files/atomic.ts';
import type { ExecResult } from '../../plugin/context.ts';
import type { Program } from '../../plugin/program.ts';
import { variableText } from '../../processes/environment.ts';
import { lastLines } from '../../processes/log.ts';
import { bash, python } from './programs.ts';
import type { Script, ScriptFault } from './script.ts';

/** A fault at a point of the script, or in one of its outputs. */
export type Failure = ScriptFault | { output: string; message: string };

interface Language {
  interpreter: Program;
  /** Those that every task has in its folder. */
  files: string[];
  /** Puts the script and its inputs into the folder, and says how to start the interpreter. */
  prepare(
    script: Script,
    inputs: Record<string, unknown>,
    folder: string,
  ): { args: string[]; env?: Record<string, string> };
  /** `note` is what the driver left in the file `.failure`. */
  explain(note: string | undefined, end: ExecResult): Failure | undefined;
}

export const drivers = {
  checkPython: fileURLToPath(new URL('../../../python/check_python.py', import.meta.url)),
  python: fileURLToPath(new URL('../../../python/run_python.py', import.meta.url)),
  shell: fileURLToPath(new URL('../../../assets/run-shell.sh', import.meta.url)),
};

/** Linux allows a variable 128 KiB. */
const longestVariableBytes = 120_000;

export const languages: Record<Script['language'], Language> = {
  python: {
    interpreter: python,
    files: ['.script.py', '.inputs.json', 'outputs.json'],
    prepare({ text, modules = {} }, inputs, folder) {
      for (const [name, code] of Object.entries(modules)) writeByRename(join(folder, '.modules', name), code);
      writeFileSync(join(folder, '.script.py'), text);
      writeFileSync(join(folder, '.inputs.json'), JSON.stringify(inputs));
      return { args: [drivers.python] };
    },
    explain: (note) => (note ? (JSON.parse(note) as Failure) : undefined),
  },
  shell: {
    interpreter: bash,
    files: ['.script.sh'],
    prepare({ text }, inputs, folder) {
      writeFileSync(join(folder, '.script.sh'), text);
      const variables = Object.entries(inputs).map(([name, value]) => [name, variableText(name, value)] as const);
      const long = variables.filter(([, value]) => Buffer.byteLength(value) > longestVariableBytes);
      for (const [name, value] of long) writeFileSync(join(folder, `.input-${name}`), value);
      const env = Object.fromEntries(variables.filter((variable) => !long.includes(variable)));
      const lists = Object.keys(inputs).filter(
        (name) => text.includes(`${name}_items`) && !(`${name}_items` in inputs),
      );
      for (const name of lists) {
        const items = [inputs[name]].flat().map((item) => `${variableText(name, item)}\0`);
        writeFileSync(join(folder, `.input-${name}_items[]`), items.join(''));
      }
      const fromFiles = [...long.map(([name]) => name), ...lists.map((name) => `${name}_items[]`)];
      return { args: [drivers.shell, ...fromFiles], env };
    },
    explain: explainShell,
  },
};

/** Bash's last complaint about a line of the script, such as "script.sh: line 3: size: unbound variable". */
export function bashComplaint(stderr: string): ScriptFault | undefined {
  const complaints = [...stderr.matchAll(/^(?:\S*\.script\.sh|\S*bash): line (\d+): ([^`\n].*)$/gm)];
  const [, line, message] = complaints.at(-1) ?? [];
  if (message === undefined) return undefined;
  const variable = /^(\w+): unbound variable/.exec(message)?.[1];
  const near = variable ? `$${variable}` : (/token `(.*)'$/.exec(message) ?? /^(.*?): /.exec(message))?.[1];
  return { line: Number(line), near, message };
}

function explainShell(note: string | undefined, { stderr, exitCode }: ExecResult): ScriptFault | undefined {
  const complaint = bashComplaint(lastLines(stderr, 2));
  const [line, statuses = '', command = ''] = note?.split('\n') ?? [];
  // A complaint that ends the shell sets off no trap, so any note is of an earlier failure that did no harm.
  const isFatal = /unbound variable|syntax error|bad substitution|unexpected EOF/.test(complaint?.message ?? '');
  if (line === undefined || isFatal || complaint?.line === Number(line)) return complaint;
  const said = lastLines(stderr);
  const parts = statuses.split(' ');
  const subject =
    parts.length > 1 ? `Command ${parts.findLastIndex((status) => status !== '0') + 1} of the pipeline` : 'The command';
  const message = `${subject} exited with status ${exitCode}${said ? `: ${said}` : '.'}`;
  // Of a pipeline, Bash names only the last command.
  return { line: Number(line), near: parts.length > 1 ? undefined : command, message };
}
