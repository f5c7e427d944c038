import type { PluginLoaders } from '@ccsflow/core';

/** The plugins that every workflow may use. The engine adds `core` itself. */
export const builtInPlugins: PluginLoaders = {
  // chem

  rdkit: async () => (await import('@ccsflow/plugin-rdkit')).default,

  // xtb, crest, orca, pyscf

  // mobcal

  // calibration
};
