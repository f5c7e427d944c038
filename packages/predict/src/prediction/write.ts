import { extname } from 'node:path';
import { cellText, recordsOf, tableExtensions, writeAtomically, writeTable } from '@ccsflow/tables';
import type { PredictionSheet } from './rows.ts';

export const predictionExtensions = [...tableExtensions, '.sdf'];

/** Keeps a record for a row whose structure could not be read. */
const noAtoms = { elements: [], bonds: [], formalCharges: [], coordinates: [], charge: 0, multiplicity: 1 };

export async function writePredictions(path: string, sheet: PredictionSheet): Promise<void> {
  const extension = extname(path).toLowerCase();
  const withoutXyz = { ...sheet, columns: sheet.columns.filter((column) => column !== 'xyz') };
  if (extension !== '.sdf') return writeTable(path, extension === '.msp' ? withoutXyz : sheet);
  const { writeSdf } = await import('@ccsflow/chem/formats');
  const records = recordsOf(withoutXyz).map((row, at) => {
    const fields = Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, cellText(cell)]));
    return writeSdf(sheet.structureOf(at) ?? noAtoms, cellText(row.name), fields);
  });
  await writeAtomically(path, records.join(''));
}
