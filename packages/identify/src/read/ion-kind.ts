import { orError, remembered } from '@ccsflow/base';
import { parseAdduct, type Adduct } from '@ccsflow/chem';
import {
  adductOfHeader,
  chargeOfCell,
  isUnstated,
  polarityOfCell,
  usualColumns,
  withPlainSigns,
  type Polarity,
  type Table,
} from '@ccsflow/tables';

/** What a row says of its ion. What it does not say agrees with anything. */
export interface IonKind {
  polarity?: Polarity | undefined;
  /** The number of charges, without the sign. */
  charges?: number | undefined;
  /** The ion is one of these. */
  adducts?: Adduct[] | undefined;
  /** Something that could not be used, and did no harm. */
  note?: string | undefined;
}

export type KindReading = IonKind | { problem: string };

const { polarity, mode, charge, adduct } = usualColumns;
export const ionKindColumns = { polarity, mode, charge, adduct };

/** Makes a reader of the polarity, charge and adduct of a table's rows, which must agree with each other. */
export function ionKindReader(
  { columns, found, rows }: Table,
  { adductDecides = false } = {},
): (cells: string[]) => KindReading {
  // A column "Mode" may be about something else, such as DDA or DIA.
  const modeIsPolarity = found.mode !== undefined && rows.some(({ cells }) => polarityOfCell(cells[found.mode!]!));
  const polarityAt = found.polarity ?? (modeIsPolarity ? found.mode : undefined);
  const ofHeader = adductOfHeader(columns[found.ccs!]!) ?? '';
  const ofAdduct = remembered((adduct: string) => readAdducts(withPlainSigns(adduct) || ofHeader));
  const ofAll = remembered((joined: string) => {
    const [polarity = '', charge = '', adduct = ''] = joined.split('\0').map(withPlainSigns);
    return combined([readPolarity(polarity), readCharge(charge), ofAdduct(adduct)]);
  });
  return (cells) => {
    const cell = (at: number | undefined): string => (at === undefined ? '' : cells[at]!);
    const decided = adductDecides ? ofAdduct(cell(found.adduct)) : undefined;
    return decided?.adducts ? decided : ofAll(`${cell(polarityAt)}\0${cell(found.charge)}\0${cell(found.adduct)}`);
  };
}

export function kindsAgree(first: IonKind, second: IonKind): boolean {
  if (first.polarity && second.polarity && first.polarity !== second.polarity) return false;
  if (first.charges && second.charges && first.charges !== second.charges) return false;
  if (!first.adducts || !second.adducts) return true;
  return first.adducts.some(({ name }) => second.adducts!.some((other) => other.name === name));
}

export function kindOfAdducts(adducts: Adduct[]): IonKind {
  const common = <Value>(values: Value[]) => (new Set(values).size === 1 ? values[0] : undefined);
  return {
    polarity: common(adducts.map(({ charge }): Polarity => (charge > 0 ? 'positive' : 'negative'))),
    charges: common(adducts.map(({ charge }) => Math.abs(charge))),
    adducts,
  };
}

function readPolarity(text: string): KindReading {
  if (isUnstated(text)) return {};
  const polarity = polarityOfCell(text);
  return polarity ? { polarity } : { problem: `the polarity "${text}" is neither positive nor negative` };
}

function readCharge(text: string): KindReading {
  return chargeOfCell(text) ?? { problem: `the charge "${text}" is not a whole number` };
}

/** Progenesis lists several adducts in one cell, and MetaboScape writes ION=[M+H]+. */
function readAdducts(text: string): IonKind {
  if (isUnstated(text) || text === '-') return {};
  const written = text
    .replace(/\bION=/gi, '')
    .split(/[,;|]/)
    .filter((one) => one.trim());
  const adducts = written.map((one) => orError(() => parseAdduct(one)));
  if (adducts.length > 0 && adducts.every((adduct): adduct is Adduct => !('error' in adduct)))
    return kindOfAdducts(adducts);
  const [, digits, sign] = /\](\d*)([+-])$/.exec(text) ?? [];
  if (sign === undefined) return { note: `the adduct "${text}" is unknown, and was not used` };
  const note = `the adduct "${text}" is unknown, so only its charge was used`;
  return { polarity: polarityOfCell(sign), charges: Number(digits || 1), note };
}

function combined(readings: KindReading[]): KindReading {
  let kind: IonKind = {};
  for (const reading of readings) {
    if ('problem' in reading) return reading;
    if (!kindsAgree(kind, reading)) return { problem: 'its polarity, charge and adduct contradict each other' };
    kind = { ...reading, polarity: kind.polarity ?? reading.polarity, charges: kind.charges ?? reading.charges };
  }
  return kind;
}
