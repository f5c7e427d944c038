import { defineNode, Type } from '@ccsflow/backend-kit';
import { sitePorts } from './input.ts';
import { siteMethods } from './methods.ts';
import { searchSites, siteSearch } from './sites.ts';

export const deprotonate = defineNode({
  description: 'Removes each proton in turn, and ranks the results.',
  version: 1,
  inputs: Type.Object(sitePorts),
  ...siteSearch,
  methods: (task) => siteMethods('Deprotonation sites', task),
  run: (settings, context) =>
    searchSites(context, settings, { args: ['--deprotonate'], ensemble: 'deprotonated.xyz', addedCharge: -1 }),
});
