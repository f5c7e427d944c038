import { join } from 'node:path';
import { counted } from '@ccsflow/base';
import { parseAdduct, type Gas } from '@ccsflow/chem';
import type { Comparison, Standard, Standards } from '@ccsflow/compounds/measured';
import { InputError } from '@ccsflow/core';
import { workflowsFolder } from '@ccsflow/host/installation';
import type { Runner } from '@ccsflow/host/runner';
import { openWorkflow } from '@ccsflow/host/workflow';
import { adapt, FEWEST_SKELETONS, type Calibration, type FitResult, type Validated } from '@ccsflow/model';
import { greatest, groups } from 'd3-array';
import type { Protocol } from '../prediction/protocol.ts';
import { predictIons } from '../prediction/run.ts';
import { ensemblesOf } from './ensembles.ts';

export interface FitOptions {
  name: string;
  credit?: string;
  geometries?: string;
}

export interface Fit {
  run: string;
  calibration: Calibration;
  /** Every row, by cross-validation. */
  validated: Comparison[];
  /** The same rows without a fit. The title says what they then rest on. */
  unfitted: Comparison[];
  unfittedTitle: string;
  heldOut?: { source: string; rows: Comparison[] };
}

/** One fit, whichever way it is made. A row's id is its position among the standards. */
interface Job {
  standards: Standards;
  protocol: Protocol;
  runner: Runner;
  options: FitOptions;
  isHeldOut(row: Standard): boolean;
}

type Outcome = FitResult & { run: string; unfittedTitle: string; errors: Map<number, string | undefined> };

/** Gives nothing for a dry run. */
export async function fitStandards(
  standards: Standards,
  protocol: Protocol,
  runner: Runner,
  options: FitOptions,
): Promise<Fit | undefined> {
  const { rows } = standards;
  checkEnough(
    rows.filter(({ ion }) => ion),
    'the table has',
  );
  const source = largestSource(rows);
  const isHeldOut = ({ sources }: Standard) => source !== undefined && sources.includes(source);
  const isOnGraph =
    protocol.workflow.graph.nodes.some(({ uses }) => uses === 'calibration/instant') &&
    !protocol.workflow.outputs.ensemble;
  const job = { standards, protocol, runner, options, isHeldOut };
  const outcome = await (isOnGraph ? fitToPredictions(job) : fitToEnsembles(job));
  if (!outcome) return undefined;

  const { run, calibration, validated, heldOut, unfittedTitle, errors } = outcome;
  const compare = (values: Partial<Validated>[]): Comparison[] => {
    const byId = new Map(values.map((value) => [value.id, value]));
    return rows.map((standard, id) => ({ ...standard, ...(byId.get(id) ?? { error: errors.get(id) }) }));
  };
  return {
    run,
    calibration,
    unfittedTitle,
    validated: compare(validated),
    unfitted: compare(validated.map(({ id, unfitted }) => ({ id, ccs: unfitted }))),
    heldOut:
      source !== undefined && heldOut.length > 0 ? { source, rows: compare(heldOut).filter(isHeldOut) } : undefined,
  };
}

async function fitToPredictions(job: Job): Promise<Outcome | undefined> {
  const { standards, protocol, runner, options, isHeldOut } = job;
  if (options.geometries !== undefined) {
    throw new InputError(`--geometries: the workflow "${protocol.workflow.name}" makes no geometries`);
  }
  const { gas, temperature } = conditionsOf(protocol);
  // The new scale replaces any that the start has, so the model's own values are needed.
  const { parameters: replaced, ...inputs } = protocol.inputs;
  const predictions = await predictIons(standards, { ...protocol, inputs }, runner);
  if (!predictions) return undefined;
  const modelled = predictions.rows.flatMap(({ outputs, error }, id) => {
    if (error) return [];
    const row = standards.rows[id]!;
    const { ccs, high } = outputs as { ccs: number; high: number };
    const estimate = { ccs, halfWidth: Math.log(high / ccs), notes: [] };
    return [
      { ...row, id, heldOut: isHeldOut(row), charge: parseAdduct(row.adduct).charge, estimate, uncorrected: ccs },
    ];
  });
  checkEnough(modelled, 'the workflow gave a value for');
  const description = descriptionOf(modelled.length, options);
  return {
    ...adapt(modelled, { name: options.name, description, method: protocol.workflow.name, gas, temperature }),
    run: predictions.run,
    unfittedTitle: 'Shipped model alone',
    errors: new Map(predictions.rows.map(({ error }, id) => [id, error])),
  };
}

async function fitToEnsembles({ standards, protocol, runner, options, isHeldOut }: Job): Promise<Outcome | undefined> {
  const conditions = conditionsOf(protocol);
  const found = await ensemblesOf(standards, protocol, runner, options);
  if (!found) return undefined;
  const usable = standards.rows.flatMap((row, id) => {
    const { measured, skeleton, adduct, ion } = row;
    if (!('ensemble' in found[id]!)) return [];
    return [{ id, measured, skeleton, adduct, parent: ion!.molecule, heldOut: isHeldOut(row), ...found[id] }];
  });
  const result = await runner.run(await openWorkflow(join(workflowsFolder, 'parts/fit.yaml')), {
    ...conditions,
    standards: usable,
    method: protocol.workflow.name,
    name: options.name,
    description: descriptionOf(usable.length, options),
  });
  if (!result) return undefined;
  const outputs = result.outputs as unknown as FitResult;
  const [failure] = result.failures;
  if (failure || !outputs.calibration) throw new InputError(`The fit failed: ${failure?.error ?? 'it gave no result'}`);

  const errors = new Map(found.map((one, id) => [id, 'error' in one ? one.error : undefined]));
  for (const { index, error } of result.dropped) errors.set(usable[index.standard!]!.id, error);
  return { ...outputs, run: result.run, unfittedTitle: 'Starting potential alone', errors };
}

function checkEnough(rows: readonly { skeleton: string }[], holder: string): void {
  const count = new Set(rows.map(({ skeleton }) => skeleton)).size;
  if (count < FEWEST_SKELETONS) {
    throw new InputError(`A fit needs at least ${FEWEST_SKELETONS} different compounds, and ${holder} ${count}`);
  }
}

function descriptionOf(count: number, { credit = '' }: FitOptions): string {
  return `Fitted to ${counted(count, 'measured value')}. ${credit}`.trim();
}

function conditionsOf({ workflow, inputs, gas, temperature = 300 }: Protocol) {
  const parameters: unknown = inputs.parameters ?? workflow.inputs.parameters?.default ?? 'fitted';
  return { gas: (gas || 'N2') as Gas, temperature, parameters };
}

function largestSource(rows: Standard[]): string | undefined {
  const sources = rows.flatMap((row) => row.sources);
  const bySource = groups(sources, (source) => source);
  return bySource.length > 1 ? greatest(bySource, ([, all]) => all.length)![0] : undefined;
}
