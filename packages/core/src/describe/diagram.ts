import type { GraphNode, WorkflowGraph } from '../workflow/plan.ts';

interface Box {
  id: string;
  lines: string[];
  isOutput: boolean;
  needs: string[];
}

/** Boxes get ids of their own, so that no name from a file is ever read as syntax. */
function boxesOf({ nodes, outputs }: WorkflowGraph): Box[] {
  const ids = new Map(nodes.map(({ id }, at) => [id, `n${at}`]));
  const idsOf = (names: string[]): string[] => names.map((name) => ids.get(name)!);
  return [
    ...nodes.map((node) => ({
      id: ids.get(node.id)!,
      lines: labelOf(node),
      isOutput: false,
      needs: idsOf(node.needs),
    })),
    ...Object.entries(outputs).map(([name, from], at) => ({
      id: `o${at}`,
      lines: [name],
      isOutput: true,
      needs: idsOf(from),
    })),
  ];
}

function labelOf({ id, uses, opens, gathers, conditional }: GraphNode): string[] {
  const axes = (word: string, names: string[]): string[] => (names.length > 0 ? [`${word} ${names.join(', ')}`] : []);
  return [id, uses, ...axes('each', opens), ...axes('gather', gathers), ...(conditional ? ['conditional'] : [])];
}

export function toMermaid(graph: WorkflowGraph): string {
  const escape = (text: string): string => text.replace(/["#<>&`\n]/g, (character) => `#${character.charCodeAt(0)};`);
  const boxes = boxesOf(graph);
  const shapes = boxes.map(({ id, lines, isOutput }) => {
    const label = `["${lines.map(escape).join('<br>')}"]`;
    return `  ${id}${isOutput ? `(${label})` : label}\n`;
  });
  const edges = boxes.flatMap(({ id, needs }) => needs.map((from) => `  ${from} --> ${id}\n`));
  return `flowchart TD\n${[...shapes, ...edges].join('')}`;
}

export function toDot(graph: WorkflowGraph): string {
  const boxes = boxesOf(graph);
  const shapes = boxes.map(
    ({ id, lines, isOutput }) =>
      `  ${id} [label=${JSON.stringify(lines.join('\n'))}, shape=${isOutput ? 'ellipse' : 'box'}];\n`,
  );
  const edges = boxes.flatMap(({ id, needs }) => needs.map((from) => `  ${from} -> ${id};\n`));
  return `digraph workflow {\n${[...shapes, ...edges].join('')}}\n`;
}
