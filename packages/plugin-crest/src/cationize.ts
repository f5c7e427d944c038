import { defineNode, oneOf, Type, withDefault } from '@ccsflow/backend-kit';
import { sitePorts } from './input.ts';
import { siteMethods } from './methods.ts';
import { searchSites, siteSearch } from './sites.ts';

export const cationize = defineNode({
  description: 'Attaches a metal cation at each lone pair and π bond, and ranks the results.',
  version: 1,
  inputs: Type.Object({
    ...sitePorts,
    // CREST 3.0 accepts Mg2+ too, but computes it with a single charge.
    ion: withDefault(oneOf(['Li+', 'Na+', 'K+', 'Rb+', 'Cs+', 'Cu+', 'Ag+']), 'Na+', 'The cation.'),
  }),
  ...siteSearch,
  methods: (task) => siteMethods(`Binding sites of ${task.settings.ion}`, task),
  run: (settings, context) =>
    searchSites(context, settings, {
      args: ['--protonate', '--swel', settings.ion],
      ensemble: 'protonated.xyz',
      addedCharge: 1,
    }),
});
