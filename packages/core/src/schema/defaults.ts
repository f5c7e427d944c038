import { resolve } from 'node:path';
import { mapFiles } from './file-ports.ts';
import type { Schema } from './types.ts';

/** Inputs as a node or workflow receives them: with defaults filled in, and paths made absolute. */
export function completeInputs(ports: Schema, given: Record<string, unknown>, folder: string): Record<string, unknown> {
  const inputs = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  for (const [name, port] of Object.entries(ports.properties ?? {})) {
    if (!Object.hasOwn(inputs, name) && port.default !== undefined) inputs[name] = port.default;
  }
  return mapFiles(ports, inputs, (path) => resolve(folder, path));
}
