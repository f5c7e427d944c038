import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Facilities } from '@ccsflow/core';
import { workflowsFolder } from './installation.ts';

/** The readers and writers of tables are loaded only by a workflow that needs them. */
export const facilities: Facilities = {
  shippedWorkflows() {
    const files = readdirSync(workflowsFolder).filter((file) => file.endsWith('.yaml'));
    return Object.fromEntries(files.map((file) => [basename(file, '.yaml'), join(workflowsFolder, file)]));
  },
  readValue: async (...args) => (await import('./inputs/file-value.ts')).readFileValue(...args),
  encodeTable: async (...args) => (await import('./outputs/published-table.ts')).encodeTable(...args),
};
