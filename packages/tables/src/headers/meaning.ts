/** What a header says of its cells beyond their quantity, and what the cells about an ion's kind mean. */

export type MobilityUnit = 'Å²' | 'nm²' | '1/K0' | 'K0';

export type Polarity = 'positive' | 'negative';

export const K0 = '(?:k[0o]|reduced(?:ion)?mobility(?:k0)?)';
export const INVERSE_K0 = '(?:1k[0o]|ook0|oneoverk0|inv(?:erse)?k0|inverse(?:reduced)?(?:ion)?mobility)';

const GASES = Object.entries({
  N2: 'n2|nitrogen',
  He: 'he|helium',
  CO2: 'co2|carbon ?dioxide',
  Ar: 'ar|argon',
  air: 'air',
});

function lettersOf(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function unitOfHeader(header: string): MobilityUnit {
  const letters = lettersOf(header);
  if (letters.includes('nm2')) return 'nm²';
  if (/ccs|crosssection/.test(letters)) return 'Å²';
  if (new RegExp(`${INVERSE_K0}|vscm`).test(letters)) return '1/K0';
  return /k0|^ko$|reduced(?:ion)?mobility|cm2v/.test(letters) ? 'K0' : 'Å²';
}

/** An arrival time gives a cross section only through the instrument's own calibration. */
export function isTimeHeader(header: string): boolean {
  return !/ccs|crosssection|k0/.test(lettersOf(header)) && /time|\bms(?:ec)?\b|^(?:dt|at|t_?[ad])$/i.test(header);
}

/** The formula of the gas that a header such as "CCS (He)" or "DTCCSN2" names. */
export function gasOfHeader(header: string): string | undefined {
  const spaced = header.normalize('NFKC').replace(/ccs|ω|omega|k0|(?<![a-z])(?:dt|tw|t)ims|_/gi, ' ');
  return GASES.find(([, names]) => new RegExp(`\\b(?:dt|tw|in)?(?:${names})\\b`, 'i').test(spaced))?.[0];
}

/** The adduct in a header such as "CCS [M+H]+", as it is written there. */
export function adductOfHeader(header: string): string | undefined {
  return /\[\d?M[^\]]*\]\d?[+-]?/.exec(withPlainSigns(header))?.[0];
}

/** What to multiply a column of retention times by. XCMS's "rtmed" is in seconds, and does not say so. */
export function minutesPerUnit(header: string): number {
  return /[\s_.([]s\b|sec|^rtmed$/i.test(header) ? 1 / 60 : 1;
}

/** Whether a cell is one of the ways in which programs say nothing. */
export function isUnstated(cell: string): boolean {
  return /^(?:|#?n\/?a|n\.[ad]\.|nan|null|none|unknown|both|any|\?|\+\/-|0)$/i.test(cell);
}

/** The formula of the gas in a cell such as "Nitrogen (N2)". A gas that is unknown stays as it was written. */
export function gasOfCell(cell: string): string | undefined {
  if (isUnstated(cell) || cell === '-') return undefined;
  const named = GASES.filter(([, names]) => new RegExp(`\\b(?:${names})\\b`, 'i').test(cell.normalize('NFKC')));
  return named.length === 1 ? named[0]![0] : cell;
}

export function withPlainSigns(text: string): string {
  return text.normalize('NFKC').replace(/[\u2010-\u2015\u2212]/g, '-');
}

/** Reads "P", "neg", "ESI+", "(-)", "Positive mode", "-1" and the like. */
export function polarityOfCell(cell: string): Polarity | undefined {
  const plain = withPlainSigns(cell);
  const positive = /^(?:p|1)$|(?<![a-z])pos|\+/i.test(plain);
  // A hyphen that joins two words is no sign.
  const negative = /^n$|(?<![a-z])neg|(?<!\p{L})-|-(?![\p{L}\d])/iu.test(plain);
  if (positive === negative) return undefined;
  return positive ? 'positive' : 'negative';
}

/**
 * Reads "2", "2+", "-1" or "3.0". MZmine and Progenesis write a charge without its sign, so only a written sign gives
 * the polarity. Undefined for a cell that is no charge.
 */
export function chargeOfCell(cell: string): { charges?: number; polarity?: Polarity | undefined } | undefined {
  const plain = withPlainSigns(cell);
  if (isUnstated(plain.replace(/[.,]0+$/, ''))) return {};
  const [, before, digits, after] = /^([+-]?) ?(\d{1,3})(?:[.,]0+)? ?([+-]?)$/.exec(plain) ?? [];
  if (digits !== undefined) return { polarity: polarityOfCell(before! + after!), charges: Number(digits) };
  // A column "z" may hold z-scores.
  const polarity = /\d/.test(plain) ? undefined : polarityOfCell(plain);
  return polarity && { polarity };
}
