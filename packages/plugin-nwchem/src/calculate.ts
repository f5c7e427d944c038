import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { dftMethodName, dftResult, protocolOf, relaxed } from '@ccsflow/backend-kit';
import type { Context, DftJob, DftOutcome, ExecResult } from '@ccsflow/backend-kit';
import { writeInput, type Settings } from './input.ts';
import { readOutput } from './output.ts';
import { nwchem, nwchemEnvironment } from './program.ts';

/** Only the mpirun beside NWChem is sure to be of the MPI that it was built with. */
function runNwchem(context: Context): Promise<ExecResult> {
  const { path } = context.locate(nwchem);
  const { cores } = context.resources;
  const mpirun = join(dirname(path), 'mpirun');
  const options = { env: nwchemEnvironment(), allowFailure: true };
  if (cores > 1 && existsSync(mpirun)) return context.exec(mpirun, ['-np', cores, path, 'job.nw'], options);
  if (cores > 1) context.log(`There is no ${mpirun}, so NWChem runs on one core.`);
  return context.exec(nwchem, ['job.nw'], options);
}

export async function calculate(request: Settings & DftJob, context: Context): Promise<DftOutcome> {
  const { molecule } = request;
  const input = writeInput(request, context.resources);
  await writeFile(join(context.scratch, 'job.nw'), input);
  if (request.keepFiles) context.keep('job.nw', 'job.out', 'job.hess');

  const { stdout, stderr, seconds, exitCode } = await runNwchem(context);
  const printed = exitCode === 0 ? stdout : stdout + stderr;
  await writeFile(join(context.scratch, 'job.out'), printed);

  const output = readOutput(printed);
  const isOptimisation = request.job === 'optimize' && molecule.elements.length > 1;
  if (isOptimisation && !output.optimized)
    throw new Error('NWChem ended without saying that the optimisation converged.');
  const method = dftMethodName('NWChem', request, request.cartesian ? ['Cartesian'] : []);
  return {
    ...dftResult(isOptimisation ? relaxed(molecule, output) : molecule, method, request, output),
    protocol: protocolOf(context, nwchem, input),
    timings: { total: seconds },
  };
}
