import { portionsOf, recordsOf, type LongSheet } from './sheet.ts';

/** A list with one object for each row, and a line for each object. */
export function* jsonPieces(sheet: LongSheet): Generator<string> {
  let before = '\n';
  yield '[';
  for (const portion of portionsOf(sheet)) {
    const lines = recordsOf(portion).map((record) => JSON.stringify(record));
    yield before + lines.join(',\n');
    before = ',\n';
  }
  yield '\n]\n';
}
