import { setMaxListeners } from 'node:events';
import { interruption } from '../errors/fault.ts';

/** Gives `work` a controller of its own, which `signal` aborts. Whatever an interruption breaks, it reads as one. */
export async function untilStopped<T>(
  signal: AbortSignal | undefined,
  work: (stop: AbortController) => Promise<T>,
): Promise<T> {
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const abort = (): void => stop.abort(interruption());
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  try {
    return await work(stop);
  } catch (error) {
    throw signal?.aborted ? interruption() : error;
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}
