import { orError } from '@ccsflow/base';
import type { Compound } from '@ccsflow/compounds';
import type { Format } from './formats.ts';
import { prepare } from './prepare.ts';

/** Each compound's text in the format, or why it has none. */
export async function convert(
  compounds: Compound[],
  format: Format,
  options: { embed?: boolean; announce: (message: string) => void },
): Promise<{ name: string; text: string; status: 'ok' | 'failed'; message: string }[]> {
  const molecules = [...new Set(compounds.flatMap(({ molecule }) => molecule ?? []))];
  const needs = format.needs ?? (options.embed ? 'geometry' : undefined);
  const results = await prepare(molecules, needs, options.announce);
  const prepared = new Map(molecules.map((molecule, at) => [molecule, results[at]!]));
  return compounds.map(({ place, name, molecule, error, adduct, others }) => {
    const ready = molecule ? prepared.get(molecule)! : { error: error! };
    const fields = { ...(adduct ? { adduct } : {}), ...Object.fromEntries(others) };
    const written = 'error' in ready ? ready : orError(() => ({ text: format.write({ name, fields, ...ready }) }));
    if ('error' in written) return { name, text: '', status: 'failed', message: `${place}: ${written.error}` };
    return { name, text: written.text, status: 'ok', message: '' };
  });
}
