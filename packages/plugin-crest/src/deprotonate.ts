import { defineNode, Type } from '@ccsflow/backend-kit';
import { sitePorts } from './input.ts';
import { searchSites, siteSearch } from './sites.ts';

export const deprotonate = defineNode({
  description: 'Removes each proton in turn, and ranks the results.',
  version: 1,
  inputs: Type.Object(sitePorts),
  ...siteSearch,
  run: (settings, context) =>
    searchSites(context, settings, { args: ['--deprotonate'], ensemble: 'deprotonated.xyz', addedCharge: -1 }),
});
