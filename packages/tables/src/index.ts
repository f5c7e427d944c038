// Nothing here needs a file system. What does is in @ccsflow/tables/files.
export { hasTableExtension } from './formats/parse.ts';
export { checkFieldNames } from './formats/records.ts';
export { checkedMz, eitherColumn, inGas, saysMeasured, usualColumns } from './headers/columns.ts';
export { chooseColumn, findColumn, fitsColumn, MissingColumn, type ColumnSpec } from './headers/find.ts';
export * from './headers/meaning.ts';
export { numbersOf, parseNumbers, type Reading } from './read/numbers.ts';
export type { TableRow } from './read/rows.ts';
export { parseTable, type Table, type TableOptions } from './read/table.ts';
export { decodeText } from './text/decode.ts';
export { guardCalls } from './text/formula-guard.ts';
export { extensionOf, unpacked, unpackedName, type Source } from './text/source.ts';
export { uniqueNames } from './text/unique-names.ts';
export { namesBeside, OWN_PREFIX, rounded } from './write/cells.ts';
export { delimitedPieces, formatDelimited } from './write/delimited.ts';
export { jsonPieces } from './write/json.ts';
export { cellsOf, cellText, hasResults, recordsOf, type Cell, type LongSheet, type Sheet } from './write/sheet.ts';
export { formatTable, plainTableExtensions, tableExtensions, type Pieces } from './write/table.ts';
