import type { Program } from './program.ts';
import type { Resources } from './resources.ts';

export interface ExecOptions {
  stdin?: string;
  /** Added to the inherited environment, in which thread counts are already set to the task's cores. */
  env?: Record<string, string>;
  /** Return a non-zero exit code instead of throwing. A kill, a time-out or a full disk still throws. */
  allowFailure?: boolean;
  /** Leaves standard output out of the log if the command succeeds, for data that the node returns anyway. */
  stdoutIsData?: boolean;
}

export interface ExecResult {
  exitCode: number;
  /** The text printed, or its last 32 MB when `truncated`. */
  stdout: string;
  stderr: string;
  truncated: boolean;
  seconds: number;
}

/** What a node's `run` may use. */
export interface Context {
  /** An empty folder of this task's own, removed when it ends. Programs run in it. */
  readonly scratch: string;
  /** What the task was granted. */
  readonly resources: Resources;
  readonly signal: AbortSignal;
  /** Runs one of the node's programs, or a command from PATH, without a shell. */
  exec(program: Program | string, args: readonly (string | number)[], options?: ExecOptions): Promise<ExecResult>;
  /**
   * Sends one line to a long-lived process of the program, and gives the one line that it prints in return. Later tasks
   * reuse the process, so it runs in a folder of its own, and no answer may depend on an earlier task's requests.
   */
  ask(program: Program | string, args: readonly (string | number)[], request: string): Promise<string>;
  /** Where one of the node's programs is, and its version. */
  locate(program: Program): { path: string; version: string };
  /** Adds a line to the task's log. */
  log(message: string): void;
  /** Keeps these files of the scratch folder, if they exist when the task ends, whether or not it fails. */
  keep(...names: string[]): void;
}
