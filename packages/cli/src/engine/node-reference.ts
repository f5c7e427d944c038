import type { TSchema } from '@ccsflow/core';
import { describePorts, type NodeDescription, type PortDescription } from '@ccsflow/core/engine';

export function nodeAsText(node: NodeDescription): string {
  const describe = (port: PortDescription): string =>
    `${[`  ${port.name}: ${port.type}`, `${port.description} ${presence(port)}`.trim()].filter(Boolean).join('\n      ')}\n`;
  const table = (ports: PortDescription[]): string => ports.map(describe).join('');
  return `${node.name}\n${summary(node)}\n\nInputs\n${table(node.inputs)}\nOutputs\n${table(node.outputs)}`;
}

export function referenceAsMarkdown(nodes: NodeDescription[], types: Record<string, TSchema>): string {
  const sections = nodes.map((node, at) => {
    const plugin = pluginOf(node);
    const heading = pluginOf(nodes[at - 1]) === plugin ? '' : `## ${plugin}\n\n`;
    const tables = markdownTable('Input', node.inputs) + markdownTable('Output', node.outputs);
    return `${heading}### ${node.name}\n\n${summary(node)}\n\n${tables}`;
  });
  const typeSections = Object.entries(types).map(([name, type]) => {
    const description = type.description ?? (type.enum ? `One of: ${(type.enum as string[]).join(', ')}.` : undefined);
    return `### ${name}\n\n${description ? `${description}\n\n` : ''}${markdownTable('Field', describePorts(type))}`;
  });
  const introduction = 'Generated from the schemas by `ccsflow nodes --markdown`. `ccsflow nodes NAME` shows one node.';
  return `${`# Nodes\n\n${introduction}\n\n${sections.join('')}## Types\n\n${typeSections.join('')}`.trimEnd()}\n`;
}

function pluginOf(node: NodeDescription | undefined): string | undefined {
  return node?.name.split('/')[0];
}

function markdownTable(kind: string, ports: PortDescription[]): string {
  const row = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |\n`;
  const rows = ports.map((port) =>
    row([`\`${port.name}\``, `\`${port.type}\``, `${port.description} ${presence(port)}`.trim()]),
  );
  return ports.length === 0
    ? ''
    : `${row([kind, 'Type', 'Description'])}${row(['---', '---', '---'])}${rows.join('')}\n`;
}

function presence(port: PortDescription): string {
  if (port.default !== undefined) return `Default: ${JSON.stringify(port.default)}.`;
  return port.required ? '' : 'Optional.';
}

/** The version is left out: it serves only the cache, and may be a digest of the data that the node reads. */
function summary({ description, programs, resources: { cores = 1, memory } }: NodeDescription): string {
  const needs = [...programs, cores > 1 && `up to ${cores} cores`, memory !== undefined && `${memory} MB`];
  const list = needs.filter(Boolean).join(', ');
  return list ? `${description} Uses ${list}.` : description;
}
