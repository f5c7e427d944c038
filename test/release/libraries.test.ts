import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import * as backend from '../../packages/backend-kit/src/index.ts';
import * as library from '../../packages/cli/src/index.ts';

const namesInBundle = async (name: string) => Object.keys(await import(createRequire(import.meta.url).resolve(name)));

// Naming them all here also tells knip that an export is in use if it is published.
test('the bundle publishes every name that built-in plugins and tests import from the source', async () => {
  expect((await namesInBundle('ccsflow/backend')).sort()).toEqual(Object.keys(backend).sort());
  expect((await namesInBundle('ccsflow')).sort()).toEqual(Object.keys(library).sort());
});
