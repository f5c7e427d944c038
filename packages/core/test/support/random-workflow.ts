import { Fault } from '../../src/errors/fault.ts';
import { Accident, defineNode, NodeFailure, Type } from '../../src/index.ts';
import { seeded } from './random-graph.ts';

const [levels, values] = [4, 5];
const failures = [
  () => new NodeFailure('diagnosed'),
  () => new Error('unexplained'),
  () => new Error('unexplained too'),
  () => new Accident('killed'),
  () => new Fault('crashed', 'crashed'),
];

/** It has so few inputs that one task's fallback is often another's first attempt. */
export const work = defineNode({
  description: '',
  version: 1,
  typicalSeconds: 1,
  inputs: Type.Object({ world: Type.Integer(), level: Type.Integer(), value: Type.Integer() }),
  outputs: Type.Object({ value: Type.Integer(), level: Type.Integer() }),
  run({ world, level, value }) {
    const below = seeded((world * levels + level) * values + value);
    const failure = failures[below(12)];
    if (failure) throw failure();
    return { value: below(values), level };
  },
});

export const nested = {
  inputs: { world: 'integer', level: 'integer', value: 'integer' },
  nodes: {
    inner: { uses: 't/work', with: { world: '$inputs.world', level: '$inputs.level', value: '$inputs.value' } },
  },
  outputs: { value: '$inner.value', level: '$inner.level' },
};

/** With retries, loops, conditions and a nested workflow. `world` decides which inputs fail, and how. */
export function randomWorkflow(seed: number, world: number) {
  const below = seeded(seed);
  const nodes: Record<string, object> = {};
  const outputs: Record<string, string> = {};
  const count = 2 + below(3);
  for (let at = 0; at < count; at++) {
    const id = `n${at}`;
    const earlier = at > 0 && below(3) > 0 ? `n${below(at)}` : undefined;
    const isNested = below(4) === 0;
    const loops = below(4) === 0;
    const retry = Array.from({ length: 1 + below(2) }, () => ({ level: below(levels) }));
    nodes[id] = {
      uses: isNested ? './nested.yaml' : 't/work',
      each: at === 0 ? { item: [0, 1, 2, 3, 4].slice(below(3)) } : undefined,
      with: { world, level: below(levels), value: earlier ? `$${earlier}.value` : '$item' },
      when: earlier && below(3) === 0 ? `\${{ ${earlier}.level != ${below(levels)} }}` : undefined,
      retry: below(4) > 0 && !(loops && isNested) ? retry : undefined,
      repeat: loops ? { until: `\${{ ${id}.value < 2 }}`, with: { value: `$${id}.value` }, limit: 3 } : undefined,
    };
    nodes[`all${at}`] = { uses: 'core/collect', gather: 'item', onFailure: 'skip', with: { values: `$${id}.level` } };
    Object.assign(outputs, { [id]: `$${id}.value`, [`all${at}`]: `$all${at}.values` });
  }
  return { nodes, outputs };
}
