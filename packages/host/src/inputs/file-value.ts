import { stat } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { decodeUnicode, type FileReading, type WantedValue } from '@ccsflow/core';
import { readInputValue, valueOfText } from '@ccsflow/core/engine';
import { readSource } from '@ccsflow/tables/files';

/** The value that a file holds: as JSON, as structures or as a table. */
export async function readFileValue(path: string, wanted: WantedValue, reading: FileReading): Promise<unknown> {
  const { name, type, schema } = wanted;
  const setting = { ...reading, folder: dirname(path) };
  reading.files.push(path);
  if ((schema.type !== 'array' && !schema.acceptsText) || (await holdsJson(path))) {
    return readInputValue(wanted, valueOfText(name, wanted, `@${path}`), {
      ...reading,
      // JSON stands for text on the command line, and so its paths start where those do.
      folder: process.cwd(),
      placeOf: (at) => `${path}, item ${at.join('.')}`,
    });
  }
  if (type === 'Molecule' || type === 'Molecule[]') {
    return readInputValue(wanted, resolve(path), { ...setting, placeOf: () => `Input "${name}"` });
  }
  if (type === 'Ion[]') return (await import('./given-compounds.ts')).readIonFile(path, reading.onNote);
  const { items, rows } = await (await import('./sample-sheet.ts')).readSampleSheet(path, wanted, reading);
  return readInputValue(wanted, items, { ...setting, placeOf: ([at]) => `${path}, row ${rows[Number(at)]}` });
}

/** JSON is the value itself, whatever its file is called. A pipe can be read only once, and so is taken for JSON. */
async function holdsJson(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined);
  if (found?.isDirectory()) return false;
  if (!found?.isFile() || extname(path).toLowerCase() === '.json') return true;
  try {
    return typeof JSON.parse(decodeUnicode((await readSource(path)).bytes)) === 'object';
  } catch {
    return false;
  }
}
