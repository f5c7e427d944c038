import { fstatSync, writeFileSync } from 'node:fs';
import { cannotWrite } from '@ccsflow/tables/files';
import { exitStatus } from '../command.ts';

/** Makes output that could not be written whole a failure with a message, whichever command wrote it. */
export function guardStandardOutput(): void {
  const { stdout } = process;
  // For a file, Node ignores a short write, which is how a disk fills. `writeFileSync` goes on until it fails.
  // Without `bigint`, the status of a pipe stays in a buffer of Node's, and its next import does not follow links.
  if (fstatSync(stdout.fd, { bigint: true }).isFile()) {
    stdout._write = (chunk: Buffer, _encoding, done) => {
      try {
        writeFileSync(stdout.fd, chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    };
  }
  let failed = false;
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early; that is no fault.
    if (error.code === 'EPIPE' || failed) return;
    failed = true;
    process.stderr.write(`${cannotWrite('standard output', error).message}\n`);
    process.exitCode ||= exitStatus.someFailed;
  });
}
