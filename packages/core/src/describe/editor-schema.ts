import type { ResolvedNode } from '../plugin/plugin.ts';
import { typeName, type Schema } from '../schema/types.ts';
import { nodeKinds, NodeSettings, workflowSchema } from '../workflow/file-schema.ts';

/** Or an expression. */
const reference = { type: 'string', pattern: '^\\$' };

const onlyForScripts = { not: { required: ['uses'] } };
const kindRules = {
  oneOf: nodeKinds.map((kind) => ({ required: [kind] })),
  dependencies: {
    conda: { not: { anyOf: [{ required: ['uses'] }, { required: ['container'] }] } },
    outputs: onlyForScripts,
  },
};

/** A JSON Schema of workflow files, with which an editor completes keys, nodes, ports and choices. */
export function editorSchema(nodes: ResolvedNode[]): object {
  const uses = { ...NodeSettings.properties.uses, examples: nodes.map((node) => node.uses) };
  const allOf = nodes.map(({ uses, definition }) => ({
    if: { properties: { uses: { const: uses } }, required: ['uses'] },
    then: { description: definition.description, properties: { with: portsSchema(definition.inputs) } },
  }));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'ccsflow workflow',
    ...workflowSchema({ ...NodeSettings, properties: { ...NodeSettings.properties, uses }, allOf, ...kindRules }),
  };
}

function portsSchema({ properties = {} }: Schema): object {
  const ports = Object.entries(properties).map(([name, port]) => {
    // A reference may stand at any depth of a list or a map, so those are left to `check`.
    const scalar = typeof port.type === 'string' && !['array', 'object'].includes(port.type);
    const description = `${typeName(port)}. ${port.description ?? ''}`.trim();
    return [
      name,
      {
        description,
        default: port.default,
        ...(scalar && { anyOf: [{ type: port.type, enum: port.enum }, reference] }),
      },
    ];
  });
  return { type: 'object', properties: Object.fromEntries(ports), additionalProperties: false };
}
