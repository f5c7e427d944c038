import { defineNode, rdkitProgram, runNode, Type } from '@ccsflow/backend-kit';
import { fromSmiles } from '@ccsflow/chem';
import sampler from '../src/index.ts';
import { kernel } from '../src/kernel/program.ts';

export const { nodes } = sampler;

export const PLAIN_MMFF94 = {
  ...{ torsions: 1, greasyDispersion: 1, otherDispersion: 1 },
  ...{ hydrogenBonds: 1, chargeSolvation: 1, ionPairs: 1, polarisation: 0 },
};

/** Calls `use` with the context that a node has. */
export async function withContext(use) {
  const [inputs, outputs] = [Type.Object({}), Type.Object({ result: Type.Unknown() })];
  const run = async (_, context) => ({ result: await use(context) });
  const node = defineNode({ description: '', version: 1, programs: [rdkitProgram, kernel], inputs, outputs, run });
  return (await runNode(node, {})).result;
}

export async function modelOf(smiles) {
  return (await runNode(nodes.prepare, { molecules: [[fromSmiles(smiles)]] })).models[0];
}

export async function sampleOf(smiles, settings = {}) {
  const model = await modelOf(smiles);
  return { model, ...(await runNode(nodes.sample, { model, ...settings })) };
}

export const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;
const minus = (a, b) => a.map((value, axis) => value - b[axis]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const distance = (x, a, b) => Math.hypot(...minus(x[a], x[b]));

export function volume(x, [centre, ...around]) {
  const [a, b, c] = around.map((atom) => minus(x[atom], x[centre]));
  return dot(a, cross(b, c));
}

export function torsionCosine(x, [a, b, c, d]) {
  const axis = minus(x[c], x[b]);
  const [front, back] = [cross(minus(x[a], x[b]), axis), cross(minus(x[d], x[c]), axis)];
  return dot(front, back) / Math.hypot(...front) / Math.hypot(...back);
}
