import { createHash } from 'node:crypto';
import { MODEL_NAMES } from '@ccsflow/model';
import { SHIPPED_POTENTIALS } from '@ccsflow/model/parts';

const digest = createHash('sha256')
  .update(JSON.stringify([MODEL_NAMES, SHIPPED_POTENTIALS]))
  .digest()
  .readUInt32BE();

/** A version for nodes that read the shipped models, so that a refit never meets stale results in a cache. */
export function versionWithShipped(codeVersion: number): number {
  return codeVersion * 1e6 + (digest % 1e6);
}
