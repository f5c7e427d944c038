import { readFileSync } from 'node:fs';
import { unlessThrown } from '@ccsflow/base';
import { namesIn } from '../files/listing.ts';

/** Sends a signal to a process, or to a group if `target` is negative, unless it has already gone. */
export function signalIfAlive(target: number, signal: NodeJS.Signals): void {
  unlessThrown(() => process.kill(target, signal));
}

/** The process groups of all that a session leader has started. MPI, for one, gives each rank a group of its own. */
export function groupsUnder(leader: number): number[] {
  const table = processTable();
  const members = new Set(table.filter(({ session }) => session === leader));
  for (const { pid } of members) {
    for (const other of table) if (other.parent === pid) members.add(other);
  }
  return [...new Set([leader, ...[...members].map(({ group }) => group)])];
}

interface ProcessRow {
  pid: number;
  parent: number;
  group: number;
  session: number;
}

/** The fields that follow a process's name in /proc, from its state on. None without /proc, or if it has gone. */
export function statusFields(pid: number | string): string[] {
  const stat = unlessThrown(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  return stat?.slice(stat.lastIndexOf(')') + 2).split(' ') ?? [];
}

let latest: { rows: ProcessRow[]; time: number } | undefined;

/** Empty without /proc. An interruption stops all tasks at once, so they share one reading. */
function processTable(): ProcessRow[] {
  if (latest && performance.now() - latest.time < 20) return latest.rows;
  const pids = namesIn('/proc').filter((name) => /^\d+$/.test(name));
  const rows = pids.flatMap((pid) => {
    const [, parent, group, session] = statusFields(pid);
    return parent ? { pid: Number(pid), parent: Number(parent), group: Number(group), session: Number(session) } : [];
  });
  latest = { rows, time: performance.now() };
  return rows;
}
