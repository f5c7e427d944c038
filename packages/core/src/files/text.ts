import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { InputError } from '@ccsflow/base';

const unicodeEncodings = ['ascii', 'utf-8', 'utf-16', 'utf-16-le', 'utf-16-be', 'utf-32'];

/** Western, Cyrillic, Japanese, Chinese and Korean. With more to choose from, a lone accent is often misread. */
const codePages = ['cp1252', 'cp1251', 'cp932', 'gb18030', 'big5hkscs', 'cp949'];

export interface Decoded {
  text: string;
  /** Says which code page was guessed, for a file that is not Unicode. */
  note?: string;
}

/** For workflows, settings and the like, which are UTF-8 or UTF-16. It spares them the detector's start-up. */
export function decodeUnicode(bytes: Uint8Array): string {
  return legacyHookDecode(bytes, 'utf-8');
}

/** For files that come from a laboratory's programs, in any encoding. */
export async function decodeText({ name, bytes }: { name: string; bytes: Buffer }, given?: string): Promise<Decoded> {
  // Once bundled, a CommonJS library that is loaded late has only its default export.
  const [{ default: iconv }, { chardet }] = await Promise.all([import('iconv-lite'), import('jschardet')]);
  const options = { includeEncodings: [...unicodeEncodings, ...codePages], maxBytes: 2 ** 30, compatNames: false };
  const encoding = given ?? chardet.detect(bytes, options).encoding ?? 'utf-8';
  if (!iconv.encodingExists(encoding)) {
    throw new InputError(`--encoding: "${given}" is unknown. Examples: utf-8, windows-1250, shift_jis, gbk`);
  }
  const text = iconv.decode(bytes, encoding);
  if (given !== undefined || unicodeEncodings.includes(encoding)) return { text };
  return { text, note: `${name} is not UTF-8 and was read as ${encoding}. If names look wrong, give --encoding.` };
}
