import type { PluginLoaders } from '@ccsflow/core';

/** The plugins that every workflow may use. The engine adds `core` itself. */
export const builtInPlugins = {
  chem: async () => (await import('@ccsflow/chem/plugin')).default,

  rdkit: async () => (await import('@ccsflow/plugin-rdkit')).default,

  xtb: async () => (await import('@ccsflow/plugin-xtb')).default,
  crest: async () => (await import('@ccsflow/plugin-crest')).default,
  orca: async () => (await import('@ccsflow/plugin-orca')).default,
  pyscf: async () => (await import('@ccsflow/plugin-pyscf')).default,

  mobcal: async () => (await import('@ccsflow/plugin-mobcal')).default,

  calibration: async () => (await import('@ccsflow/plugin-calibration')).default,
} satisfies PluginLoaders;
