// Which adducts a row is to have: its own, those that were asked for, or the usual ones, as far as its charge allows.
import { InputError, orError, remembered } from '@ccsflow/base';
import { chargeText, parseAdduct } from '@ccsflow/chem';
import type { Polarity } from '@ccsflow/tables';
import type { Stated } from '../read/stated.ts';
import type { Parents } from './parents.ts';

/** An adduct in its usual spelling, or as it was written with why it has none. */
export type AdductReading = { name: string; charge: number } | { name: string; error: string };

export const DEFAULT_ADDUCTS = ['[M+H]+', '[M-H]-', '[M+Na]+'];
const PEPTIDE_ADDUCTS = ['[M+H]+', '[M+2H]2+', '[M+3H]3+'];

/** A larger number under "Charge" is something else: in German, that is a lot's number. */
const MOST_CHARGES = 9;

/** Makes a reader of cells, each of which may list several adducts. */
export function adductReader(): (cell: string) => AdductReading[] {
  return remembered((cell: string) => splitAdducts(cell).map(readAdduct));
}

function splitAdducts(text: string): string[] {
  const adducts = text.split(/[,;|\n]|(?<=\]\d?[+-])\s+(?=\[)/).map((adduct) => adduct.trim());
  return adducts.some(Boolean) ? adducts.filter(Boolean) : [text];
}

function readAdduct(written: string): AdductReading {
  if (written === '') return { name: '', error: 'The adduct is empty. Fill it in, or give --adduct.' };
  return { name: written, ...orError(() => parseAdduct(written.replace(/^ION=/i, ''))) };
}

/** The values of `--adduct`, each once and in its usual spelling. */
export function askedAdducts(given: string[] = []): string[] {
  const readings = given.flatMap(splitAdducts).map(readAdduct);
  for (const reading of readings) if ('error' in reading) throw new InputError(`--adduct: ${reading.error}`);
  return [...new Set(readings.map(({ name }) => name))];
}

export function polarityOf(charge: number): Polarity {
  return charge > 0 ? 'positive' : 'negative';
}

/** What a row says of its ion. A column "Charge" that repeats the structure's own, as PubChem's does, says nothing. */
export function ionKindOf({ usual, shorthand }: Parents, { charges, polarity }: Stated = {}): Stated {
  if (shorthand !== 'peptide' && (charges ?? 0) > MOST_CHARGES) return { polarity };
  const own = 'error' in usual ? 0 : (usual.written ?? usual.molecule).charge;
  return Math.abs(own) === charges && polarityOf(own) === (polarity ?? 'positive') ? {} : { charges, polarity };
}

export function fitsKind(adduct: AdductReading, { charges, polarity }: Stated): boolean {
  if ('error' in adduct) return true;
  return (
    Math.abs(adduct.charge) === (charges ?? Math.abs(adduct.charge)) &&
    polarityOf(adduct.charge) === (polarity ?? polarityOf(adduct.charge))
  );
}

export function kindText({ charges, polarity }: Stated): string {
  if (!charges) return `polarity is ${polarity}`;
  return `charge is ${charges}${polarity ? { positive: '+', negative: '-' }[polarity] : ''}`;
}

/** For a row that has no adduct, when none was asked for. */
export function defaultAdducts({ usual, shorthand }: Parents, { charges = 1, polarity }: Stated): string[] {
  if ('error' in usual) return [];
  if (usual.molecule.charge !== 0) return [`[M]${chargeText(usual.molecule.charge)}`];
  const protonated = (sign: string, count: number): string => `[M${sign}${count}H]${count}${sign}`;
  if (charges > 1) return [protonated(polarity === 'negative' ? '-' : '+', charges)];
  if (shorthand !== 'peptide') return DEFAULT_ADDUCTS;
  return polarity === 'negative' ? [protonated('-', 1), protonated('-', 2)] : PEPTIDE_ADDUCTS;
}

export function defaultsNote(kinds: Set<Parents['shorthand']>): string {
  const used = [
    [...kinds].some((kind) => kind !== 'peptide') &&
      `${DEFAULT_ADDUCTS.join(', ')}, or the bare ion if it is always charged`,
    kinds.has('peptide') && `${PEPTIDE_ADDUCTS.join(', ')} for peptides`,
  ];
  return `No --adduct was given: using ${used.filter(Boolean).join(', and ')}.`;
}
