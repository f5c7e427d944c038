import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { groupsUnder, signalIfAlive } from './process-tree.ts';
import { Tail } from './tail.ts';
import { guardProcessGroup, startWatchdog } from './watchdog.ts';

export interface ChildOptions {
  cwd: string;
  /** The whole environment. */
  env: NodeJS.ProcessEnv;
  stdin?: string;
  signal?: AbortSignal;
}

export interface ChildEnd {
  exitCode?: number;
  signal?: string;
  stdout: string;
  stderr: string;
  truncated: boolean;
  seconds: number;
}

const capturedBytes = 32 * 1024 * 1024;
const graceMs = 700;

/**
 * Runs a command in a session of its own, and returns once it and all that it started have ended. An abort stops
 * them. Throws only if the command cannot be started.
 *
 * This is the path of every task, and execa's bookkeeping would double the cost of a short one.
 */
export async function runChild(file: string, args: string[], options: ChildOptions): Promise<ChildEnd> {
  const { cwd, env, stdin, signal } = options;
  signal?.throwIfAborted();
  startWatchdog();
  const start = performance.now();
  let child: ChildProcess;
  try {
    child = spawn(file, args, {
      cwd,
      env,
      detached: true,
      stdio: [stdin === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    });
    if (child.pid === undefined) await once(child, 'spawn');
  } catch (error) {
    throw cannotStart(file, error as NodeJS.ErrnoException);
  }
  const leader = child.pid!;
  const release = guardProcessGroup(leader);

  const [stdout, stderr] = [new Tail(capturedBytes), new Tail(capturedBytes)];
  child.stdout!.on('data', (chunk: Buffer) => stdout.add(chunk));
  child.stderr!.on('data', (chunk: Buffer) => stderr.add(chunk));
  // A child need not read all of its input.
  child.stdin?.on('error', () => {}).end(stdin);

  let groups = [leader];
  const timers: NodeJS.Timeout[] = [];
  const signalAll = (name: NodeJS.Signals): void => groups.forEach((group) => signalIfAlive(-group, name));
  const stop = (): void => {
    groups = groupsUnder(leader);
    signalAll('SIGTERM');
    timers.push(setTimeout(signalAll, graceMs, 'SIGKILL'));
  };
  signal?.addEventListener('abort', stop);
  child.once('exit', () => {
    signalAll('SIGKILL');
    // A daemon that it left behind may hold the pipes open for ever. setImmediate lets what is in them be read first.
    const closePipes = (): void => [child.stdout, child.stderr].forEach((pipe) => pipe!.destroy());
    timers.push(setTimeout(() => setImmediate(closePipes), graceMs));
  });

  const [exitCode, killedBy] = (await once(child, 'close')) as [number, string | null];
  signal?.removeEventListener('abort', stop);
  timers.forEach(clearTimeout);
  release();
  return {
    ...(killedBy ? { signal: killedBy } : { exitCode }),
    stdout: stdout.text(),
    stderr: stderr.text(),
    truncated: stdout.truncated || stderr.truncated,
    seconds: (performance.now() - start) / 1000,
  };
}

/** Node cannot set a child's limits. The script is fixed, and the shell never parses the words that it passes on. */
export function withLargeStack(file: string, args: string[]): [string, string[]] {
  return ['/bin/sh', ['-c', 'ulimit -S -s "$(ulimit -H -s)" 2>/dev/null; exec "$@"', 'sh', file, ...args]];
}

function cannotStart(file: string, { code, message }: NodeJS.ErrnoException): Error {
  const reasons: Record<string, string> = {
    ENOENT: file.includes('/') ? 'there is no such file' : 'it is not on PATH',
    EACCES: 'it is not an executable file',
    E2BIG: 'its arguments are too long',
  };
  return new Error(`cannot run "${file}": ${reasons[code ?? ''] ?? message}`);
}
