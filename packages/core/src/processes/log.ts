import { counted, shellQuote } from '@ccsflow/base';

export interface CommandRecord {
  command: string[];
  exitCode?: number;
  signal?: string;
  /** For a warm process: how many the task made of it. */
  requests?: number;
  seconds: number;
  /** The end of what it printed. */
  stdout: string;
  stderr: string;
}

export type LogEntry = { message: string } | CommandRecord;

const keptCharacters = 16_000;
const keptEntries = 200;

/** Adds an entry, keeping the log small however much a task prints or runs. */
export function addToLog(log: LogEntry[], entry: LogEntry): void {
  if (log.length === keptEntries) log.splice(keptEntries / 2, 2, { message: '[some entries are left out]' });
  log.push(
    'message' in entry
      ? { message: ending(entry.message) }
      : { ...entry, stdout: ending(entry.stdout), stderr: ending(entry.stderr) },
  );
}

function ending(text: string): string {
  if (text.length <= keptCharacters) return text;
  // A slice would keep the whole text in memory.
  return `[earlier output is left out]\n${Buffer.from(text.slice(-keptCharacters)).toString()}`;
}

export function formatLog(log: readonly LogEntry[]): string {
  return log.map((entry) => ('message' in entry ? entry.message : formatCommand(entry))).join('\n');
}

function formatCommand({ command, exitCode, signal, requests, seconds, stdout, stderr }: CommandRecord): string {
  const status = exitCode === undefined ? `answered ${counted(requests!, 'request')}` : `exit status ${exitCode}`;
  const end = signal ? `stopped by ${signal}` : status;
  return [
    commandLine(command),
    stdout.trimEnd(),
    stderr.trim() && `[standard error]\n${stderr.trimEnd()}`,
    `[${end} after ${seconds.toFixed(2)} s]`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function commandLine(command: string[]): string {
  return `$ ${command.map(shellQuote).join(' ')}`;
}

/** The frames that a crashing Fortran or C program prints after its reason. */
const backtrace = /^.*\bBacktrace\b.*:\n(?:#\d+ .*\n?|\s+at .*\n?)+/gm;

/** The last few lines, which is where programs say what went wrong. */
export function lastLines(text: string, count = 5): string {
  return text.slice(-20_000).replace(backtrace, '').slice(-2000).trim().split('\n').slice(-count).join('\n');
}
