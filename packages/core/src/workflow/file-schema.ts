import { Type, type TObject, type TSchema } from '@sinclair/typebox';
import { described, oneOf } from '@ccsflow/base';
import { limits } from './limits.ts';

const closed = { additionalProperties: false };
const anyMap = (description: string): TSchema => Type.Record(Type.String(), Type.Unknown(), { description });
/** A reference or an expression. */
const Computed = Type.String({ pattern: '^\\$' });

export const Condition = Type.Object(
  { value: Type.Unknown(), equals: Type.Optional(Type.Unknown()), not: Type.Optional(Type.Unknown()) },
  closed,
);

export const ResourceSettings = Type.Partial(
  Type.Object({
    cores: Type.Union([Type.Integer({ minimum: 1 }), Computed]),
    memory: Type.Union([Type.Number(), Type.String()], { description: 'Megabytes, or with a unit: 512MB, 4GB.' }),
    time: Type.Union([Type.Number(), Type.String()], { description: 'Seconds, or with a unit: 90s, 30m, 2h, 1d.' }),
  }),
  closed,
);

const TypeName = Type.String({
  description: 'string, number, integer, boolean, file, folder, table, any, a type of a plugin, or T[].',
});

const Columns = Type.Record(Type.String(), TypeName, { description: 'For a table: its columns, with their types.' });

export const InputSettings = Type.Object(
  {
    type: TypeName,
    default: Type.Optional(Type.Unknown()),
    description: Type.Optional(Type.String()),
    choices: Type.Optional(Type.Array(Type.Unknown(), { description: 'The only values allowed.' })),
    optional: Type.Optional(Type.Boolean({ description: 'If it is not given, ports that take it are left out.' })),
    columns: Type.Optional(Columns),
  },
  closed,
);

export const OutputSettings = Type.Object(
  {
    type: TypeName,
    path: Type.Optional(
      Type.String({ description: 'For files, folders or a table: a path or a glob, within the folder of the script.' }),
    ),
    columns: Type.Optional(Columns),
    optional: Type.Optional(Type.Boolean({ description: 'The script need not give it.' })),
    description: Type.Optional(Type.String()),
  },
  closed,
);

const conditions = (description: string): TSchema =>
  Type.Union([Type.String(), Type.Boolean(), Condition, Type.Array(Type.Union([Type.String(), Condition]))], {
    description,
  });

export const RepeatSettings = Type.Object(
  {
    until: conditions("Tested after each round. The node's own name stands for that round's outputs."),
    with: Type.Optional(anyMap('The inputs that change for the next round.')),
    limit: Type.Optional(
      Type.Union([Type.Integer({ minimum: 1, maximum: limits.rounds }), Computed], {
        description: 'The most rounds, 100 by default. Reaching it is a failure.',
      }),
    ),
  },
  { ...closed, description: 'Runs the node again and again, until a condition holds.' },
);

export const ScriptFile = Type.Object(
  { file: Type.String({ description: 'From the folder of the workflow.' }) },
  closed,
);

const script = (description: string): TSchema => Type.Union([Type.String(), ScriptFile], { description });

/** A node has exactly one of these keys. */
export const nodeKinds = ['uses', 'python', 'shell'] as const;

export const NodeSettings = Type.Partial(
  Type.Object({
    uses: Type.String({ description: 'plugin/node, the path of a workflow file, or the name of a shipped workflow.' }),
    python: script('A script that reads the dict `inputs` and fills the dict `outputs`.'),
    shell: script('A Bash script. Each input is a variable, and it gives `stdout`.'),
    conda: Type.Union([Type.Array(Type.String()), Type.String()], {
      description: 'The conda-forge packages that a script needs, or an environment file that lists them.',
    }),
    outputs: Type.Record(Type.String(), Type.Union([OutputSettings, TypeName]), {
      description: 'What a script gives, with the types.',
    }),
    container: Type.String({ description: 'An image for Apptainer to run the commands in: a file, or a URI.' }),
    env: anyMap('Variables for the commands. They are part of the cache key.'),
    description: Type.String(),
    with: anyMap('The inputs. $name.port is a reference, and ${{ ... }} an expression.'),
    each: anyMap(
      'Opens an axis for each list: the node, and all after it, run once per item. A map of lists pairs them.',
    ),
    gather: Type.Union([Type.String(), Type.Array(Type.String())], {
      description: 'Closes axes: references that carry them arrive as lists.',
    }),
    onFailure: described(oneOf(['fail', 'skip']), 'skip drops failed members from a gather.'),
    when: conditions('Skips the node, and what depends on it, unless this holds.'),
    repeat: RepeatSettings,
    retry: Type.Union([
      Type.Array(anyMap('Overrides `with` for one more attempt.')),
      Type.Integer({ minimum: 0, maximum: limits.retries, description: 'Further attempts with the same inputs.' }),
    ]),
    resources: ResourceSettings,
    cache: Type.Boolean({ description: 'false runs the node every time.' }),
  }),
  closed,
);

/** The shape of a workflow file. The checker takes the allowed keys from here, and editors take all of it. */
export function workflowSchema(node: TSchema = NodeSettings): TObject {
  return Type.Object(
    {
      name: Type.Optional(Type.String()),
      description: Type.Optional(Type.String()),
      plugins: Type.Optional(Type.Array(Type.String(), { description: 'Local files or folders, or npm packages.' })),
      inputs: Type.Optional(Type.Record(Type.String(), Type.Union([InputSettings, TypeName]))),
      nodes: Type.Record(Type.String(), node),
      publish: Type.Optional(anyMap('Files to write, by their names. {{ ... }} in a name is an expression.')),
      outputs: Type.Optional(anyMap('What the workflow gives.')),
    },
    closed,
  );
}
