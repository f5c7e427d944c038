import { InputError, unlessThrown } from '@ccsflow/base';
import type { Source } from './source.ts';

/** Unicode, Western, Cyrillic, Japanese, Chinese and Korean. With more to choose from, a lone accent is often misread. */
const includeEncodings = 'ascii utf-8 utf-16-le utf-16-be cp1252 cp1251 shift_jis gb18030 big5 euc_kr'.split(' ');

/** The text of a laboratory's file, with a note if its code page was guessed. */
export async function decodeText({ name, bytes }: Source, given?: string): Promise<{ text: string; note?: string }> {
  const { legacyHookDecode, labelToName } = await import('@exodus/bytes/encoding.js');
  const label = given ?? (await detect(bytes));
  const encoding = labelToName(label.replace(/-(?=[bl]e$)/, ''));
  if (!encoding)
    throw new InputError(`--encoding: "${given}" is unknown. Examples: utf-8, windows-1250, shift_jis, gbk`);
  const text = legacyHookDecode(bytes, encoding);
  if (text.startsWith('\0')) throw new InputError(`${name} is UTF-32, or is not text. Save it as UTF-8.`);
  if (given !== undefined || /^(?:ascii|utf)/i.test(label)) return { text };
  return { text, note: `${name} is not UTF-8 and was read as ${encoding}. If names look wrong, give --encoding.` };
}

async function detect(bytes: Uint8Array): Promise<string> {
  // Loading the detector takes longer than reading most tables. Only UTF-16 has zeros.
  if (!bytes.includes(0) && unlessThrown(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes))) return 'utf-8';
  const { chardet } = await import('jschardet');
  return chardet.detect(bytes, { includeEncodings, maxBytes: 2 ** 30 }).encoding ?? 'utf-8';
}
