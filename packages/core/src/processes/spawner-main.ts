// The process that spawner.ts starts. When it ends, its own watchdog stops whatever it has started.
import { Fault } from '../errors/fault.ts';
import { runChild } from './child.ts';
import type { SpawnerReply, SpawnerRequest } from './spawner.ts';
import { Tail } from './tail.ts';

const relayMs = 500;
const mostBytesPerRelay = 256 * 1024;

// No stack is ever shown, and each command's end throws one error, when there is no process left to signal.
Error.stackTraceLimit = 0;

const running = new Map<number, AbortController>();

async function run({ id, file, args, options }: Extract<SpawnerRequest, { file: string }>): Promise<void> {
  const stop = new AbortController();
  running.set(id, stop);
  let unsent = new Tail(mostBytesPerRelay);
  function reply(ending: Pick<SpawnerReply, 'end' | 'fault'> = {}): void {
    process.send!({ id, output: unsent.text(), ...ending } satisfies SpawnerReply);
    unsent = new Tail(mostBytesPerRelay);
  }
  const relay = setInterval(reply, relayMs);
  try {
    reply({
      end: await runChild(file, args, { ...options, signal: stop.signal, onOutput: (chunk) => unsent.add(chunk) }),
    });
  } catch (error) {
    reply({ fault: { kind: error instanceof Fault ? error.kind : 'error', message: (error as Error).message } });
  }
  clearInterval(relay);
  running.delete(id);
}

process.on('message', (request: SpawnerRequest) =>
  'stop' in request ? running.get(request.id)?.abort() : void run(request),
);
process.on('disconnect', () => process.exit());
