import { realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { execa } from 'execa';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { dist, root } from '../checkout.js';
import { tsc } from '../tools.ts';

const packages = realpathSync(join(root, 'packages'));
const emitted = join(dist, '.types');

// The application depends on every package whose types the library shows.
const { resolve } = createRequire(join(packages, 'predict/package.json'));

const workspace: Plugin = {
  name: 'workspace',
  resolveId(id, importer) {
    if (id.startsWith('@ccsflow/')) return join(emitted, relative(packages, resolve(id)).replace(/\.ts$/, '.d.ts'));
    return importer && join(importer, '..', id.replace(/\.ts$/, '.d.ts'));
  },
};

/** Writes the library's types as one file, since the workspace's packages are not shipped. */
export async function writeDeclarations(): Promise<void> {
  await execa(tsc, ['-p', join(root, 'scripts/package'), '--outDir', emitted]);
  const build = await rollup({
    input: join(emitted, 'cli/src/index.d.ts'),
    external: (id) => !/^(\.|\/|@ccsflow\/)/.test(id),
    treeshake: { moduleSideEffects: false },
    plugins: [workspace, dts({ respectExternal: true })],
  });
  await build.write({ file: join(dist, 'index.d.ts'), format: 'es' });
  await build.close();
  rmSync(emitted, { recursive: true });
}
