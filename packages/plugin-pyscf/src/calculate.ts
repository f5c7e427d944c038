import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dftMethodName, dftResult, protocolOf, relaxed, requireCoordinates } from '@ccsflow/backend-kit';
import type { Context, DftJob, DftOutcome, DftSettings } from '@ccsflow/backend-kit';
import { writeRequest } from './input.ts';
import { readResult } from './output.ts';
import { pyscf } from './program.ts';

const driver = fileURLToPath(new URL('../python/driver.py', import.meta.url));

export async function calculate(request: DftSettings & DftJob, context: Context): Promise<DftOutcome> {
  const { molecule } = request;
  const input = writeRequest(request, requireCoordinates(molecule), context.resources);
  await writeFile(join(context.scratch, 'request.json'), input);
  if (request.keepFiles) context.keep('request.json', 'pyscf.out', 'geometric.log', 'geometric_optim.xyz');

  // PySCF calls BLAS from its own threads; a second pool beneath them only competes for the same cores.
  const env = { OPENBLAS_NUM_THREADS: '1', PYSCF_TMPDIR: context.scratch };
  const { seconds } = await context.exec(pyscf, ['-B', driver], { env });
  const result = readResult(await readFile(join(context.scratch, 'result.json'), 'utf8'));
  const geometry =
    request.job === 'optimize' ? relaxed(molecule, { ...result, elements: molecule.elements }) : molecule;
  return {
    ...dftResult(geometry, dftMethodName('PySCF', request), request, result),
    protocol: protocolOf(context, pyscf, input),
    timings: { total: seconds, ...result.timings },
  };
}
