import { remembered } from '@ccsflow/base';
import {
  chargeOfCell,
  checkedMz,
  chooseColumn,
  eitherColumn,
  fitsColumn,
  gasOfCell,
  gasOfHeader,
  isUnstated,
  parseNumbers,
  polarityOfCell,
  rounded,
  usualColumns,
  type ColumnSpec,
  type Polarity,
  type Reading,
} from '@ccsflow/tables';
import { startsLikeAdduct } from './by-cells.ts';

/** What a row says of its compound beside the structure and the adduct. Each is used or checked. */
export interface Stated {
  mz?: number | undefined;
  /** Monoisotopic, or an average. */
  mass?: number | undefined;
  /** Why one of those two is no number. */
  unread?: string | undefined;
  formula?: string | undefined;
  inchikey?: string | undefined;
  /** Whether a column of labels calls it heavy. */
  isHeavy?: boolean;
  /** The reagent or group with which it was derivatised. */
  derivative?: string | undefined;
  /** How many, without the sign. */
  charges?: number | undefined;
  /** By a column of its own, or else by the sign of the charge. */
  polarity?: Polarity | undefined;
  /** A formula, or else as it was written. */
  gas?: string | undefined;
}

/** Each names a header. An empty one sets the column aside; `adductColumn` does that for charge and polarity too. */
export type StatedOptions = {
  adductColumn?: string;
  mzColumn?: string;
  massColumn?: string;
  formulaColumn?: string;
  inchikeyColumn?: string;
  gasColumn?: string;
  derivativeColumn?: string;
};

interface Cells {
  source: string;
  columns: string[];
  rows: { cells: string[] }[];
  separator?: string | undefined;
}

/** Such a column is set on a quadrupole, which is tuned to a few tenths however many digits it shows. */
const QUADRUPOLE = /^(?:Q1|(?:precursor|parent)\W?_?ion)/i;

const UNDERIVATISED = /^(?:no|none|n|0|false|native|free|(?:un|non|not)[- ]?deriv.*)$/i;

/** Makes a reader of what each row states, by the row's position. */
export function statedReader(table: Cells, options: StatedOptions): (row: number) => Stated {
  const { source: name, columns: headers, rows } = table;
  const find = (spec: ColumnSpec, chosen?: string): number | undefined =>
    chooseColumn({ name, headers, rows }, { ...spec, chosen });
  const texts = (column = -1): string[] => (column < 0 ? [] : rows.map(({ cells }) => cells[column]!));
  const numbers = (spec: ColumnSpec, chosen?: string): Reading[] => {
    const column = find({ ...spec, several: true }, chosen);
    const cells = texts(column);
    const readings = parseNumbers(cells, headers[column ?? -1] ?? '', table.separator);
    const isRough = QUADRUPOLE.test(headers[column ?? -1] ?? '');
    return readings.map((reading, at) => {
      // Programs write 0, -1 or a word for a missing one. A "Precursor Ion" may be an adduct.
      if (!/\d/.test(cells[at]!) || startsLikeAdduct(cells[at]!)) return 0;
      return isRough && typeof reading === 'number' && rounded(reading, 3) === reading ? rounded(reading, 1) : reading;
    });
  };
  const words = (spec: ColumnSpec, chosen?: string): (string | undefined)[] =>
    texts(find({ ...spec, several: true }, chosen)).map((text) => (isUnstated(text) ? undefined : text));

  const ofIon = options.adductColumn === '' ? '' : undefined;
  const mz = numbers(checkedMz, options.mzColumn);
  const masses = numbers(eitherColumn(usualColumns.mass, usualColumns.weight), options.massColumn);
  const formulas = words(usualColumns.formula, options.formulaColumn);
  const inchikeys = words(usualColumns.inchikey, options.inchikeyColumn);
  const charges = words(usualColumns.charge, ofIon).map(remembered((cell) => chargeOfCell(cell ?? '')));
  const polarities = words(eitherColumn(usualColumns.polarity, usualColumns.mode), ofIon).map(
    remembered((cell) => polarityOfCell(cell ?? '')),
  );
  const labels = words(usualColumns.isotopeLabel, options.massColumn === '' ? '' : undefined);
  const derivatives = words(usualColumns.derivative, options.derivativeColumn);
  const gases = texts(find({ ...usualColumns.gas, exact: 'gas' }, options.gasColumn)).map(remembered(gasOfCell));
  const gasOfTable = options.gasColumn === undefined ? onlyGasOfHeaders(headers) : undefined;
  return (row) => ({
    mz: positive(mz[row]),
    mass: positive(masses[row]),
    unread: problemOf(mz[row]) ?? problemOf(masses[row]),
    formula: formulas[row],
    inchikey: inchikeys[row],
    isHeavy: /^heavy$/i.test(labels[row] ?? ''),
    derivative: UNDERIVATISED.test(derivatives[row] ?? '') ? undefined : derivatives[row],
    charges: charges[row]?.charges,
    polarity: polarities[row] ?? charges[row]?.polarity,
    gas: gases[row] ?? gasOfTable,
  });
}

function positive(reading: Reading = 0): number | undefined {
  return typeof reading === 'number' && reading > 0 ? reading : undefined;
}

function problemOf(reading: Reading = 0): string | undefined {
  return typeof reading === 'number' ? undefined : reading.problem;
}

/** A table whose only cross sections are headed "CCS (He)" is about helium. */
function onlyGasOfHeaders(headers: string[]): string | undefined {
  const spec = eitherColumn(usualColumns.ccs, usualColumns.mobility);
  const [only, ...others] = new Set(headers.filter((header) => fitsColumn(header, spec)).map(gasOfHeader));
  return others.length === 0 ? only : undefined;
}
