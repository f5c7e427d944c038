import { availableParallelism } from 'node:os';
import type { Static, TObject } from '@sinclair/typebox';
import { InputError, NodeFailure, type Arguments } from '@ccsflow/base';
import { runAttempt } from '../attempt/attempt.ts';
import { Fault } from '../errors/fault.ts';
import type { NodeDefinition } from '../plugin/plugin.ts';
import { defaultResources, type Resources } from '../plugin/resources.ts';
import type { LocatedProgram } from '../plugin/program.ts';
import { formatLog } from '../processes/log.ts';
import { locateProgram } from '../programs/locate.ts';

export interface RunNodeOptions {
  resources?: Partial<Resources>;
  signal?: AbortSignal;
  /** A folder for the files that the node keeps. */
  keepIn?: string;
  /** Told of set-up that takes time, such as fetching a program. */
  announce?(message: string): void;
}

/**
 * Runs one node as a workflow would, but with no cache: finds its programs, fills in defaults and checks both
 * schemas. A failure that the node diagnosed is thrown as a NodeFailure; any failure has the task's log as its cause.
 */
export async function runNode<Inputs extends TObject, Outputs extends TObject>(
  node: NodeDefinition<Inputs, Outputs>,
  inputs: Arguments<Inputs>,
  { resources: asked, signal, keepIn, announce }: RunNodeOptions = {},
): Promise<Static<Outputs>> {
  const { checkPorts } = await import('../schema/validate.ts');
  const filled = structuredClone(inputs) as Record<string, unknown>;
  const ports = Object.keys(node.inputs.properties);
  const badInputs = [
    ...Object.keys(filled)
      .filter((port) => !ports.includes(port))
      .map((port) => `${port}: unknown input; expected one of ${ports.join(', ')}`),
    ...checkPorts(node.inputs, filled),
  ];
  if (badInputs.length > 0) throw new InputError(`The inputs break the node's schema: ${badInputs.join('; ')}`);

  const programs: Record<string, LocatedProgram> = {};
  for (const program of node.programs ?? []) {
    programs[program.name] = await locateProgram(program, { signal, announce });
  }
  const cores = Math.min(node.resources?.cores ?? defaultResources.cores, availableParallelism());
  const resources = { ...defaultResources, ...node.resources, cores, ...asked };
  const attempt = await runAttempt({ node, inputs: filled, resources, programs, signal, keepIn });
  if ('error' in attempt) {
    const log = { cause: formatLog(attempt.log) };
    if (attempt.cause === 'diagnosed') throw new NodeFailure(attempt.error, log);
    throw Object.assign(
      attempt.cause === 'error' ? new Error(attempt.error) : new Fault(attempt.cause, attempt.error),
      log,
    );
  }

  const badOutputs = checkPorts(node.outputs, attempt.outputs);
  if (badOutputs.length > 0) throw new Error(`The outputs break the node's schema: ${badOutputs.join('; ')}`);
  // As the next node would receive them.
  return JSON.parse(JSON.stringify(attempt.outputs)) as Static<Outputs>;
}
