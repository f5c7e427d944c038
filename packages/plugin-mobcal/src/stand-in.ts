import { readFile } from 'node:fs/promises';
import { Accident, InputError, locateProgram } from '@ccsflow/backend-kit';
import { execa } from 'execa';
import { BAD_INPUT, kernel } from './kernel/program.ts';

/** Runs the kernel as `mobcal_shm PARAMS ATOMTYPES IN.mfj OUT`, and returns its notes. */
export async function runMobcal(
  files: [params: string, atomTypes: string, geometry: string, out: string],
  options: { announce?(message: string): void } = {},
): Promise<string[]> {
  const { path } = await locateProgram(kernel, options);
  const result = await execa(path, files, { reject: false, stdin: 'inherit', stdout: 'inherit' });
  if (result.exitCode === BAD_INPUT) throw new InputError(result.stderr);
  if (result.isTerminated) throw new Accident(`The kernel was killed by ${result.signal}.`);
  if (result.failed) throw new Error(result.message);
  return [...result.stderr.matchAll(/^Note: (.*)$/gm)].map(([, note = '']) => note);
}

/** The cross section of each geometry in an output file. */
export async function readMobcalOutput(out: string): Promise<number[]> {
  const [body = ''] = (await readFile(out, 'utf8')).split(/^SUMMARY$/m);
  return [...body.matchAll(/^average TM cross section = (\S+)$/gm)].map(([, value]) => Number(value));
}
