import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { unlessThrown } from '@ccsflow/base';
import { findGas, type Gas } from '@ccsflow/chem';
import { partKinds, type Method, type PartKind } from '@ccsflow/compounds';
import { InputError, NodeFailure } from '@ccsflow/core';
import { readAssignments } from '@ccsflow/core/engine';
import { decodeText } from '@ccsflow/tables';
import { readSource } from '@ccsflow/tables/files';
import { openWorkflow, type Workflow } from '@ccsflow/host/workflow';
import { defaultWorkflow } from './default-workflow.ts';

export type ProtocolOptions = {
  workflow?: string;
  gas?: string;
  temperature?: number;
  parameters?: string;
  effort?: number;
  input?: string[];
  /** Told of what takes time. */
  announce?: (message: string) => void;
  warn?(lines: string[]): void;
};

/** A workflow that takes ions and gives cross sections, with its other inputs. */
export interface Protocol extends Method {
  workflow: Workflow;
  /** The axis along which it gives `ccs`. */
  axis: string;
  inputs: Record<string, unknown>;
}

export async function openProtocol(options: ProtocolOptions): Promise<Protocol> {
  const workflow = await openWorkflow(options.workflow ?? defaultWorkflow(options));
  const axis = ionAxis(workflow);
  const inputs = readAssignments(workflow, options.input ?? []);
  if ('ions' in inputs) throw new InputError('--input: "ions" comes from the structures, and cannot be set');
  for (const name of ['gas', 'temperature', 'parameters', 'effort'] as const) {
    const value = name === 'gas' ? (findGas(options.gas ?? '') ?? options.gas) : options[name];
    if (value === undefined) continue;
    const declared = workflow.inputs[name];
    if (!declared) throw new InputError(`--${name}: the workflow "${workflow.name}" has no input "${name}"`);
    if (name in inputs) throw new InputError(`"${name}" is set twice, by --${name} and by --input`);
    inputs[name] = name === 'parameters' ? await readParameters(String(value), declared.type) : value;
  }
  const gas = String(inputs.gas ?? workflow.inputs.gas?.default ?? '');
  if ('parameters' in inputs && gas) await checkParameters(inputs.parameters, gas as Gas, workflow);
  const temperature = inputs.temperature ?? workflow.inputs.temperature?.default;
  const outputs = Object.keys(workflow.outputs).filter((name) => workflow.outputs[name]!.axes.join() === axis);
  return {
    workflow,
    axis,
    inputs,
    outputs,
    gas,
    temperature: typeof temperature === 'number' ? temperature : undefined,
  };
}

function ionAxis({ name, inputs, outputs }: Workflow): string {
  const refuse = (cause: string): never => {
    throw new InputError(`The workflow "${name}" cannot predict: ${cause}. To run it as it is, use "ccsflow run".`);
  };
  if (!inputs.ions) refuse('it needs an input "ions" of type Ion[]');
  const [axis, ...inner] = outputs.ccs?.axes ?? refuse('it needs an output "ccs"');
  if (inner.length > 0) refuse(`its output "ccs" has a value for each ${inner.join(' and ')}; gather them`);
  return axis ?? refuse('its output "ccs" is one value, not one for each ion');
}

/** A name stays a name. A file is passed by its content, which is what a cache key should depend on. */
async function readParameters(nameOrPath: string, type: string): Promise<unknown> {
  if (type === 'file') return resolve(nameOrPath);
  if (/^[\w-]+$/.test(nameOrPath) && !(await stat(nameOrPath).catch(() => undefined))?.isFile()) return nameOrPath;
  const { text } = await decodeText(await readSource(nameOrPath));
  const content = unlessThrown((): unknown => JSON.parse(text));
  // What `fit` wrote goes to the workflow whole; a bare table of the potential is the kernel's to check.
  if (typeof content === 'object' && content !== null && !('elements' in content)) return content;
  return (await import('@ccsflow/plugin-mobcal')).readParameters(nameOrPath);
}

/** The nodes would find the fault too, but only after each ion's search. */
async function checkParameters(parameters: unknown, gas: Gas, { graph }: Workflow): Promise<void> {
  const calibration = await import('@ccsflow/plugin-calibration');
  const used = graph.nodes.map(({ uses }) => uses);
  try {
    calibration.checkParameters(parameters, gas, used);
  } catch (error) {
    throw error instanceof NodeFailure ? new InputError(`--parameters: ${error.message}`) : error;
  }
}

export function checkParts(per: PartKind, { workflow }: Protocol): void {
  if (!partKinds.includes(per)) throw new InputError(`--per: expected one of ${partKinds.join(', ')}, got "${per}"`);
  if (per !== 'peak' && !workflow.outputs.ensemble) {
    throw new InputError(`--per: the workflow "${workflow.name}" has no output "ensemble"`);
  }
}
