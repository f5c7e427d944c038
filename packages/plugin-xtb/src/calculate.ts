import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { described, Energy, gfnMethodName, Molecule, protocolOf, recordPorts, xtbProgram } from '@ccsflow/backend-kit';
import type { Context, Static, TObject } from '@ccsflow/backend-kit';
import { xtbArguments, type Settings } from './input.ts';
import { checkTermination, readCharges, readEnergy, readTimings } from './output.ts';

export const resultPorts = {
  molecule: described(Molecule, 'With its energy and partial charges.'),
  energy: Energy,
  ...recordPorts,
};
type Result = Static<TObject<typeof resultPorts>>;

export interface Call {
  args: string[];
  stdout: string;
}

/** Runs xtb on a file of the scratch folder. A later call in the same task starts from this one's wavefunction. */
export async function callXtb(context: Context, settings: Settings, args: string[], log: string): Promise<Call> {
  if (settings.keepFiles) context.keep(log, args[0]!, 'xtbopt.xyz', 'xtbopt.log', 'wbo', chargesFile(settings));
  const ended = await context.exec(xtbProgram, args, { allowFailure: true });
  if (settings.keepFiles) await writeFile(join(context.scratch, log), ended.stdout);
  checkTermination(ended);
  return { args, stdout: ended.stdout };
}

/** The result for `geometry`, which is in `file`. Work done at `startTemperature` is first brought to the common one. */
export async function finish(
  context: Context,
  settings: Settings,
  first: Call,
  { geometry, file }: { geometry: Molecule; file: string },
): Promise<Result> {
  const calls = [first];
  if (settings.startTemperature !== undefined) {
    const args = xtbArguments(settings, file, settings.electronicTemperature);
    calls.push(await callXtb(context, settings, args, 'xtb-final.out'));
  }
  // The input's bonds name the method, because they are what the force field was set up from.
  const method = gfnMethodName(settings.molecule, settings);
  const energy = { value: readEnergy(calls.at(-1)!.stdout), method };
  const charges = await readFile(join(context.scratch, chargesFile(settings)), 'utf8');
  const partialCharges = { values: readCharges(charges, geometry.elements.length), method };

  const timings: Result['timings'] = {};
  for (const [step, seconds] of calls.flatMap(({ stdout }) => Object.entries(readTimings(stdout)))) {
    timings[step] = (timings[step] ?? 0) + seconds;
  }
  const protocol = protocolOf(context, xtbProgram, calls.map(({ args }) => args.join(' ')).join('\n'));
  return { molecule: { ...geometry, energy, partialCharges }, energy, protocol, timings };
}

function chargesFile({ method }: Settings): string {
  return method === 'gfnff' ? 'gfnff_charges' : 'charges';
}
