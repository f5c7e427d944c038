import { alg, Graph } from '@dagrejs/graphlib';
import type { LinkedNode } from './link.ts';
import { namesIn } from './scope.ts';
import type { MapEntry, Tree } from './yaml-tree.ts';

/** The node that each node id or axis belongs to. Reports names that are malformed or taken. */
export function findOwners(nodes: LinkedNode[]): Map<string, LinkedNode> {
  const owners = new Map<string, LinkedNode>();
  function claim(entry: MapEntry, node: LinkedNode): void {
    const { name } = entry;
    const owner = owners.get(name);
    if (name === 'inputs' || owner) {
      const user = !owner
        ? "the workflow's inputs"
        : owner.entry.name === name
          ? 'a node'
          : `an axis of "${owner.entry.name}"`;
      const advice =
        owner && owner.entry.name !== name ? `To run along it, just refer to $${name}.` : 'Choose another.';
      node.reader.complain(
        entry,
        `Duplicate name: "${name}" is already ${user}, and nodes, axes and inputs share one namespace. ${advice}`,
      );
      return;
    }
    if (!/^[\p{L}\d_][\p{L}\d_-]*$/u.test(name)) {
      node.reader.complain(entry, `"${name}" cannot be a name. Use letters, digits, _ and -, and do not start with -.`);
    }
    owners.set(name, node);
  }
  for (const node of nodes) claim(node.entry, node);
  for (const node of nodes) for (const axis of node.axes) claim(axis, node);
  return owners;
}

/** Puts each node after those that it refers to, and otherwise keeps the file's order. Reports cycles. */
export function orderNodes(nodes: LinkedNode[], owners: Map<string, LinkedNode>): LinkedNode[] {
  const graph = new Graph();
  const names = [...owners.keys()];
  const ids = new Map(nodes.map((node) => [node, `$${node.entry.name}`]));
  for (const [node, id] of ids) graph.setNode(id, node);
  for (const [node, id] of ids) {
    const { each, when, with: inputs, retry, repeat, resources, env } = node.settings;
    // A loop's own name stands for its last round, which is no cycle.
    const inLoop = namesIn(repeat, names).filter(([name]) => name !== node.entry.name);
    for (const [name, reference] of [
      ...[each, when, inputs, retry, resources, env].flatMap((tree) => namesIn(tree, names)),
      ...inLoop,
    ]) {
      const owner = owners.get(name);
      if (owner && (owner !== node || name === node.entry.name)) graph.setEdge(id, ids.get(owner)!, reference);
    }
  }
  for (const knot of alg.findCycles(graph)) {
    const cycle = cycleThrough(
      graph,
      graph.nodes().find((id) => knot.includes(id))!,
      knot,
    );
    const path = cycle.map((id) => id.slice(1)).join(' -> ');
    const { place } = graph.edge(cycle[0]!, cycle[1]!) as Tree;
    const { reader } = graph.node(cycle[0]!) as LinkedNode;
    reader.reportAt(place, `This makes a cycle, in which each needs the next: ${path}. Remove one of its references.`);
  }
  return alg.postorder(graph, graph.nodes()).map((id) => graph.node(id) as LinkedNode);
}

function cycleThrough(graph: Graph, start: string, knot: string[]): string[] {
  const paths = alg.dijkstra(graph, start);
  const last = graph.predecessors(start)!.find((id) => knot.includes(id))!;
  const cycle = [last, start];
  while (cycle[0] !== start) cycle.unshift(paths[cycle[0]!]!.predecessor);
  return cycle;
}
