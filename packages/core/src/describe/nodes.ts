import type { ResolvedNode } from '../plugin/plugin.ts';
import type { Resources } from '../plugin/resources.ts';
import { requiredPorts, typeName, type Schema } from '../schema/types.ts';

export interface PortDescription {
  name: string;
  type: string;
  required: boolean;
  default?: unknown;
  description: string;
}

export interface NodeDescription {
  name: string;
  description: string;
  version: number;
  programs: string[];
  resources: Partial<Resources>;
  inputs: PortDescription[];
  outputs: PortDescription[];
}

export function describeNode({ uses, definition }: ResolvedNode): NodeDescription {
  const { description = '', version, programs = [], resources = {}, inputs, outputs } = definition;
  return {
    name: uses,
    description,
    version,
    programs: programs.map(({ name }) => name),
    resources,
    inputs: describePorts(inputs),
    outputs: describePorts(outputs),
  };
}

export function describePorts(ports: Schema): PortDescription[] {
  const required = requiredPorts(ports);
  return Object.entries(ports.properties ?? {}).map(([name, port]) => ({
    name,
    type: typeName(port),
    required: required.includes(name),
    default: port.default,
    description: port.description ?? '',
  }));
}
