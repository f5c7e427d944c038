import { realpath, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dftResult, protocolOf, relaxed, requireCoordinates } from '@ccsflow/backend-kit';
import type { Context, DftJob, DftOutcome } from '@ccsflow/backend-kit';
import { orcaEnvironment } from './environment.ts';
import { methodName, writeInput, type Settings } from './input.ts';
import { readOutput } from './output.ts';
import { orca } from './program.ts';

const RAW_FILES = ['job.inp', 'job.out', 'job.xyz', 'job_trj.xyz', 'job.hess', 'job.gbw', 'job.property.txt'];

export async function calculate(request: Settings & DftJob, context: Context): Promise<DftOutcome> {
  const { molecule } = request;
  const input = writeInput(request, requireCoordinates(molecule), context.resources);
  await writeFile(join(context.scratch, 'job.inp'), input);
  if (request.keepFiles) context.keep(...RAW_FILES);

  // ORCA finds its modules beside the path that it was called by, so that must not be a link.
  const path = await realpath(context.locate(orca).path);
  const { stdout, stderr } = await context.exec(path, ['job.inp'], { env: orcaEnvironment(path), allowFailure: true });
  // Some reasons, such as an input error or MPI's, are given only on standard error.
  const printed = stdout.includes('ORCA TERMINATED NORMALLY') ? stdout : stdout + stderr;
  await writeFile(join(context.scratch, 'job.out'), printed);

  const output = readOutput(printed);
  if (request.job === 'optimize' && !output.optimized && molecule.elements.length > 1) {
    throw new Error('ORCA ended without saying that the optimisation converged.');
  }
  // A free-form keyword can start an optimisation in any job.
  const geometry = output.optimized ? relaxed(molecule, output) : molecule;
  return {
    ...dftResult(geometry, methodName(request), request, output),
    protocol: protocolOf(context, orca, input),
    timings: output.timings,
  };
}
