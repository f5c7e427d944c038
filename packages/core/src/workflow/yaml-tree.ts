import { grouped } from '@ccsflow/base';
import { isAlias, isMap, isScalar, isSeq, type Node, type YAMLMap } from 'yaml';
import type { Place } from '../errors/place.ts';
import { parseYaml } from '../files/yaml.ts';
import { limits } from './limits.ts';
import type { Report } from './problems.ts';

/** A YAML value that knows where it and each of its parts were written. */
export interface Tree {
  value: unknown;
  place: Place;
  items?: Tree[];
  entries?: Map<string, MapEntry>;
}

export interface MapEntry extends Tree {
  name: string;
  namePlace: Place;
}

class TooLarge extends Error {}

const unquotedAdvice =
  'This is not valid YAML. Put an expression in quotes if it stands inside { } or [ ], or has ": " in it: ' +
  "'${{ ... }}'";

const colonAdvice =
  'If this value has ": " in it, put it in quotes, or on lines of its own after a |. If not, check the next line\'s indent.';

/** An expression without quotes on the line at which YAML went wrong. */
function unquotedExpression(source: Place['source'], offset: number): Place | undefined {
  const lineStart = source.text.lastIndexOf('\n', offset) + 1;
  const [line = ''] = source.text.slice(lineStart).split('\n', 1);
  const found = /(?<!['"])\$\{\{.*?(\}\}|$)/.exec(line);
  return found ? { source, start: lineStart + found.index, end: lineStart + found.index + found[0].length } : undefined;
}

/** Returns undefined, having reported why, if the text is not YAML or exceeds a limit. */
export function parseTree(source: Place['source'], report: Report): Tree | undefined {
  // Duplicate keys are reported below, so that they do not hide the file's other mistakes.
  const document = parseYaml(source.text, { uniqueKeys: false });
  const tooDeep = `Lists and maps nest beyond the limit of ${limits.depth} levels.`;
  for (const { pos, message, code } of document.errors.slice(0, 1)) {
    const place = { source, start: pos[0], end: pos[1] };
    // Pasted from a web page, it looks like any other space.
    const pasted = source.text.search(/(?<=:|^ *)\u00a0/m);
    const unquoted = unquotedExpression(source, pos[0]);
    if (unquoted) report(unquoted, '', unquotedAdvice);
    else if (pasted >= 0)
      report({ source, start: pasted, end: pasted + 1 }, '', 'This is a no-break space. Type an ordinary one.');
    else if (code === 'RESOURCE_EXHAUSTION') report(place, '', tooDeep);
    else report(place, '', `This is not valid YAML. ${code === 'BLOCK_AS_IMPLICIT_KEY' ? colonAdvice : message}`);
    return undefined;
  }
  const anchors = new Map<string, { tree: Tree; size: number; height: number }>();
  let values = 0;
  let aliased = 0;
  let deepest = 0;

  function refuse(place: Place, message: string): never {
    report(place, '', message);
    throw new TooLarge();
  }

  function convert(node: Node | null, near: Place, depth: number): Tree {
    const place = node?.range ? { source, start: node.range[0], end: node.range[1] } : near;
    if (depth > limits.depth) refuse(place, tooDeep);
    if (isAlias(node)) return expand(node.source, place, depth);
    const before = { values: values++, deepest };
    deepest = depth;
    const tree = convertContent(node, place, depth);
    if (node?.anchor) anchors.set(node.anchor, { tree, size: values - before.values, height: deepest - depth });
    deepest = Math.max(deepest, before.deepest);
    return tree;
  }

  function expand(name: string, place: Place, depth: number): Tree {
    const anchor = anchors.get(name) ?? refuse(place, `The alias *${name} has no anchor that ends before it.`);
    values += anchor.size;
    aliased += anchor.size;
    deepest = Math.max(deepest, depth + anchor.height);
    if (deepest > limits.depth) refuse(place, tooDeep);
    if (aliased > limits.aliasedValues) {
      refuse(place, `Aliases expand beyond the limit of ${grouped(limits.aliasedValues)} values.`);
    }
    return anchor.tree;
  }

  function convertContent(node: Node | null, place: Place, depth: number): Tree {
    if (isMap(node)) return convertMap(node, place, depth);
    if (!isSeq(node)) return { value: isScalar(node) ? node.value : null, place };
    const items = node.items.map((item) => convert(item as Node, place, depth + 1));
    return { value: items.map(({ value }) => value), place, items };
  }

  function convertMap(map: YAMLMap, place: Place, depth: number): Tree {
    const own = new Map<string, MapEntry>();
    const merged: [string, MapEntry][] = [];
    for (const pair of map.items) {
      const key = convert(pair.key as Node, place, depth + 1);
      const name = String(key.value);
      const tree = convert(pair.value as Node | null, key.place, depth + 1);
      if (name === '<<')
        merged.unshift(...(tree.items ?? [tree]).toReversed().flatMap((from) => [...(from.entries ?? [])]));
      else if (own.has(name)) report(key.place, '', `Duplicate "${name}". Rename or remove one of the two.`);
      else own.set(name, { ...tree, name, namePlace: key.place });
    }
    const entries = new Map([...merged, ...own]);
    return { value: Object.fromEntries([...entries].map(([name, { value }]) => [name, value])), place, entries };
  }

  try {
    return convert(document.contents, { source, start: 0, end: 0 }, 0);
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
