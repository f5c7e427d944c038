import { proxy, type Remote } from 'comlink';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Listener, News } from '../../protocol/input.ts';
import type { Calculations } from '../../worker/main.ts';
import { worker } from '../connections/worker.ts';

export interface Calculation<Value> extends News {
  /** While it is busy, these are still of the inputs before. */
  value?: Value | undefined;
  error?: string | undefined;
  isBusy: boolean;
}

type Calculate<Value> = (calculations: Remote<Calculations>, listener: Listener) => Promise<Value>;

const typingPauseMs = 250;

/** Has the worker calculate again whenever one of `inputs` changes. With no function, there is nothing to show. */
export function useCalculation<Value>(calculate: Calculate<Value> | false, inputs: unknown[]): Calculation<Value> {
  const [state, setState] = useState<Calculation<Value>>({ isBusy: calculate !== false });
  const pauseMs = useRef(0);
  useLayoutEffect(() => {
    if (!calculate) return setState({ isBusy: false });
    let isWanted = true;
    let inspection: News['inspection'];
    const listener: Listener = (news) => {
      inspection = news.inspection ?? inspection;
      if (isWanted) setState((present) => ({ ...present, ...news }));
      return isWanted;
    };
    const run = async (): Promise<void> => {
      const outcome = await calculate(await worker, proxy(listener)).then(
        (value) => ({ value }),
        (error: Error) => ({ error: error.message }),
      );
      if (isWanted) setState({ ...outcome, inspection, isBusy: false });
    };
    setState((present) => ({ ...present, isBusy: true, progress: undefined }));
    const timer = setTimeout(run, pauseMs.current);
    pauseMs.current = typingPauseMs;
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [calculate === false, ...inputs]);
  return state;
}
