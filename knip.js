import { readdirSync, readFileSync } from 'node:fs';

/** What these export is the public API, which is used whether or not the project imports it. */
const PUBLISHED = ['packages/cli', 'packages/backend-kit'];

function workspace(folder) {
  const { exports, ccsflow = {} } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  // The bundler starts from these. Knip finds the package's exports and tests by itself.
  const bundled = Object.values({ ...ccsflow.entries, ...ccsflow.pages }).filter((file) => `./${file}` !== exports);
  return { entry: bundled, project: ['{src,test}/**/*.{ts,tsx}'], includeEntryExports: !PUBLISHED.includes(folder) };
}

const packages = readdirSync('packages').map((name) => `packages/${name}`);

export default {
  // The type of an exported function's argument or result is part of that function.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreFiles: ['**/*.d.ts'],
  ignoreBinaries: ['cc', 'pdftotext', 'unshare'],
  workspaces: {
    '.': {
      entry: ['scripts/*.{js,ts}', 'scripts/train/*.ts', 'bench/*.ts', 'bench/*/run.ts', 'test/release/record.ts'],
      project: ['{scripts,bench,test}/**/*.{js,ts}', '!test/release/fixtures/**'],
      // The first is for the package's types, and scripts/tools.ts runs the others by name.
      ignoreDependencies: ['@sinclair/typebox', 'dependency-cruiser', 'prettier', 'typescript-native'],
    },
    ...Object.fromEntries(packages.map((folder) => [folder, workspace(folder)])),
  },
};
