import type { Plugin, PluginLoaders } from '@ccsflow/core';
import { facilities } from './facilities.ts';

/** Reading a molecule may take tables and RDKit, which `chem` does not know. */
const readers: Plugin['readers'] = {
  Molecule: async (texts, folder) => (await import('./inputs/given-compounds.ts')).readMolecules(texts, folder),
};

const modules = {
  core: async () => ({ default: { ...(await import('@ccsflow/core/engine')).corePlugin, facilities } }),
  chem: async () => ({ default: { ...(await import('@ccsflow/plugin-chem')).default, readers } }),
  rdkit: () => import('@ccsflow/plugin-rdkit'),
  sampler: () => import('@ccsflow/plugin-sampler'),
  tblite: () => import('@ccsflow/plugin-tblite'),
  xtb: () => import('@ccsflow/plugin-xtb'),
  crest: () => import('@ccsflow/plugin-crest'),
  orca: () => import('@ccsflow/plugin-orca'),
  pyscf: () => import('@ccsflow/plugin-pyscf'),
  nwchem: () => import('@ccsflow/plugin-nwchem'),
  mobcal: () => import('@ccsflow/plugin-mobcal'),
  calibration: () => import('@ccsflow/plugin-calibration'),
};

export type BuiltInPlugin = Awaited<ReturnType<(typeof modules)[keyof typeof modules]>>['default'];

/** The plugins that every workflow may use. */
export const builtInPlugins: PluginLoaders = Object.fromEntries(
  Object.entries(modules).map(([name, load]) => [name, async () => (await load()).default]),
);
