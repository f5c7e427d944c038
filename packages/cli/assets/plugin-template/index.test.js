import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadPlugin, runNode } from 'ccsflow';

const { nodes } = await loadPlugin('./index.ts');

test('counts words', async () => {
  assert.deepEqual(await runNode(nodes.count, { text: 'one two three' }), { count: 3 });
});

test('refuses an empty text', async () => {
  await assert.rejects(runNode(nodes.count, { text: '' }), /nothing to count/);
});
