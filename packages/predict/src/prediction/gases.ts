import { InputError } from '@ccsflow/base';
import type { IonRow, IonRows } from '@ccsflow/compounds';
import { groups } from 'd3-array';
import { openProtocol, type Protocol, type ProtocolOptions } from './protocol.ts';

/** The rows that are in one gas. A workflow takes one gas, so each has a run of its own. */
export interface GasRun {
  protocol: Protocol;
  input: IonRows;
  /** Of its rows, in the whole input. */
  positions: number[];
}

/** Rows in a gas that the workflow or its calibration cannot take fail. The run in the usual gas comes last. */
export async function runsByGas(input: IonRows, usual: Protocol, options: ProtocolOptions): Promise<GasRun[]> {
  const usualGas = usual.gas || 'N2';
  const protocols = new Map<string, Protocol | InputError>([[usualGas, usual]]);
  const refusal = (error: unknown) => (error instanceof InputError ? error : Promise.reject(error as Error));
  const gasOf = ({ gas = usualGas, ion }: IonRow): string => (ion ? gas : usualGas);
  for (const gas of new Set(input.rows.map(gasOf))) {
    if (!protocols.has(gas)) protocols.set(gas, await openProtocol({ ...options, gas }).catch(refusal));
  }
  const rows = input.rows.map((row) => {
    const protocol = protocols.get(gasOf(row));
    if (!(protocol instanceof InputError)) return row;
    return { ...row, ion: undefined, error: `Its gas is ${row.gas}. ${protocol.message.replace(/^--\w+: /, '')}` };
  });
  // Rows that have failed need no run of their own.
  const lastGas = rows.some((row) => row.ion && gasOf(row) === usualGas) ? usualGas : rows.find(({ ion }) => ion)?.gas;
  const byGas = groups(rows.keys(), (at) => (rows[at]!.ion ? gasOf(rows[at]!) : (lastGas ?? usualGas)));
  return byGas
    .sort(([a], [b]) => Number(a === lastGas) - Number(b === lastGas))
    .map(([gas, positions]) => ({
      protocol: protocols.get(gas) as Protocol,
      input: { ...input, rows: positions.map((at) => rows[at]!) },
      positions,
    }));
}
