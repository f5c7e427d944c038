import { readdirSync, readFileSync } from 'node:fs';

/** What these export is the public API, which is used whether or not the project imports it. */
const PUBLISHED = ['packages/cli', 'packages/backend-kit'];

function workspace(folder) {
  const { exports, ccsflow = {} } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  // The bundler starts from these. Knip finds the package's exports and tests by itself.
  const bundled = Object.values({ ...ccsflow.entries, ...ccsflow.pages, ...ccsflow.pageAliases }).filter(
    (file) => `./${file}` !== exports,
  );
  return { entry: bundled, project: ['{src,test}/**/*.{ts,tsx}'], includeEntryExports: !PUBLISHED.includes(folder) };
}

const packages = readdirSync('packages').map((name) => `packages/${name}`);

export default {
  // The type of an exported function's argument or result is part of that function.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignore: ['packages/cli/assets/**'],
  ignoreFiles: ['**/*.d.ts'],
  ignoreBinaries: ['cc', 'ldd', 'nsenter', 'pdftotext', 'python3', 'unshare'],
  workspaces: {
    '.': {
      entry: [
        'scripts/*.{js,ts}',
        'bench/*.ts',
        'bench/*/run.ts',
        'bench/cluster/replay-job.ts',
        'bench/structures/*.ts',
        'test/release/record.ts',
      ],
      // The JavaScript among the tests is plugins, which workflows load.
      project: ['scripts/**/*.js', '{scripts,bench,test}/**/*.ts', '!test/release/fixtures/**'],
      // The built package needs the first three, and scripts run the others by name.
      ignoreDependencies: [
        '@rdkit/rdkit',
        '@sinclair/typebox',
        'indigo-ketcher',
        'dependency-cruiser',
        'typescript-native',
      ],
    },
    training: { entry: ['*.ts'], project: ['**/*.ts'] },
    ...Object.fromEntries(packages.map((folder) => [folder, workspace(folder)])),
    // Its package.json maps a name to the browser's build of each, or to Node's.
    'packages/tables': { ...workspace('packages/tables'), ignoreDependencies: ['csv-parse', 'csv-stringify'] },
  },
};
