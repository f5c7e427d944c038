import { Type, withDefault, type Context, type Program, type Static } from '@ccsflow/core';

export const Protocol = Type.Object(
  {
    program: Type.String(),
    version: Type.String(),
    input: Type.String({ description: 'The arguments or the input text that the program was given.' }),
  },
  { description: 'What was run.' },
);
export type Protocol = Static<typeof Protocol>;

export const Timings = Type.Record(Type.String(), Type.Number(), {
  description: 'Wall-clock seconds: `total`, and the steps that the program reports.',
});
export type Timings = Static<typeof Timings>;

/** Ports of their own, because a time inside a Molecule would change every cache key downstream. */
export const recordPorts = { protocol: Protocol, timings: Timings };

export const keepFilesPort = withDefault(Type.Boolean(), true, "Keep the program's raw files with the result.");

export function protocolOf(context: Context, program: Program, input: string): Protocol {
  return { program: program.name, version: context.locate(program).version, input };
}
