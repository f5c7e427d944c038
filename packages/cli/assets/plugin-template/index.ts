import { defineNode, definePlugin, NodeFailure, Type, withDefault } from 'ccsflow';

const count = defineNode({
  description: 'Counts the words or lines of a text with wc.',
  version: 1,
  inputs: Type.Object({
    text: Type.String(),
    lines: withDefault(Type.Boolean(), false, 'Count lines instead of words.'),
  }),
  outputs: Type.Object({ count: Type.Integer() }),
  async run({ text, lines }, context) {
    // A NodeFailure is remembered, so throw one only if the same inputs would fail again.
    if (text === '') throw new NodeFailure('there is nothing to count');
    const { stdout } = await context.exec('wc', [lines ? '-l' : '-w'], { stdin: text });
    return { count: Number(stdout) };
  },
});

export default definePlugin({ name: 'my-plugin', nodes: { count } });
