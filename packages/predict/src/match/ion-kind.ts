import { parseAdduct, type Adduct } from '@ccsflow/chem';
import { usualColumns, type ColumnSpec, type Table } from '@ccsflow/tables';
import { orError } from '../or-error.ts';
import { remembered } from '../remembered.ts';

export type Polarity = 'positive' | 'negative';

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

export const ionKindColumns = {
  polarity: {
    label: 'polarity',
    headers: [/^(?:ion|ioni[sz]ation|esi|scan)?polarity$|^(?:ion|ioni[sz]ation|esi)mode$/],
  },
  mode: { label: 'mode', headers: [/^mode$/] },
  charge: { label: 'charge', headers: [/^(?:precursor|ion|row|feature)?charge(?:state)?$/, /^z$/] },
  // MZmine calls an adduct an ion identity.
  adduct: {
    label: 'adduct',
    headers: [...usualColumns.adduct.headers, /^(?:best|ionidentities)?ionidentit(?:y|ies)$|^bestion$/],
  },
} satisfies Record<string, ColumnSpec>;

const unstated = /^(?:|n\/?a|nan|null|none|unknown|both|any|\?|\+\/-|0)$/i;

/** Makes a reader of the polarity, charge and adduct of a table's rows, which must agree with each other. */
export function ionKindReader(
  { found, rows }: Table,
  { adductDecides = false } = {},
): (cells: string[]) => KindReading {
  // A column "Mode" may be about something else, such as DDA or DIA.
  const modeIsPolarity = found.mode !== undefined && rows.some(({ cells }) => polarityOf(cells[found.mode!]!));
  const positions = [found.polarity ?? (modeIsPolarity ? found.mode : undefined), found.charge, found.adduct];
  const read = remembered((joined: string) => {
    const [polarity = '', charge = '', adduct = ''] = joined.split('\0').map(withPlainSigns);
    const ofAdduct = readAdducts(adduct);
    if (adductDecides && ofAdduct.adducts) return ofAdduct;
    return combined([readPolarity(polarity), readCharge(charge), ofAdduct]);
  });
  return (cells) => read(positions.map((at) => cells[at ?? -1] ?? '').join('\0'));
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

function withPlainSigns(text: string): string {
  return text.normalize('NFKC').replace(/[\u2010-\u2015\u2212]/g, '-');
}

/** Reads "P", "neg", "ESI+", "(-)", "Positive mode", "-1" and the like. */
function polarityOf(text: string): Polarity | undefined {
  const plain = withPlainSigns(text);
  const positive = /^(?:p|1)$|(?<![a-z])pos|\+/i.test(plain);
  // A hyphen that joins two words is no sign.
  const negative = /^n$|(?<![a-z])neg|(?<!\p{L})-|-(?![\p{L}\d])/iu.test(plain);
  if (positive === negative) return undefined;
  return positive ? 'positive' : 'negative';
}

function readPolarity(text: string): KindReading {
  if (unstated.test(text)) return {};
  const polarity = polarityOf(text);
  return polarity ? { polarity } : { problem: `the polarity "${text}" is neither positive nor negative` };
}

/** MZmine and Progenesis write a charge without its sign, so only a written sign gives the polarity. */
function readCharge(text: string): KindReading {
  if (unstated.test(text.replace(/[.,]0+$/, ''))) return {};
  const [, before, digits, after] = /^([+-]?) ?(\d{1,3})(?:[.,]0+)? ?([+-]?)$/.exec(text) ?? [];
  if (digits !== undefined) return { polarity: polarityOf(before! + after!), charges: Number(digits) };
  const polarity = polarityOf(text);
  return polarity ? { polarity } : { problem: `the charge "${text}" is not a whole number` };
}

/** Progenesis lists several adducts in one cell, and MetaboScape writes ION=[M+H]+. */
function readAdducts(text: string): IonKind {
  if (unstated.test(text) || text === '-') return {};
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
  return { polarity: polarityOf(sign), charges: Number(digits || 1), note };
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
