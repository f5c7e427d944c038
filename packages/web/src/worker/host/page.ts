// What the worker gets from its page.
import type { Asset, Installation } from '../../protocol/assets.ts';

declare function importScripts(url: string): void;

export let installation: Installation;

/** The WebAssembly libraries are most of the page's size, so one is unpacked only when it is needed. */
export let readAsset: (id: Asset) => Promise<ArrayBuffer>;

export function connect(given: Installation, read: typeof readAsset): void {
  installation = given;
  readAsset = read;
}

/** Runs a library's script, which leaves the function that starts the library under a global name. */
export async function starterOf(id: Asset, globalName: string): Promise<(options: object) => Promise<unknown>> {
  const url = URL.createObjectURL(new Blob([await readAsset(id)], { type: 'text/javascript' }));
  importScripts(url);
  URL.revokeObjectURL(url);
  return Reflect.get(globalThis, globalName) as (options: object) => Promise<unknown>;
}
