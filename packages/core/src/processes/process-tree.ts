import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Sends a signal to a process, or to a group if `target` is negative, unless it has already gone. */
export function signalIfAlive(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // It has gone.
  }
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

let latest: { rows: ProcessRow[]; time: number } | undefined;

/** Empty without /proc. An interruption stops all tasks at once, so they share one reading. */
function processTable(): ProcessRow[] {
  if (latest && performance.now() - latest.time < 20) return latest.rows;
  const pids = existsSync('/proc/self/stat') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  const rows = pids.flatMap((pid) => {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
      const [, parent, group, session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return [{ pid: Number(pid), parent: Number(parent), group: Number(group), session: Number(session) }];
    } catch {
      return [];
    }
  });
  latest = { rows, time: performance.now() };
  return rows;
}
