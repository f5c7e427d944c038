import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromSmiles, loadPlugin, runNode } from 'ccsflow';

const { nodes } = await loadPlugin('./index.ts');

const water = {
  ...fromSmiles('O'),
  coordinates: [
    [0, 0, 0],
    [1.05, 0, 0],
    [-0.24, 0.93, 0],
  ],
};

test("gives water's bond length and heat of formation", async () => {
  const { molecule, energy } = await runNode(nodes.optimize, { molecule: water });
  const [oxygen, hydrogen] = molecule.coordinates;
  assert.equal(Math.hypot(...oxygen.map((x, axis) => x - hydrogen[axis])).toFixed(1), '1.0');
  assert.equal((energy.value * 627.5095).toFixed(1), '-57.8');
});

test('says why MOPAC refuses a charge that does not fit the multiplicity', async () => {
  await assert.rejects(runNode(nodes.optimize, { molecule: { ...water, charge: 1 } }), /MOPAC stopped: SINGLET/);
});
