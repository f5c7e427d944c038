import { findCondaClient, howToGetConda } from '@ccsflow/core';

/** What only a workflow with geometries can do. */
const physicsOptions = ['temperature', 'effort', 'input', 'per', 'geometries'];
const potentials = ['classic', 'campuzano'];

/** `fast`, unless no conda client is there to fetch its programs and `instant` can do what was asked. */
export function defaultWorkflow(options: { parameters?: string; warn?(lines: string[]): void }): string {
  const asksForPhysics =
    Object.entries(options).some(([name, value]) => physicsOptions.includes(name) && value !== undefined) ||
    potentials.includes(options.parameters ?? '');
  if (asksForPhysics || findCondaClient()) return 'fast';
  options.warn?.([
    `Using the workflow "instant", because no conda client was found. "fast" is more accurate, and tells isomers and ` +
      `peaks apart. ${howToGetConda} If its programs are already here, give --workflow fast.`,
  ]);
  return 'instant';
}
