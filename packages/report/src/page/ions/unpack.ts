import { ensemblesPerBatch, type Ensemble } from '../../model.ts';

export async function unpackEnsemble(row: number): Promise<Ensemble | undefined> {
  const packed = document.getElementById(`ensembles-${Math.floor(row / ensemblesPerBatch)}`)?.textContent;
  if (!packed) return undefined;
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const batch = (await new Response(text).json()) as (Ensemble | null)[];
  return batch[row % ensemblesPerBatch] ?? undefined;
}
