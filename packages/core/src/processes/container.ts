import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute } from 'node:path';
import type { Container } from '../plugin/program.ts';
import { textsIn } from '../schema/texts-in.ts';
import { childEnvironment, taskVariables } from './environment.ts';

/** The image has its own of these, which the machine's must not hide. */
const systemFolders = /^\/((s?bin|lib\w*|etc|dev|proc|sys|usr\/s?bin)(\/.*)?|(usr(\/[^/]+)?|opt|var|tmp)?\/?)$/;
/** Beyond this, their folders are mounted. */
const mostMounts = 100;

/**
 * The command that runs `words` in the image. It sees nothing of this machine but the task's folder and, read-only,
 * the paths that are among its arguments or the task's inputs.
 */
export function containedCommand(
  { apptainer, image }: Container,
  words: string[],
  inputs: unknown,
  scratch: string,
): [string, string[]] {
  const mounts = pathsToMount([words.slice(1), inputs])
    .filter((path) => !path.startsWith(`${dirname(scratch)}/`))
    .flatMap((path) => ['--mount', `${mountOf(path)},ro`]);
  // Without --no-eval, Apptainer would run any $(...) in a variable's value.
  const isolation = ['--contain', '--cleanenv', '--no-eval', ...(allowsUserNamespaces() ? ['--userns'] : [])];
  return [apptainer.path, ['--silent', 'exec', ...isolation, ...mounts, image, ...words]];
}

/** Apptainer's own environment, through which it is told the folder to work in and the variables to pass on. */
export function containedEnvironment(
  { apptainer }: Container,
  { folder, writable }: { folder: string; writable: string },
  cores: number,
  variables: Record<string, string>,
): NodeJS.ProcessEnv {
  const passed = Object.entries({ ...taskVariables(folder, cores), ...variables });
  return {
    ...childEnvironment(tmpdir(), cores, [apptainer]),
    ...Object.fromEntries(passed.map(([name, value]) => [`APPTAINERENV_${name}`, value])),
    APPTAINER_MOUNT: mountOf(writable),
    APPTAINER_CWD: folder,
    APPTAINER_PWD: folder,
  };
}

function pathsToMount(value: unknown): string[] {
  // A Python driver may import the modules beside it.
  const named = textsIn(value).map((text) =>
    text.endsWith('.py') && !systemFolders.test(dirname(text)) ? dirname(text) : text,
  );
  let paths = [...new Set(named)].filter((path) => isAbsolute(path) && !systemFolders.test(path) && existsSync(path));
  while (paths.length > mostMounts) {
    const folders = new Set(paths.map((path) => (systemFolders.test(dirname(path)) ? path : dirname(path))));
    if (paths.every((path) => folders.has(path))) break;
    paths = [...folders];
  }
  return paths.sort();
}

/** The fields are CSV, so a path may have any character. */
function mountOf(path: string): string {
  const quoted = path.replaceAll('"', '""');
  return `type=bind,"source=${quoted}","destination=${quoted}"`;
}

/** A cluster that forbids them has Apptainer installed with the rights that it then needs. */
function allowsUserNamespaces(): boolean {
  const limit = '/proc/sys/user/max_user_namespaces';
  return existsSync(limit) && Number(readFileSync(limit, 'utf8')) > 0;
}
