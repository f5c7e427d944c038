/** The field that a column is written as, and the other names under which programs write or read the same thing. */
const fields: Record<string, [written: string, ...aliases: string[]]> = {
  name: ['NAME', 'compound name'],
  mz: ['PRECURSORMZ', 'selected ion m/z'],
  adduct: ['PRECURSORTYPE', 'adduct'],
  smiles: ['SMILES'],
  ccs: ['CCS', 'collision cross section', 'CCS_SqA'],
  low: ['CCS_LOW'],
  high: ['CCS_HIGH'],
  message: ['COMMENT'],
  IONMODE: ['IONMODE', 'polarity'],
};

/** Fields that end a record, or that some program would let override one of ours. */
const reserved = ['Num Peaks', 'number of peaks', 'MSTYPE', 'Comments', 'PEPMASS', 'MZ'];

/** Programs differ in case and punctuation: PRECURSORTYPE is Precursor_type. */
function plainField(field: string): string {
  return field.toLowerCase().replace(/[\s_/-]/g, '');
}

const columnsByField = new Map(
  Object.entries(fields).flatMap(([column, names]) => names.map((name) => [plainField(name), column] as const)),
);

export function fieldOfColumn(column: string): string | undefined {
  return Object.hasOwn(fields, column) ? fields[column]![0] : undefined;
}

export function columnOfField(field: string): string | undefined {
  return columnsByField.get(plainField(field));
}

/** Whether a reader of MSP could take a field of this name for one that ccsflow writes. */
export function isTakenField(field: string): boolean {
  return columnOfField(field) !== undefined || reserved.some((name) => plainField(name) === plainField(field));
}
