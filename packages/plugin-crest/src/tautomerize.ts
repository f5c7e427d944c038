import { defineNode, Type } from '@ccsflow/backend-kit';
import { sitePorts } from './input.ts';
import { siteMethods } from './methods.ts';
import { searchSites, siteSearch } from './sites.ts';

export const tautomerize = defineNode({
  description: 'Finds and ranks the tautomers that moving protons can reach.',
  version: 1,
  inputs: Type.Object(sitePorts),
  ...siteSearch,
  methods: (task) => siteMethods('Tautomers', task),
  run: (settings, context) =>
    searchSites(context, settings, { args: ['--tautomerize'], ensemble: 'tautomers.xyz', addedCharge: 0 }),
});
