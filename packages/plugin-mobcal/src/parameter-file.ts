import { readFile } from 'node:fs/promises';
import {
  decodeUnicode,
  findElement,
  findProblems,
  InputError,
  isBuiltInTable,
  ParameterTable,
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
  // Once bundled, a CommonJS library that is loaded late has only its default export.
  const { isNode, LineCounter, parseDocument } = (await import('yaml')).default;
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), { lineCounter, prettyErrors: false });
  const at = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;
  const [syntax] = document.errors;
  if (syntax) throw new InputError(`${at(syntax.pos[0])}: ${syntax.message}`);

  const root = document.has('potential') ? ['potential'] : [];
  let table: unknown;
  try {
    table = root.length > 0 ? (document.toJS() as { potential: unknown }).potential : document.toJS();
  } catch (error) {
    throw new InputError(`${file}: ${(error as Error).message}`);
  }
  const problems = findProblems(ParameterTable, table);
  if (problems.length === 0) {
    const unknown = Object.keys((table as ParameterTable).elements).filter((key) => findElement(key)?.symbol !== key);
    problems.push(...unknown.map((key) => ({ path: ['elements', key], message: 'expected a symbol such as C or Cl' })));
  }
  if (problems.length === 0) return table as ParameterTable;

  const offsetOf = (path: string[]): number => {
    const node = document.getIn([...root, ...path], true);
    return isNode(node) && node.range ? node.range[0] : path.length > 0 ? offsetOf(path.slice(0, -1)) : 0;
  };
  const lines = problems.map(
    ({ path, message }) => `${at(offsetOf(path))}: ${path.join('.') || 'the table'}: ${message}`,
  );
  throw new InputError(lines.join('\n'));
}
