import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gfnMethodName, NodeFailure, protocolOf, recordPorts, Type, writeInputGeometry } from '@ccsflow/backend-kit';
import type { Context, Geometry, Molecule, Static, TObject } from '@ccsflow/backend-kit';
import { commonArguments, type Settings } from './input.ts';
import { checkTermination, readEnsemble, readTimings } from './output.ts';
import { crest } from './program.ts';
import { watchXtb } from './xtb-watch.ts';

export const searchPorts = {
  rejected: Type.Array(Type.String(), { description: 'For each structure that was left out as broken, the reason.' }),
  ...recordPorts,
};

export interface Search {
  args: string[];
  /** The file in which CREST leaves its structures. */
  ensemble: string;
  /** Throws a NodeFailure for a structure that is no longer the molecule. */
  toMolecule(frame: Geometry): Molecule;
}

export type Found = Static<TObject<typeof searchPorts>> & { structures: Molecule[] };

export async function search(context: Context, settings: Settings, plan: Search): Promise<Found> {
  const file = await writeInputGeometry(context, settings.molecule);
  const args = [...commonArguments(settings, file, context.resources.cores), ...plan.args];
  if (settings.keepFiles) context.keep(file, 'crest.out', plan.ensemble);
  const xtbCalls = await watchXtb(context);
  // CREST spreads its threads over structures; BLAS threads beneath them slow it down severalfold.
  const env = { ...xtbCalls.env, OPENBLAS_NUM_THREADS: '1' };
  const ended = await context.exec(crest, args, { env, allowFailure: true });
  await writeFile(join(context.scratch, 'crest.out'), ended.stdout);
  await xtbCalls.check();
  checkTermination(ended);
  const ensemble = join(context.scratch, plan.ensemble);
  if (!existsSync(ensemble)) throw new NodeFailure(`CREST ended without writing ${plan.ensemble}.`);

  // CREST has its own build of each method, whose solvent terms differ from xtb's.
  const method = `${gfnMethodName(settings.molecule, settings)} (CREST)`;
  const structures: Molecule[] = [];
  const rejected: string[] = [];
  for (const [index, found] of readEnsemble(await readFile(ensemble, 'utf8'), plan.ensemble).entries()) {
    try {
      structures.push({ ...plan.toMolecule(found), energy: { value: found.energy, method } });
    } catch (error) {
      if (!(error instanceof NodeFailure)) throw error;
      rejected.push(`structure ${index + 1}: ${error.message}`);
      context.log(`Left out ${rejected.at(-1)}`);
    }
  }
  if (structures.length === 0) throw new NodeFailure(`Every structure that CREST found is broken; ${rejected[0]}`);
  const timings = { total: ended.seconds, ...readTimings(ended.stdout) };
  return { structures, rejected, protocol: protocolOf(context, crest, args.join(' ')), timings };
}
