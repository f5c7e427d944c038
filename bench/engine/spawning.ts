import { execa } from 'execa';
import { runChild } from '../../packages/core/src/processes/child.ts';

const count = 500;
const rounds = 3;

/** The driver's own CPU time for each child, in microseconds. */
async function costOf(start: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  for (let child = 0; child < count; child++) await start();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / count;
}

/** Why tasks do not start their programs with execa. */
export async function againstExeca(): Promise<void> {
  const options = { cwd: '/', env: { ...process.env } };
  const [own, library] = [[] as number[], [] as number[]];
  for (let round = 0; round < rounds; round++) {
    own.push(await costOf(() => runChild('/bin/echo', ['x'], options)));
    library.push(
      await costOf(() => execa('/bin/echo', ['x'], { ...options, extendEnv: false, detached: true, stdin: 'ignore' })),
    );
  }
  const [ours, theirs] = [Math.min(...own), Math.min(...library)];
  console.log(
    `The driver's CPU for one child: ${ours.toFixed(0)} µs, and ${theirs.toFixed(0)} with execa (${(theirs / ours).toFixed(2)} times)`,
  );
}
