import { Type, type TObject, type TSchema } from '@sinclair/typebox';
import { described, oneOf } from '../plugin/schema.ts';

const closed = { additionalProperties: false };
const anyMap = (description: string): TSchema => Type.Record(Type.String(), Type.Unknown(), { description });

export const Condition = Type.Object(
  { value: Type.Unknown(), equals: Type.Optional(Type.Unknown()), not: Type.Optional(Type.Unknown()) },
  closed,
);

export const ResourceSettings = Type.Partial(
  Type.Object({
    cores: Type.Integer({ minimum: 1 }),
    memory: Type.Union([Type.Number(), Type.String()], { description: 'Megabytes, or with a unit: 512MB, 4GB.' }),
    time: Type.Union([Type.Number(), Type.String()], { description: 'Seconds, or with a unit: 90s, 30m, 2h, 1d.' }),
  }),
  closed,
);

export const InputSettings = Type.Object(
  {
    type: Type.String({ description: 'string, number, integer, boolean, file, any, a type of a plugin, or T[].' }),
    default: Type.Optional(Type.Unknown()),
    description: Type.Optional(Type.String()),
    choices: Type.Optional(Type.Array(Type.Unknown(), { description: 'The only values allowed.' })),
    optional: Type.Optional(Type.Boolean({ description: 'If it is not given, ports that take it are left out.' })),
  },
  closed,
);

export const NodeSettings = Type.Object(
  {
    uses: Type.String({ description: 'plugin/node, or the path of a workflow file.' }),
    description: Type.Optional(Type.String()),
    with: Type.Optional(anyMap('The inputs. A value that starts with $ is a reference.')),
    each: Type.Optional(anyMap('Opens an axis for each list: the node, and all after it, run once per item.')),
    gather: Type.Optional(
      Type.Union([Type.String(), Type.Array(Type.String())], {
        description: 'Closes axes: references that carry them arrive as lists.',
      }),
    ),
    onFailure: Type.Optional(described(oneOf(['fail', 'skip']), 'skip drops failed members from a gather.')),
    when: Type.Optional(
      Type.Union([Type.String(), Type.Boolean(), Condition, Type.Array(Type.Union([Type.String(), Condition]))], {
        description: 'Skips the node, and what depends on it, unless this holds.',
      }),
    ),
    retry: Type.Optional(Type.Array(anyMap('Overrides `with` for one more attempt.'))),
    resources: Type.Optional(ResourceSettings),
    cache: Type.Optional(Type.Boolean({ description: 'false runs the node every time.' })),
  },
  closed,
);

/** The shape of a workflow file. The checker takes the allowed keys from here, and editors take all of it. */
export function workflowSchema(node: TSchema = NodeSettings): TObject {
  return Type.Object(
    {
      name: Type.Optional(Type.String()),
      description: Type.Optional(Type.String()),
      plugins: Type.Optional(Type.Array(Type.String(), { description: 'Local files or folders, or npm packages.' })),
      inputs: Type.Optional(Type.Record(Type.String(), Type.Union([InputSettings, Type.String()]))),
      nodes: Type.Record(Type.String(), node),
      outputs: Type.Optional(anyMap('What the workflow gives.')),
    },
    closed,
  );
}
