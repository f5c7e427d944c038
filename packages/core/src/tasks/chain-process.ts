import { interruption } from '../errors/fault.ts';
import { WarmProcess } from '../processes/warm-process.ts';
import type { TaskOutcome } from '../store/outcome.ts';
import type { Task } from './task.ts';

/** Has a chain performed by a process of this command, which later chains reuse. */
export async function performInWorker(
  task: Task,
  [file, ...args]: string[],
  signal: AbortSignal,
): Promise<TaskOutcome> {
  const command = { file: file!, args, cores: 1, environment: () => process.env };
  let worker: WarmProcess | undefined;
  try {
    worker = await WarmProcess.take(command, (chunk) => process.stderr.write(chunk));
    const reply = await worker.ask(JSON.stringify(task), signal);
    signal.throwIfAborted();
    if ('answer' in reply) return JSON.parse(reply.answer) as TaskOutcome;
    return { error: 'its process ended', cause: 'killed', seconds: 0 };
  } catch (error) {
    if (signal.aborted) throw interruption();
    return { error: (error as Error).message, cause: 'set-up', seconds: 0 };
  } finally {
    await worker?.release();
  }
}
