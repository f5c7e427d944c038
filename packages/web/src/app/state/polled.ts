import { useEffect, useState } from 'preact/hooks';
import { Unreachable } from '../connections/server.ts';

export interface Polled<Value> {
  value?: Value | undefined;
  error?: string | undefined;
  /** Asks again now. */
  refresh(): void;
}

const shortestPauseMs = 700;
const pauseWhileAwayMs = 5000;

/** A pause is this many times as long as the last answer took, so that a large run leaves the server to others. */
const pausePerAnswer = 4;

/** Asks the server about `subject` until the answer is final. The last answer stays while the server is away. */
export function usePolled<Value>(
  subject: string | undefined,
  ask: (subject: string) => Promise<Value>,
  isFinal: (value: Value) => boolean,
): Polled<Value> {
  const [state, setState] = useState<Omit<Polled<Value>, 'refresh'> & { subject?: string }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    if (subject === undefined) return;
    let isWanted = true;
    let timer: ReturnType<typeof setTimeout>;
    const poll = async (): Promise<void> => {
      const start = performance.now();
      try {
        const value = await ask(subject);
        if (!isWanted) return;
        setState({ subject, value });
        if (!isFinal(value))
          timer = setTimeout(poll, Math.max(shortestPauseMs, pausePerAnswer * (performance.now() - start)));
      } catch (error) {
        const { message } = error as Error;
        if (!isWanted) return;
        setState((last) => ({ ...(last.subject === subject && last), subject, error: message }));
        if (error instanceof Unreachable) timer = setTimeout(poll, pauseWhileAwayMs);
      }
    };
    void poll();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [subject, round]);
  return { ...(state.subject === subject && state), refresh: () => setRound((last) => last + 1) };
}
