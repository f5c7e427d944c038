import { isUtf8 } from 'node:buffer';
import { InputError } from '@ccsflow/core';
import type { Source } from './source.ts';

export interface Decoded {
  text: string;
  /** Says which encoding was guessed, for a file that is not Unicode. */
  note?: string;
}

/** Reads Unicode in any form, and guesses the code page of anything else unless `encoding` names it. */
export async function decodeText({ name, bytes }: Source, encoding?: string): Promise<Decoded> {
  const known = encoding ?? wideEncoding(bytes);
  if (known === undefined && isUtf8(bytes)) return { text: bytes.toString().replace(/^\uFEFF+/, '') };
  // Node 20's own decoder reads Windows-1252 as Latin-1, which loses dashes and curly quotes.
  const { default: iconv } = await import('iconv-lite');
  const used = known ?? (await guessCodePage(bytes));
  if (!iconv.encodingExists(used)) {
    throw new InputError(`--encoding: "${encoding}" is unknown. Examples: utf-8, windows-1250, shift_jis, gbk`);
  }
  const text = iconv.decode(bytes, used);
  if (known !== undefined) return { text };
  return { text, note: `${name} is not UTF-8 and was read as ${used}. If names look wrong, give --encoding.` };
}

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  if (start.startsWith('fffe') || /^(?:(?!00)..00){2}$/.test(start)) return 'utf-16le';
  if (start.startsWith('feff') || /^(?:00(?!00)..){2}$/.test(start)) return 'utf-16be';
  return undefined;
}

/** Western text has its accents one by one among plain letters; other scripts come in runs. */
async function guessCodePage(bytes: Buffer): Promise<string> {
  const runs = bytes.toString('latin1', 0, 2 ** 20).match(/[\x80-\xff][\x40-\xff]*/g) ?? [];
  const letters = runs.join('');
  const foreign = letters.replace(/[\x40-\x7f]/g, '').length;
  if (!/[\x80-\xff]{3}/.test(letters) || foreign < letters.length / 2) return 'windows-1252';
  // The detector sees only the words in question: SMILES would drown them.
  const { analyse } = (await import('chardet')).default;
  const candidates = analyse(Buffer.from(`${runs.join(' ')} `.repeat(runs.length < 20 ? 10 : 1), 'latin1'));
  return candidates.find(({ name }) => !/^(?:UTF|ISO-2022|ASCII)/.test(name))?.name ?? 'windows-1252';
}
