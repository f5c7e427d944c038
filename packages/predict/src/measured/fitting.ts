import { join } from 'node:path';
import type { Gas } from '@ccsflow/chem';
import { InputError, NodeFailure } from '@ccsflow/core';
import { FEWEST_SKELETONS, resolveParameters, type Calibration, type Validated } from '@ccsflow/plugin-calibration';
import type { Runner } from '../engine/runner.ts';
import { openWorkflow } from '../engine/workflow.ts';
import { workflowsFolder } from '../installation.ts';
import type { Protocol } from '../prediction/protocol.ts';
import { counted } from '../wording.ts';
import type { Found } from './ensembles.ts';
import type { Comparison } from './scores.ts';
import type { Standard } from './standards.ts';

export interface Fit {
  run: string;
  calibration: Calibration;
  /** Every row, by cross-validation. */
  validated: Comparison[];
  /** The same rows with the potential that the fit started from, and no correction. */
  unfitted: Comparison[];
  heldOut?: { source: string; rows: Comparison[] };
}

/** Refuses a fit that cannot succeed, before any geometry is computed. */
export function checkFit(rows: Standard[], protocol: Protocol): void {
  const count = new Set(rows.filter(({ ion }) => ion).map(({ skeleton }) => skeleton)).size;
  if (count < FEWEST_SKELETONS) {
    throw new InputError(`A fit needs at least ${FEWEST_SKELETONS} different compounds, and the table has ${count}`);
  }
  const { parameters = 'fitted', gas = 'N2' } = conditionsOf(protocol);
  try {
    resolveParameters(parameters, gas as Gas);
  } catch (error) {
    throw error instanceof NodeFailure ? new InputError(`--parameters: ${error.message}`) : error;
  }
}

/** Gives nothing for a dry run. */
export async function runFit(
  rows: Standard[],
  found: Found[],
  protocol: Protocol,
  runner: Runner,
  options: { name: string; credit?: string },
): Promise<Fit | undefined> {
  const source = largestSource(rows);
  const isHeldOut = ({ sources }: Standard) => source !== undefined && sources.includes(source);
  const standards = rows.flatMap((row, id) => {
    const { measured, skeleton, adduct } = row;
    return 'ensemble' in found[id]! ? [{ id, measured, skeleton, adduct, heldOut: isHeldOut(row), ...found[id] }] : [];
  });
  const description = `Fitted to ${counted(standards.length, 'measured value')}. ${options.credit ?? ''}`.trim();
  const inputs = {
    ...conditionsOf(protocol),
    standards,
    method: protocol.workflow.name,
    name: options.name,
    description,
  };
  const result = await runner.run(await openWorkflow(join(workflowsFolder, 'parts/fit.yaml')), inputs);
  if (!result) return undefined;
  const outputs = result.outputs as { calibration?: Calibration; validated: Validated[]; heldOut: Validated[] };
  const [failure] = result.failures;
  if (failure || !outputs.calibration) throw new InputError(`The fit failed: ${failure?.error ?? 'it gave no result'}`);

  const dropped = new Map(result.dropped.map(({ index, error }) => [standards[index.standard!]?.id, error]));
  const compare = (values: Partial<Validated>[]): Comparison[] => {
    const byId = new Map(values.map((value) => [value.id, value]));
    return rows.map((standard, id) => {
      const error = 'error' in found[id]! ? found[id].error : dropped.get(id);
      return { ...standard, ...(byId.get(id) ?? { error }) };
    });
  };
  const heldOut = compare(outputs.heldOut).filter(isHeldOut);
  return {
    run: result.run,
    calibration: outputs.calibration,
    validated: compare(outputs.validated),
    unfitted: compare(outputs.validated.map(({ id, unfitted }) => ({ id, ccs: unfitted }))),
    heldOut: source !== undefined && outputs.heldOut.length > 0 ? { source, rows: heldOut } : undefined,
  };
}

function conditionsOf({ workflow, inputs }: Protocol): Record<string, unknown> {
  const values = ['gas', 'temperature', 'parameters'].map((name) => [
    name,
    inputs[name] ?? workflow.inputs[name]?.default,
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Record<string, unknown>;
}

function largestSource(rows: Standard[]): string | undefined {
  const counts = new Map<string, number>();
  for (const source of rows.flatMap(({ sources }) => sources)) counts.set(source, (counts.get(source) ?? 0) + 1);
  return counts.size > 1 ? [...counts].sort((a, b) => b[1] - a[1])[0]![0] : undefined;
}
