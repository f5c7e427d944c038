import { createContext } from 'preact';
import { ionsPerBatch, type IonDetails } from '../../model.ts';
import { unpackElement } from '../packed.ts';

/** Gives a row's details. A saved report has them inside it, and the application asks its server. */
export const DetailsSource = createContext(unpackDetails);

async function unpackDetails(row: number): Promise<IonDetails | undefined> {
  const batch = await unpackElement(`details-${Math.floor(row / ionsPerBatch)}`)?.json();
  return (batch as (IonDetails | null)[] | undefined)?.[row % ionsPerBatch] ?? undefined;
}
