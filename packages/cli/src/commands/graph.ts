import { toDot, toMermaid } from '@ccsflow/core/engine';
import { openWorkflow } from '@ccsflow/host/workflow';
import { Option } from '@commander-js/extra-typings';
import { defineCommand, printJson } from '../command.ts';

export const command = defineCommand('graph', ['graph crest', 'graph mine.yaml --format dot | dot -Tsvg > mine.svg'])
  .description('Prints a diagram of a workflow, with the workflows that it uses written out.')
  .argument('<file>', 'a workflow file, or the name of a shipped workflow')
  .addOption(new Option('--format <name>', "the diagram's language").choices(['mermaid', 'dot']).default('mermaid'))
  .action(async (file, { json, format }) => {
    const { graph } = await openWorkflow(file);
    if (json) printJson(graph);
    else process.stdout.write(format === 'dot' ? toDot(graph) : toMermaid(graph));
  });
