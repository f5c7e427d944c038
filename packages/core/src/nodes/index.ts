import { Type } from '@sinclair/typebox';
import { defineNode, definePlugin } from '../plugin/plugin.ts';
import { exec } from './exec.ts';
import { distinct, group, join } from './rows.ts';

const collect = defineNode({
  description: 'Gives a list and its length. With `gather`, it turns an axis into a list.',
  version: 1,
  methods: () => undefined,
  trivial: true,
  inputs: Type.Object({ values: Type.Array(Type.Unknown()) }),
  outputs: Type.Object({ values: Type.Array(Type.Unknown()), count: Type.Integer() }),
  run: ({ values }) => ({ values, count: values.length }),
});

// The engine works the next three out itself, before the run where it can. They are neither cached nor counted.

const first = defineNode({
  description: 'Gives the first of its values that was not skipped, which joins branches. It is skipped if all were.',
  version: 1,
  methods: () => undefined,
  trivial: true,
  inputs: Type.Object({ values: Type.Array(Type.Unknown()) }),
  outputs: Type.Object({ value: Type.Unknown() }),
  run: ({ values }) => ({ value: values[0] }),
});

const value = defineNode({
  description: 'Passes a value on. With `when`, it makes a branch for `core/first` to choose.',
  version: 1,
  methods: () => undefined,
  trivial: true,
  inputs: Type.Object({ value: Type.Unknown() }),
  outputs: Type.Object({ value: Type.Unknown() }),
  run: (inputs) => inputs,
});

const installed = defineNode({
  description: "Says whether all of a node's programs are there. It fetches nothing.",
  version: 1,
  methods: () => undefined,
  trivial: true,
  inputs: Type.Object({ node: Type.String({ description: 'Written out, such as orca/optimize.' }) }),
  outputs: Type.Object({ installed: Type.Boolean() }),
  run() {
    throw new Error('core/installed can be used only in a workflow');
  },
});

export const corePlugin = definePlugin({
  name: 'core',
  description: 'Commands, lists, tables and branches.',
  nodes: { exec, collect, first, value, installed, group, join, distinct },
});
