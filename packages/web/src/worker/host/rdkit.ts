import { readAsset, starterOf } from './page.ts';

/**
 * What the worker's bundle has in place of `@rdkit/rdkit`.
 * @public
 */
export default async function startRdkit(options: object): Promise<unknown> {
  const start = await starterOf('rdkit', 'initRDKitModule');
  const compiled = await WebAssembly.compile(await readAsset('rdkit-wasm'));
  const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void =>
    void WebAssembly.instantiate(compiled, imports).then(receive);
  return start({ ...options, instantiateWasm });
}
