import { createContext } from 'preact';
import { ionsPerBatch, type IonDetails } from '../../model.ts';

/** Gives a row's details. A saved report has them inside it, and the application asks its server. */
export const DetailsSource = createContext(unpackDetails);

async function unpackDetails(row: number): Promise<IonDetails | undefined> {
  const packed = document.getElementById(`details-${Math.floor(row / ionsPerBatch)}`)?.textContent;
  if (!packed) return undefined;
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const batch = (await new Response(text).json()) as (IonDetails | null)[];
  return batch[row % ionsPerBatch] ?? undefined;
}
