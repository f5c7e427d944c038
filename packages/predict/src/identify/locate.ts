import { InputError } from '@ccsflow/base';
import { toSmiles } from '@ccsflow/chem';
import { readCompounds } from '@ccsflow/compounds/files';
import type { Runner } from '@ccsflow/host/runner';
import { locate, locationColumns, type LocateOptions as Settings, type Location } from '@ccsflow/identify';
import { plainTableExtensions } from '@ccsflow/tables';
import { writeTable } from '@ccsflow/tables/files';
import { outputCheck } from '../output-check.ts';
import { openProtocol, type ProtocolOptions } from '../prediction/protocol.ts';
import { enginePredictor } from './predictor.ts';

export type LocateOptions = ProtocolOptions & Settings & { out?: string; cores?: number };

/** The document `location` of a run's record. */
export type LocationDocument = Omit<Location, 'predictions'> & { version: 1 };

/** Locates on the engine, and writes. `parent` is a structure, or a file that has one. Gives nothing for a dry run. */
export async function locateChange(
  parent: string,
  options: LocateOptions,
  runner: Runner,
): Promise<(LocationDocument & { run: string }) | undefined> {
  const { out } = options;
  if (out !== undefined) await (await outputCheck([parent, options.parameters ?? ''], plainTableExtensions))(out);
  const predictor = enginePredictor(await openProtocol(options), runner, options);
  const located = await locate(await structureOf(parent), options, predictor);
  if (!located) return undefined;
  const { predictions, ...location } = located;
  const { run, attach } = predictor.finished!;
  const document: LocationDocument = { version: 1, ...location };
  attach('location', document);
  if (out !== undefined) await writeTable(out, { columns: locationColumns, rows: location.rows });
  return { ...document, run };
}

async function structureOf(parent: string): Promise<string> {
  const { compounds } = await readCompounds([parent]);
  if (compounds.length !== 1)
    throw new InputError(`${parent} has ${compounds.length} structures; locate takes one parent.`);
  const { molecule, text, error } = compounds[0]!;
  if (!molecule) throw new InputError(`The parent: ${error}`);
  return text === parent.trim() ? text : `smiles:${toSmiles(molecule)}`;
}
