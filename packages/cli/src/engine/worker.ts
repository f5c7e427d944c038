/** Does the work of a process that an executor has started, and ends that process. */
export async function runAsWorker(work: (signal: AbortSignal) => Promise<unknown>): Promise<never> {
  const stop = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop.abort());
  try {
    await work(stop.signal);
  } catch (error) {
    if (!stop.signal.aborted) process.stderr.write(`${(error as Error).message}\n`);
    process.exitCode = 1;
  }
  // A plugin may have left a timer or a socket, which would hold an allocation until its time limit.
  process.exit();
}
