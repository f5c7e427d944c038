import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { Fault } from '../errors/fault.ts';
import { groupsUnder, signalIfAlive } from './process-tree.ts';
import { Tail } from './tail.ts';
import { guardProcessGroup, startWatchdog } from './watchdog.ts';

export interface ChildOptions {
  cwd: string;
  /** The whole environment. */
  env: NodeJS.ProcessEnv;
  stdin?: string;
  signal?: AbortSignal;
  /** Given what it prints on either stream, as it comes. */
  onOutput?(chunk: Buffer): void;
}

export interface ChildExit {
  exitCode?: number;
  signal?: string;
}

export interface ChildEnd extends ChildExit {
  stdout: string;
  stderr: string;
  truncated: boolean;
  seconds: number;
}

export interface RunningChild {
  process: ChildProcess;
  /** Asks it and all that it started to end, and soon afterwards kills them. */
  stop(): void;
  /** Settles once it and all that it started have ended. */
  ended: Promise<ChildExit>;
}

/** Of each stream. Beyond it, only the end is kept. */
export const mostOutputBytes = 32 * 1024 * 1024;
export const graceMs = 700;

/** Runs a command to its end. An abort stops it. Throws only if the command cannot be started. */
export async function runChild(file: string, args: string[], options: ChildOptions): Promise<ChildEnd> {
  const { cwd, env, stdin, signal, onOutput } = options;
  signal?.throwIfAborted();
  const start = performance.now();
  const child = await startChild(file, args, cwd, env, stdin === undefined ? 'ignore' : 'pipe');
  const [stdout, stderr] = [child.process.stdout!, child.process.stderr!].map((pipe) => {
    const tail = new Tail(mostOutputBytes);
    pipe.on('data', (chunk: Buffer) => {
      tail.add(chunk);
      onOutput?.(chunk);
    });
    return tail;
  }) as [Tail, Tail];
  child.process.stdin?.end(stdin);

  if (signal?.aborted) child.stop();
  signal?.addEventListener('abort', child.stop);
  const exit = await child.ended;
  signal?.removeEventListener('abort', child.stop);
  return {
    ...exit,
    stdout: stdout.text(),
    stderr: stderr.text(),
    truncated: stdout.truncated || stderr.truncated,
    seconds: (performance.now() - start) / 1000,
  };
}

/** Starts a command in a session of its own, which does not outlive this process. */
export async function startChild(
  file: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  stdin: 'ignore' | 'pipe',
): Promise<RunningChild> {
  startWatchdog();
  let child: ChildProcess;
  try {
    child = spawn(file, args, { cwd, env, detached: true, stdio: [stdin, 'pipe', 'pipe'] });
    if (child.pid === undefined) await once(child, 'spawn');
  } catch (error) {
    throw cannotStart(file, error as NodeJS.ErrnoException);
  }
  const leader = child.pid!;
  const release = guardProcessGroup(leader);
  // A child need not read all of its input.
  child.stdin?.on('error', () => {});

  let groups = [leader];
  let hasEnded = false;
  const timers: NodeJS.Timeout[] = [];
  const signalAll = (name: NodeJS.Signals): void => groups.forEach((group) => signalIfAlive(-group, name));
  function stop(): void {
    if (hasEnded) return;
    groups = groupsUnder(leader);
    signalAll('SIGTERM');
    timers.push(setTimeout(signalAll, graceMs, 'SIGKILL'));
  }
  child.once('exit', () => {
    signalAll('SIGKILL');
    // A daemon that it left behind may hold the pipes open for ever. setImmediate lets what is in them be read first.
    const closePipes = (): void => [child.stdout, child.stderr].forEach((pipe) => pipe!.destroy());
    timers.push(setTimeout(() => setImmediate(closePipes), graceMs));
  });
  const ended = new Promise<ChildExit>((resolve) =>
    child.once('close', (exitCode: number, signal) => {
      hasEnded = true;
      timers.forEach(clearTimeout);
      release();
      resolve(signal ? { signal } : { exitCode });
    }),
  );
  return { process: child, stop, ended };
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
  const reason = reasons[code ?? ''];
  const advice =
    code === 'ENOENT' && /^\w\S* /.test(file) ? '. No shell splits a command: give its arguments as a list' : '';
  // Any other code is a shortage, such as of memory or processes.
  return new Fault(reason ? 'error' : 'set-up', `cannot run "${file}": ${reason ?? message}${advice}`);
}
