import { counted } from '@ccsflow/base';
import type { Gas } from '@ccsflow/chem';
import { comparisonSheet, measuredSpec, standardsOf } from '@ccsflow/compounds/measured';
import { fitInstant, loadModels } from '@ccsflow/model';
import type { Sheet } from '@ccsflow/tables';
import type { Listener } from '../protocol/input.ts';
import type { Order } from '../protocol/job.ts';
import type { Answer } from './answer.ts';
import { readIons } from './compounds.ts';
import { reportOf } from './report.ts';

export interface Fitted extends Answer {
  /** The text of the file that `--parameters` takes. */
  calibration: string;
  gas: string;
}

/** `ccsflow fit --workflow instant`. */
export async function calibrate(order: Order, listener: Listener): Promise<Fitted> {
  const input = await readIons({ ...order, flags: { ...order.flags, gas: undefined } }, listener, {
    ccs: measuredSpec,
  });
  const { rows, gas, unusable } = standardsOf(order.table!.name, input, order.flags as { gas?: Gas });
  const usable = rows.flatMap(({ ion, ...row }, id) => (ion ? { ...row, ion, id, heldOut: false } : []));
  const description = `Fitted to ${counted(usable.length, 'measured value')}.`;
  const heading = { name: 'calibration', description, method: 'instant', gas, temperature: 300 };
  const { calibration, validated, errors } = fitInstant(await loadModels(), usable, heading);
  const byId = new Map(validated.map((value) => [value.id, value]));
  const compared = rows.map((row, id) => ({ ...row, ...(byId.get(id) ?? { error: errors.get(id) ?? row.error }) }));
  const fitted = describeFit(calibration, comparisonSheet(compared).rows);
  return { ...fitted, report: { ...fitted.report, notes: unusable } };
}

/** From what `fit` writes to `--out` and `--rows`. */
export function describeFit(calibration: { gas: string }, rows: Sheet['rows']): Fitted {
  const sheet = { columns: Object.keys(rows[0]!), rows };
  const report = reportOf('Standards, by cross-validation', sheet);
  return { sheet, report, gas: calibration.gas, calibration: `${JSON.stringify(calibration, null, 2)}\n` };
}
