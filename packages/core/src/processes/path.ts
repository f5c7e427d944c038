import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Program } from '../plugin/program.ts';

export function isExecutable(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Every executable of this name on PATH, in order. Relative folders are left out: tasks run elsewhere. */
export function executablesOnPath(name: string): string[] {
  const folders = new Set(process.env.PATH?.split(delimiter).filter(isAbsolute));
  return [...folders].map((folder) => join(folder, name)).filter(isExecutable);
}

/** The same, without the namesakes that the program disowns. */
export async function candidatesOnPath(program: Program, name: string): Promise<string[]> {
  const candidates = [];
  for (const path of executablesOnPath(name)) {
    if ((await program.recognise?.(path)) ?? true) candidates.push(path);
  }
  return candidates;
}
