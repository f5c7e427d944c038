import { portionsOf, recordsOf, type Sheet } from './sheet.ts';

/** A list with one object for each row. */
export function* jsonPieces(sheet: Sheet): Generator<string> {
  if (sheet.rows.length === 0) return yield '[]\n';
  let opening = '[';
  for (const portion of portionsOf(sheet)) {
    yield opening + JSON.stringify(recordsOf(portion), null, 2).slice('['.length, -'\n]'.length);
    opening = ',';
  }
  yield '\n]\n';
}
