import { isAccident } from '../errors/fault.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import type { TaskAction } from '../workflow/plan.ts';
import type { Keyed } from './keyed.ts';
import type { Recall } from './recall.ts';

/** Only the same calculation may follow an accident, unless the program crashed by itself. */
export function mayFollow(outcome: TaskOutcome, failed: Keyed, next: Keyed): boolean {
  return 'error' in outcome && (!isAccident(outcome.cause) || outcome.cause === 'crashed' || next.key === failed.key);
}

/**
 * An unexplained failure is tried afresh, unless a fallback has got round it: the attempt may have failed after hours.
 * A fallback's result is no evidence of that, since other tasks can have the same inputs. Only a stored failure is.
 */
export function failureGotRound(
  recall: Recall,
  action: TaskAction,
  attempt: Keyed,
  later: Keyed[],
): TaskOutcome | undefined {
  const fallbacks = later.filter(({ key }) => key !== attempt.key);
  if (!fallbacks.some((fallback) => 'outputs' in (recall.outcome(action, fallback) ?? {}))) return undefined;
  return recall.failures(action, attempt).find((failure) => mayFollow(failure, attempt, fallbacks[0]!));
}
