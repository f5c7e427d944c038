// The browser's storage. Chromium gives all local files the same one, so a file encrypts what it keeps there.
import { get, set } from 'idb-keyval';
import { installation } from './assets.ts';

interface Sealed {
  iv: Uint8Array<ArrayBuffer>;
  data: ArrayBuffer;
}

/** No other page can read this file's secret. The path differs between those who were given the same file. */
function digestFor(purpose: string): Promise<ArrayBuffer> {
  return crypto.subtle.digest('SHA-256', new TextEncoder().encode(purpose + installation.secret + location.pathname));
}

async function cipherKey(): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', await digestFor('key'), 'AES-GCM', false, ['encrypt', 'decrypt']);
}

/** Undefined if nothing was stored. */
export async function readStored(): Promise<unknown> {
  if (installation.hasServer) return get('ccsflow');
  const sealed = await get<Sealed[]>(await digestFor('name'));
  if (!sealed) return undefined;
  const key = await cipherKey();
  const [json, ...files] = await Promise.all(
    sealed.map(({ iv, data }) => crypto.subtle.decrypt({ name: 'AES-GCM', iv }, key, data)),
  );
  return JSON.parse(new TextDecoder().decode(json), (field, value: unknown) =>
    field === 'bytes' ? new Uint8Array(files[value as number]!) : value,
  );
}

/** `value` is JSON, except for its fields called `bytes`. */
export async function store(value: object): Promise<void> {
  if (installation.hasServer) return set('ccsflow', value);
  const files: BufferSource[] = [];
  const json = JSON.stringify(value, (field, inner: unknown) =>
    field === 'bytes' ? files.push(inner as BufferSource) - 1 : inner,
  );
  const key = await cipherKey();
  const sealed = [new TextEncoder().encode(json), ...files].map(async (part): Promise<Sealed> => {
    const iv = crypto.getRandomValues(new Uint8Array(12));
    return { iv, data: await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, key, part) };
  });
  await set(await digestFor('name'), await Promise.all(sealed));
}
