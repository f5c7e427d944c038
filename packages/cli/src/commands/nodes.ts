import { describeNode, editorSchema, PluginSet, type ResolvedNode } from '@ccsflow/core/engine';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { defineCommand, printJson, repeated } from '../command.ts';
import { nodeAsText, referenceAsMarkdown } from '../engine/node-reference.ts';
import { alignedRows } from '../output/aligned.ts';

export const command = defineCommand('nodes', [
  'nodes',
  'nodes core/exec',
  'nodes --plugin ./my-plugin.ts --schema > schema.json',
])
  .description('Lists the nodes that workflows can use, or describes the ports of one node or of a plugin.')
  .argument('[name]', 'a node, such as xtb/optimize, or a plugin, such as xtb')
  .option('--plugin <file-or-package>', 'include a plugin of your own', repeated)
  .option('--markdown', 'print the whole reference as Markdown')
  .option('--schema', 'print a JSON Schema of workflow files, for an editor')
  .action(async (name, flags) => {
    const plugins = new PluginSet(builtInPlugins);
    for (const specifier of flags.plugin ?? []) await plugins.add(specifier, process.cwd());
    const nodes = await select(plugins, name);
    const described = nodes.map(describeNode);
    if (flags.schema) printJson(editorSchema(nodes));
    else if (flags.json) printJson(name?.includes('/') ? described[0] : described);
    else if (flags.markdown) process.stdout.write(referenceAsMarkdown(described, await plugins.allTypes()));
    else if (name !== undefined) process.stdout.write(described.map(nodeAsText).join('\n'));
    else
      process.stdout.write(alignedRows(described.map((node) => [node.name, node.description.split(/(?<=\.)\s/)[0]!])));
  });

async function select(plugins: PluginSet, name: string | undefined): Promise<ResolvedNode[]> {
  if (name !== undefined && !plugins.names.includes(name)) return [await plugins.node(name)];
  return (await plugins.allNodes()).filter(({ uses }) => name === undefined || uses.startsWith(`${name}/`));
}
