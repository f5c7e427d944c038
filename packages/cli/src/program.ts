import { ccsflowVersion } from '@ccsflow/host/installation';
import { Command } from '@commander-js/extra-typings';
import { guardRepeats } from './command.ts';
import { commandGroups } from './commands/index.ts';

const example = `
Example:
  ccsflow predict "Cn1cnc2c1c(=O)n(C)c(=O)n2C" --adduct "[M+H]+"

"ccsflow COMMAND --help" shows a command's options.`;

/** The command line, in which only the command that `args` names is loaded in full. */
export async function createProgram(args: string[]): Promise<Command> {
  const wanted = args[0] === 'help' ? args[1] : args[0];
  const program = new Command('ccsflow')
    .description('Predicts ion-mobility collision cross sections (CCS) from molecular structure.')
    .version(ccsflowVersion())
    .enablePositionalOptions()
    .addHelpText('after', example)
    .exitOverride();
  for (const [heading, commands] of Object.entries(commandGroups)) {
    program.commandsGroup(heading);
    for (const [name, { summary, load }] of Object.entries(commands)) {
      const command = name === wanted ? (await load()).command : new Command(name);
      command.summary(summary).description(command.description() || summary);
      for (const each of [command, ...command.commands]) guardRepeats(each.exitOverride());
      program.addCommand(command);
    }
  }
  return program;
}
