import { extname } from 'node:path';
import { cellText, tableExtensions } from '@ccsflow/tables';
import { keepEarlierResults, writeAtomically, writeTable } from '@ccsflow/tables/files';
import { formatForImporter, type Importer } from '../importers/importers.ts';
import type { PredictionSheet } from './table.ts';

export const predictionExtensions = [...tableExtensions, '.sdf'];

/** Keeps a record for a row whose structure could not be read. */
const noAtoms = { elements: [], bonds: [], formalCharges: [], coordinates: [], charge: 0, multiplicity: 1 };

export async function writePredictions(path: string, sheet: PredictionSheet, importer?: Importer): Promise<void> {
  await keepEarlierResults(path, sheet);
  const extension = extname(path).toLowerCase();
  if (importer) return writeAtomically(path, formatForImporter(importer, extension, sheet));
  const withoutXyz = { ...sheet, columns: sheet.columns.filter((column) => column !== 'xyz') };
  if (extension !== '.sdf') return writeTable(path, extension === '.msp' ? withoutXyz : sheet);
  const { writeSdf } = await import('@ccsflow/chem/formats');
  function* records(): Generator<string> {
    for (const [at, row] of sheet.rows.entries()) {
      const fields = Object.fromEntries(withoutXyz.columns.map((column) => [column, cellText(row[column])]));
      yield writeSdf(sheet.structureOf(at) ?? noAtoms, cellText(row.name), fields);
    }
  }
  await writeAtomically(path, records());
}
