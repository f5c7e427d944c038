import { readFile } from 'node:fs/promises';
import {
  decodeUnicode,
  findElement,
  findProblems,
  InputError,
  isBuiltInTable,
  ParameterTable,
  readYaml,
} from '@ccsflow/backend-kit';
import type { Parameters } from './ports.ts';

/** What `--parameters` was given: a built-in table's name, or a JSON or YAML file. */
export async function readParameters(nameOrPath: string): Promise<Parameters> {
  if (isBuiltInTable(nameOrPath)) return nameOrPath;
  const bytes = await readFile(nameOrPath).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'ENOENT' ? 'there is no such file' : error.message;
    throw new InputError(`--parameters: expected classic, campuzano or a file, got "${nameOrPath}", and ${cause}`);
  });
  return parseParameters(decodeUnicode(bytes), nameOrPath);
}

/** A file that `fit` wrote holds its table under `potential`. */
export async function parseParameters(text: string, file: string): Promise<ParameterTable> {
  const yaml = await readYaml(text, file);
  const content = yaml.value as { potential?: unknown } | null;
  const root = content?.potential === undefined ? [] : ['potential'];
  const table = root.length > 0 ? content!.potential : content;
  const problems = findProblems(ParameterTable, table);
  if (problems.length === 0) {
    const unknown = Object.keys((table as ParameterTable).elements).filter((key) => findElement(key)?.symbol !== key);
    problems.push(...unknown.map((key) => ({ path: ['elements', key], message: 'expected a symbol such as C or Cl' })));
  }
  yaml.refuse(
    problems.map(({ path, message }) => ({
      path: [...root, ...path],
      message: `${path.join('.') || 'the table'}: ${message}`,
    })),
  );
  return table as ParameterTable;
}
