import { builtinModules } from 'node:module';

// The layers, from the bottom up. Code may import from earlier lines, but not from later ones or from its own line.
const PACKAGES = [
  ['base'],
  ['core'],
  ['chem', 'tables', 'executor-[^/]+'],
  ['model', 'compounds'],
  ['identify'],
  ['backend-kit'],
  ['plugin-[^/]+'],
  ['host'],
  ['predict'],
  ['report'],
  ['web'],
  ['cli'],
];

const MODEL_FOLDERS = [
  ['statistics'],
  ['descriptors'],
  ['regression'],
  ['interval'],
  ['scale'],
  ['tiers'],
  ['calibration'],
];
const CALIBRATION_FOLDERS = [['ensemble'], ['afresh'], ['correction'], ['nodes']];

const CORE_FOLDERS = [
  ['errors'],
  ['files', 'schema'],
  ['config', 'plugin'],
  ['processes'],
  ['attempt', 'store'],
  ['programs'],
  ['nodes'],
  ['workflow'],
  ['record', 'describe'],
  ['tasks'],
  ['steps'],
  ['run'],
  ['inspect'],
];

const CHEM_FOLDERS = [
  ['graph'],
  ['geometry', 'smiles'],
  ['adducts', 'ensemble', 'lipids'],
  ['ionize', 'peptides'],
  ['formats', 'standard'],
  ['metabolites'],
];

/** Lists what each folder may import, so a folder that has no layer yet cannot be imported. */
function layerRules(name, layers, { parent, inside }) {
  const anyOf = (folders) => `^${parent}/(${folders.join('|')})/`;
  const ownFolder = anyOf(['$1']);
  return layers.map((layer, height) => ({
    name,
    comment: 'An import points up or sideways. The layers are at the top of .dependency-cruiser.js.',
    severity: 'error',
    from: { path: anyOf(layer) + inside },
    to: { path: `^${parent}/`, pathNot: [ownFolder, ...layers.slice(0, height).map(anyOf)] },
  }));
}

export default {
  forbidden: [
    ...layerRules('package-layers', PACKAGES, { parent: 'packages', inside: 'src/' }),
    ...layerRules('model-layers', MODEL_FOLDERS, { parent: 'packages/model/src', inside: '' }),
    ...layerRules('calibration-layers', CALIBRATION_FOLDERS, { parent: 'packages/plugin-calibration/src', inside: '' }),
    ...layerRules('core-layers', CORE_FOLDERS, { parent: 'packages/core/src', inside: '' }),
    ...layerRules('chem-layers', CHEM_FOLDERS, { parent: 'packages/chem/src', inside: '' }).map((rule) => ({
      ...rule,
      to: { ...rule.to, path: '^packages/chem/src/[^/]+/' },
    })),
    {
      name: 'core-folder-without-layer',
      comment: "Give a new folder of core's its place in .dependency-cruiser.js.",
      severity: 'error',
      from: { path: '^packages/core/src/' },
      to: { path: '^packages/core/src/[^/]+/', pathNot: `^packages/core/src/(${CORE_FOLDERS.flat().join('|')})/` },
    },
    {
      name: 'plugins-use-the-published-api',
      comment: 'A built-in plugin may import only what ccsflow/backend gives to every plugin.',
      severity: 'error',
      from: { path: '^packages/(plugin-[^/]+)/src/' },
      to: {
        path: '^packages/',
        pathNot: ['^packages/$1/', '^packages/(backend-kit/src/index|model/src/(index|parts))\\.ts$'],
      },
    },
    {
      name: 'only-calibration-wraps-the-model',
      severity: 'error',
      from: { path: '^packages/plugin-(?!calibration/)' },
      to: { path: '^packages/model/' },
    },
    {
      name: 'packages-are-imported-by-name',
      comment: "A relative path would get round the package's list of exports.",
      severity: 'error',
      from: { path: '^packages/([^/]+)/src/' },
      to: { dependencyTypes: ['local'], pathNot: '^packages/$1/' },
    },
    {
      name: 'runs-in-a-browser',
      comment: 'The page runs this code too, so nothing that it reaches may need Node or the engine.',
      severity: 'error',
      from: { path: '^packages/(base|chem|model|identify)/src/' },
      to: { path: ['^packages/core/', `^(node:)?(${builtinModules.join('|')})$`], reachable: true },
    },
    {
      name: 'training-imports-by-name',
      comment: 'Training is a user of the packages, like any other.',
      severity: 'error',
      from: { path: '^training/' },
      to: { dependencyTypes: ['local'], pathNot: '^training/' },
    },
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'unresolved',
      comment: 'An import that cannot be followed would escape every other rule.',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // An import of a type counts too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
    skipAnalysisNotInRules: true,
  },
};
