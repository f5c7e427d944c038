import { mix, type RandomGraph, type RandomNode } from './random-graph.ts';

type Index = Record<string, number>;
const failed = Symbol('failed');
const skipped = Symbol('skipped');

/** The manual's rules as plain recursion. It shares no code with the engine. */
export function evaluateSequentially({ salt, nodes, parents }: RandomGraph) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const sources = new Map(nodes.flatMap(({ opens }) => opens));
  const known = new Map<string, unknown>();
  const axesOf = (name: string) => byId.get(name)?.axes ?? [...parents.get(name)!, name];
  const obstacle = (values: unknown[]) => [skipped, failed].find((one) => values.includes(one));

  function port(id: string, name: string, index: Index) {
    const key = JSON.stringify([id, byId.get(id)!.axes.map((axis) => index[axis])]);
    if (!known.has(key)) known.set(key, evaluate(byId.get(id)!, index));
    const result = known.get(key);
    return typeof result === 'symbol' ? result : result[name];
  }
  function listOf(axis: string, index: Index) {
    const source = sources.get(axis)!;
    return typeof source === 'string' ? port(source, 'list', index) : source;
  }
  const read = (name: string, index: Index) =>
    byId.has(name) ? port(name, 'value', index) : listOf(name, index)[index[name]];

  function positions([axis, ...rest]: string[], index: Index): { index: Index; stopped?: symbol }[] {
    if (axis === undefined) return [{ index }];
    const list = listOf(axis, index);
    if (typeof list === 'symbol') return [{ index, stopped: list }];
    return list.flatMap((_, item) => positions(rest, { ...index, [axis]: item }));
  }

  function gather(node: RandomNode, names: string[], index: Index) {
    const axes = [...parents.keys()].filter((axis) => node.gathers.includes(axis));
    if (listOf(axes[0], index) === skipped) return skipped;
    const members = positions(axes, index).map((at) => {
      const values = at.stopped ? [at.stopped] : names.map((name) => read(name, at.index));
      return obstacle(values) ?? values;
    });
    const kept = members.filter((member) => Array.isArray(member));
    if (members.includes(failed) && (!node.skipsFailures || kept.length === 0)) return failed;
    return names.map((_, at) => kept.map((member) => member[at]));
  }

  function evaluate(node: RandomNode, index: Index) {
    const flag = node.when ? port(node.when, 'flag', index) : true;
    if (flag === false) return skipped;
    const gathered = node.takes.filter((name) => axesOf(name).some((axis) => node.gathers.includes(axis)));
    const lists = gathered.length > 0 ? gather(node, gathered, index) : [];
    const values = node.takes.map((name) => {
      if (!gathered.includes(name)) return read(name, index);
      return typeof lists === 'symbol' ? lists : lists[gathered.indexOf(name)];
    });
    const again = () => (node.retries ? mix(`${salt} ${node.id} again`, values) : undefined);
    return obstacle([flag, ...values]) ?? mix(`${salt} ${node.id}`, values) ?? again() ?? failed;
  }

  const outputs = nodes.map(({ id, axes }) => {
    const items = positions(axes, {})
      .map(({ index, stopped }) => ({ index, value: stopped ?? port(id, 'value', index) }))
      .filter(({ value }) => value !== skipped)
      .map(({ index, value }) => ({ index, value: value === failed ? undefined : value }));
    return [id, axes.length > 0 ? items : (items[0]?.value ?? null)];
  });
  return Object.fromEntries(outputs);
}
