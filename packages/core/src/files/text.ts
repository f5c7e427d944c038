import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';

/** For workflows, settings and the like, which are UTF-8, or UTF-16 with its byte-order mark. */
export function decodeUnicode(bytes: Uint8Array): string {
  return legacyHookDecode(bytes, 'utf-8');
}
