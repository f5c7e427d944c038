import { proxy, wrap, type Remote } from 'comlink';
import type { Asset } from '../../protocol/assets.ts';
import type { Calculations } from '../../worker/main.ts';
import { asset, installation } from './assets.ts';

async function start(): Promise<Remote<Calculations>> {
  const script = new Blob([await asset('worker').arrayBuffer()], { type: 'text/javascript' });
  const remote = wrap<Calculations>(new Worker(URL.createObjectURL(script)));
  await remote.connect(
    installation,
    proxy((id: Asset) => asset(id).arrayBuffer()),
  );
  return remote;
}

/** The command line's own code, on a thread that leaves the page free. */
export const worker = start();
