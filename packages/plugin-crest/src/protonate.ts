import { defineNode, Type } from '@ccsflow/backend-kit';
import { sitePorts } from './input.ts';
import { siteMethods } from './methods.ts';
import { searchSites, siteSearch } from './sites.ts';

export const protonate = defineNode({
  description: 'Adds a proton at each lone pair and π bond, and ranks the results.',
  version: 1,
  inputs: Type.Object(sitePorts),
  ...siteSearch,
  methods: (task) => siteMethods('Protonation sites', task),
  run: (settings, context) =>
    searchSites(context, settings, { args: ['--protonate'], ensemble: 'protonated.xyz', addedCharge: 1 }),
});
