import { readFile } from 'node:fs/promises';
import { toSmiles, type Member } from '@ccsflow/chem';
import type { Standards } from '@ccsflow/compounds/measured';
import { InputError } from '@ccsflow/core';
import { decodeGeometries, encodeGeometries, packEnsemble, type PackedEnsemble } from '@ccsflow/plugin-calibration';
import { writeAtomically } from '@ccsflow/tables/files';
import type { Runner } from '@ccsflow/host/runner';
import type { Protocol } from '../prediction/protocol.ts';
import { predictIons } from '../prediction/run.ts';

export type Found = { ensemble: PackedEnsemble } | { error: string };

/**
 * Each row's ensemble, from the file of geometries or else from the workflow. New ones are added to the file.
 * Gives nothing after a dry run of the workflow.
 */
export async function ensemblesOf(
  standards: Standards,
  protocol: Protocol,
  runner: Runner,
  options: { geometries?: string },
): Promise<Found[] | undefined> {
  const { name: method, outputs } = protocol.workflow;
  if (!outputs.ensemble) throw new InputError(`The workflow "${method}" has no output "ensemble", which a fit needs`);
  const known = await readKnown(options.geometries, method);
  const keys = standards.rows.map(({ ion }) => ion && `${toSmiles(ion.molecule)} ${ion.adduct}`);
  const missing = [...keys.keys()].filter((index) => keys[index] !== undefined && !known.has(keys[index]));
  const errors = standards.rows.map(({ error }) => error);

  if (missing.length > 0) {
    const rows = missing.map((index) => standards.rows[index]!);
    const predictions = await predictIons({ ...standards, rows }, protocol, runner, {
      keep: ({ ensemble }) => ({ ensemble: ensemble && packEnsemble(ensemble as Member[]) }),
    });
    if (!predictions) return undefined;
    const before = known.size;
    predictions.rows.forEach(({ outputs: { ensemble }, error }, at) => {
      if (ensemble) known.set(keys[missing[at]!]!, ensemble as PackedEnsemble);
      else errors[missing[at]!] = error;
    });
    if (options.geometries !== undefined && known.size > before) {
      await writeAtomically(
        options.geometries,
        await encodeGeometries({ method, ensembles: Object.fromEntries(known) }),
      );
    }
  }
  return keys.map((key, index) => {
    const ensemble = known.get(key ?? '');
    return ensemble ? { ensemble } : { error: errors[index] ?? 'The workflow gave no ensemble.' };
  });
}

async function readKnown(path: string | undefined, method: string): Promise<Map<string, PackedEnsemble>> {
  if (path === undefined) return new Map();
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw new InputError(`--geometries: cannot read ${path}: ${error.message}`);
  });
  if (!bytes) return new Map();
  const stored = await decodeGeometries(bytes, path);
  if (stored.method !== method) {
    throw new InputError(`${path} holds geometries from the workflow "${stored.method}", not "${method}"`);
  }
  // Release 0.1.0 had another search, whose ensembles bear no stamp. They are made again.
  const isCurrent = ([first]: PackedEnsemble) => method !== 'fast' || first!.site.sampling !== undefined;
  return new Map(Object.entries(stored.ensembles).filter(([, ensemble]) => isCurrent(ensemble)));
}
