import { createHash } from 'node:crypto';

export interface RandomNode {
  id: string;
  /** Names of nodes and axes. */
  takes: string[];
  /** An axis, with the node over whose list it runs, or a list that is written out. */
  opens: [string, string | number[]][];
  gathers: string[];
  skipsFailures: boolean;
  when?: string;
  retries: boolean;
  /** Runs through a workflow that has just this node. */
  nested: boolean;
  cores: number;
  memory: number;
  axes: string[];
}

export interface RandomGraph {
  salt: number;
  nodes: RandomNode[];
  /** Each axis, in the order of opening, with those that it lies beneath. */
  parents: Map<string, string[]>;
}

/** Gives whole numbers below its argument. */
export function seeded(seed: number) {
  let count = 0;
  return (below: number) => hash([seed, count++]) % below;
}

function hash(value: unknown) {
  return createHash('md5').update(JSON.stringify(value)).digest().readUInt32LE();
}

/** What every node of a random graph computes. Undefined is a failure. */
export function mix(salt: string, values: unknown[]) {
  const value = hash([salt, values]);
  const list = Array.from({ length: [0, 1, 2, 2, 3, 3][value % 6] }, (_, item) => value + item);
  return value % 11 === 0 ? undefined : { value, list, flag: value % 5 > 0 };
}

export function randomGraph(salt: number, size: number): RandomGraph {
  const below = seeded(salt);
  const pick = <T>(items: T[]) => items[below(items.length)];
  const nodes: RandomNode[] = [];
  const parents = new Map<string, string[]>();
  const axesOf = (name: string) => nodes.find(({ id }) => id === name)?.axes ?? [...parents.get(name)!, name];
  while (nodes.length < size) {
    const names = [...nodes.map(({ id }) => id), ...nodes.slice(-1).map(({ id }) => id), ...parents.keys()];
    const takes = names.length > 0 ? Array.from({ length: 1 + below(2) }, () => pick(names)) : [];
    const opens: RandomNode['opens'] = [];
    while (parents.size < 3 && below(3) === 0) {
      const source = nodes.length > 0 && below(4) > 0 ? pick(nodes).id : [1, 2, 3].slice(below(2));
      const axis = `axis${parents.size}`;
      parents.set(axis, typeof source === 'string' ? axesOf(source) : []);
      opens.push([axis, source]);
      takes.push(axis);
    }
    const carried = new Set(takes.flatMap(axesOf));
    const chosen = [...carried].filter(() => below(4) === 0);
    const gathers = [...carried].filter((axis) => chosen.some((one) => axesOf(axis).includes(one)));
    const flags = nodes.filter(({ axes }) => axes.every((axis) => carried.has(axis) && !gathers.includes(axis)));
    const nested = below(4) === 0;
    nodes.push({
      id: `node${nodes.length}`,
      takes,
      opens,
      gathers,
      skipsFailures: gathers.length > 0 && below(3) > 0,
      when: flags.length > 0 && below(4) === 0 ? pick(flags).id : undefined,
      retries: !nested && below(3) === 0,
      nested,
      cores: 1 + below(3),
      memory: 100 * (1 + below(6)),
      axes: [...parents.keys()].filter((axis) => carried.has(axis) && !gathers.includes(axis)),
    });
  }
  return { salt, nodes, parents };
}

export const wrapper = {
  inputs: { salt: 'string', values: 'any[]' },
  nodes: { inner: { uses: 't/mix', with: { salt: '$inputs.salt', values: '$inputs.values' } } },
  outputs: { value: '$inner.value', list: '$inner.list', flag: '$inner.flag' },
};

export function asWorkflow({ salt, nodes, parents }: RandomGraph) {
  const entries = nodes.map(({ id, takes, opens, gathers, skipsFailures, when, retries, nested, cores, memory }) => [
    id,
    {
      uses: nested ? './wrapper.yaml' : 't/mix',
      with: { salt: `${salt} ${id}`, values: takes.map((name) => (parents.has(name) ? `$${name}` : `$${name}.value`)) },
      each: Object.fromEntries(opens.map(([axis, from]) => [axis, typeof from === 'string' ? `$${from}.list` : from])),
      gather: gathers.length > 0 ? gathers : undefined,
      onFailure: skipsFailures ? 'skip' : undefined,
      when: when && `$${when}.flag`,
      retry: retries ? [{ salt: `${salt} ${id} again` }] : undefined,
      resources: { cores, memory },
    },
  ]);
  return {
    nodes: Object.fromEntries(entries),
    outputs: Object.fromEntries(nodes.map(({ id }) => [id, `$${id}.value`])),
  };
}
