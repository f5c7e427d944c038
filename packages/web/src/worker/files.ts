import {
  formatPredictions,
  importerAdvice,
  loadInchikeys,
  type Importer,
  type PredictionSheet,
} from '@ccsflow/compounds';
import { cellText, extensionOf, formatTable, uniqueNames, type LongSheet, type Pieces } from '@ccsflow/tables';

async function bytesOf(pieces: Pieces): Promise<Uint8Array> {
  return new Uint8Array(await new Blob([...pieces] as BlobPart[]).arrayBuffer());
}

/** The file that `--out NAME` writes, perhaps with `--for`. */
export async function format(sheet: LongSheet, name: string, importer?: Importer): Promise<Uint8Array> {
  if (!('own' in sheet)) return bytesOf(await formatTable(name, sheet));
  return bytesOf(await formatPredictions(name, await withInchikeys(sheet as PredictionSheet), importer));
}

/** Only a saved table needs them, and RDKit's start would hold up the first value. */
async function withInchikeys(sheet: PredictionSheet): Promise<PredictionSheet> {
  const { inchikey, formula } = sheet.own;
  if (inchikey === undefined || formula === undefined) return sheet;
  const inchikeyOf = await loadInchikeys();
  const rows = Array.from(sheet.rows, (row) => {
    const molecule = { smiles: cellText(row.smiles), formula: cellText(row[formula]) || undefined };
    return { ...row, [inchikey]: row[inchikey] || inchikeyOf(molecule) };
  });
  return { ...sheet, rows };
}

export function adviceFor(importer: Importer, name: string): string | undefined {
  return importerAdvice(importer, extensionOf(name));
}

/** A mended input, as a file with tabs. */
export function tableOf(headers: string[], rows: string[][]): Promise<Uint8Array> {
  const columns = uniqueNames(headers);
  const records = rows.map((cells) => Object.fromEntries(columns.map((column, at) => [column, cells[at]!])));
  return format({ columns, rows: records }, 'mended.tsv');
}
