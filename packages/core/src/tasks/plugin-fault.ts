import type { Task } from './task.ts';

/** An error that names the plugin. It has no stack, which would point only at the engine. */
export function pluginFault({ uses, source }: Task, fault: string): Error {
  const plugin = `"${uses.split('/')[0]}"${source ? ` (${source.file})` : ''}`;
  return Object.assign(new Error(`The plugin ${plugin} is at fault: ${fault}`), { stack: undefined });
}

const pending = new Set<() => void>();

function failPending(): void {
  // In a turn of its own, so that Node comes back here if a later task gets stuck too.
  setImmediate(() => pending.forEach((fail) => fail()));
}

/** When all that is left are promises that nothing will settle, Node would exit without a word. */
export async function unlessStuck<T>(task: Task, outputs: T | Promise<T>): Promise<T> {
  if (!(outputs instanceof Promise)) return outputs;
  let fail = (): void => {};
  const stuck = new Promise<never>((_, reject) => {
    fail = () => reject(pluginFault(task, `the promise that ${task.uses} returned never settled`));
  });
  if (pending.size === 0) process.on('beforeExit', failPending);
  pending.add(fail);
  try {
    return await Promise.race([outputs, stuck]);
  } finally {
    pending.delete(fail);
    if (pending.size === 0) process.off('beforeExit', failPending);
  }
}
