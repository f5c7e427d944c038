import { cellText, extensionOf, formatTable, tableExtensions, type Pieces } from '@ccsflow/tables';
import type { PredictionSheet } from '../results/table.ts';
import { formatForImporter, type Importer } from './importers.ts';

export const predictionExtensions = [...tableExtensions, '.sdf'];

/** Keeps a record for a row whose structure could not be read. */
const noAtoms = { elements: [], bonds: [], formalCharges: [], coordinates: [], charge: 0, multiplicity: 1 };

/** The content of a file of this name, perhaps as a library for another program. */
export async function formatPredictions(name: string, sheet: PredictionSheet, importer?: Importer): Promise<Pieces> {
  const extension = extensionOf(name);
  if (importer) return formatForImporter(importer, extension, sheet);
  const withoutXyz = { ...sheet, columns: sheet.columns.filter((column) => column !== 'xyz') };
  if (extension !== '.sdf') return formatTable(name, extension === '.msp' ? withoutXyz : sheet);
  const { writeSdf } = await import('@ccsflow/chem/formats');
  function* records(): Generator<string> {
    for (const row of sheet.rows) {
      const fields = Object.fromEntries(withoutXyz.columns.map((column) => [column, cellText(row[column])]));
      yield writeSdf(sheet.structureOf(row) ?? noAtoms, cellText(row.name), fields);
    }
  }
  return records();
}
