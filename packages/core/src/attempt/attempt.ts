import { tmpdir } from 'node:os';
import { isAbsolute } from 'node:path';
import { Fault, interruption, isAccident, isLackOfSpace, type FailureCause } from '../errors/fault.ts';
import { variablesPort, type NodeDefinition } from '../plugin/plugin.ts';
import type { Resources } from '../plugin/resources.ts';
import type { LocatedProgram } from '../plugin/program.ts';
import { inOriginalLines } from '../plugin/source-maps.ts';
import type { LogEntry } from '../processes/log.ts';
import { candidatesOnPath } from '../processes/path.ts';
import { noScratchSpace } from './accidents.ts';
import { TaskContext, type IntendedCommand } from './context.ts';
import { LiveLog } from './live-log.ts';

export interface AttemptRequest {
  node: Pick<NodeDefinition, 'run' | 'programs'> & Partial<Pick<NodeDefinition, 'inputs'>>;
  /** With defaults filled in. */
  inputs: Record<string, unknown>;
  resources: Resources;
  /** The node's programs, by name. */
  programs: Record<string, LocatedProgram>;
  signal?: AbortSignal;
  /** Where kept files go. It is made only if there are any. */
  keepIn?: string;
  /** A file for what the task prints while it runs. It stays only if the task is interrupted. */
  liveLog?: string;
  /** Told of each command just before it starts, and may abort `signal` to keep it from starting. */
  beforeCommand?(command: IntendedCommand): void;
}

type Outcome = { outputs: Record<string, unknown> } | { error: string; cause: FailureCause };

export type Attempt = Outcome & { seconds: number; log: LogEntry[]; kept: string[] };

const longestTimerMs = 2 ** 31 - 1;

/** Runs a node once. It rejects only when interrupted, and never before the children and the scratch have gone. */
export async function runAttempt(request: AttemptRequest): Promise<Attempt> {
  const { resources, signal, keepIn } = request;
  if (signal?.aborted) throw interruption();
  const start = performance.now();
  const programs = { ...request.programs };
  const liveLog = request.liveLog === undefined ? undefined : new LiveLog(request.liveLog);
  const context = new TaskContext(
    resources,
    { programs, inputs: request.inputs, ports: request.node.inputs },
    {
      onOutput: liveLog?.add,
      beforeCommand: request.beforeCommand,
    },
  );

  let outcome: Outcome;
  let interrupt = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  try {
    // The attempt ends on time even if the node ignores its signal.
    const outputs = await new Promise<Record<string, unknown>>((resolve, reject) => {
      const stop = (reason: Error): void => {
        reject(reason);
        context.abort(reason);
      };
      interrupt = () => stop(interruption());
      signal?.addEventListener('abort', interrupt);
      if (resources.time !== undefined && resources.time * 1000 <= longestTimerMs) {
        const message = `stopped at its time limit of ${resources.time} s`;
        timer = setTimeout(() => stop(new Fault('timeout', message)), resources.time * 1000);
      }
      run(request, programs, context).then(resolve, reject);
    });
    // A node that caught the accident has made its outputs from less than it would have.
    if (context.accident) throw context.accident;
    outcome = { outputs };
  } catch (error) {
    outcome = classify(error, context);
  }
  clearTimeout(timer);
  signal?.removeEventListener('abort', interrupt);

  const interrupted = signal?.aborted && 'error' in outcome;
  const kept = await context.end(interrupted ? undefined : keepIn);
  if (interrupted) {
    liveLog?.flush();
    throw interruption();
  }
  liveLog?.remove();
  return { seconds: (performance.now() - start) / 1000, log: context.entries, kept, ...outcome };
}

async function run(
  { node, inputs }: AttemptRequest,
  programs: AttemptRequest['programs'],
  context: TaskContext,
): Promise<Record<string, unknown>> {
  // A program whose version was declared is looked for only now, on the machine that runs it.
  for (const program of node.programs ?? []) {
    const located = programs[program.name];
    if (!located || isAbsolute(located.path)) continue;
    const [path] = await candidatesOnPath(program, located.path);
    if (path === undefined) throw new Fault('set-up', `cannot run "${located.path}": it is not on PATH`);
    programs[program.name] = { ...located, path };
  }
  const { [variablesPort]: variables, ...ports } = inputs;
  return node.run(ports, context);
}

function classify(thrown: unknown, context: TaskContext): Outcome {
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  const fault = faultBehind(error, context);
  if (fault) return { error: fault.message, cause: fault.kind };
  // By name, because a plugin from npm may bring its own copy of the class.
  if (error.name === 'NodeFailure') return { error: error.message, cause: 'diagnosed' };
  if (error.stack && error.name !== 'InputError') context.log(inOriginalLines(error.stack));
  return { error: error.message, cause: 'error' };
}

/** An accident comes first, since whatever else went wrong may have followed from it. */
function faultBehind(error: NodeJS.ErrnoException, context: TaskContext): Fault | undefined {
  const seen = error instanceof Fault ? error : undefined;
  if (seen && isAccident(seen.kind)) return seen;
  const accident = context.accident ?? context.diskFault();
  if (accident) return accident;
  if (isLackOfSpace(error)) return noScratchSpace(error.path ?? tmpdir());
  const isShortage = ['ENOMEM', 'EMFILE', 'ENFILE', 'EIO', 'ESTALE'].includes(error.code ?? '');
  return isShortage ? new Fault('set-up', error.message) : seen;
}
