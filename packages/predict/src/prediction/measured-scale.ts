import { findGas } from '@ccsflow/chem';
import type { IonRow } from '@ccsflow/compounds';
import { checkScale, loadModels } from '@ccsflow/model';
import type { Protocol } from './protocol.ts';

/** Kelvin. Beyond it, cross sections differ from those that the model knows by more than instruments do. */
const ROOM = { coldest: 250, warmest: 350 };

/** Refuses a table of measured values that are not cross sections in the workflow's gas, before anything is computed. */
export async function checkMeasuredScale(
  table: string,
  rows: IonRow[],
  { gas, temperature = 300 }: Protocol,
): Promise<void> {
  if (temperature < ROOM.coldest || temperature > ROOM.warmest) return;
  checkScale(await loadModels(), rows, findGas(gas) ?? 'N2', `The values in ${table}`);
}
