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

const workspace: Plugin = {
  name: 'workspace',
  resolveId(id, importer) {
    if (importer === undefined) return undefined;
    const source = createRequire(join(packages, relative(emitted, importer))).resolve(id);
    return join(emitted, relative(packages, source).replace(/\.ts$/, '.d.ts'));
  },
};

/** Bundles the types of `ccsflow` and `ccsflow/backend`, since the workspace's packages are not shipped. */
export async function writeDeclarations(): Promise<void> {
  await execa(tsc, ['-p', join(root, 'scripts/package'), '--outDir', emitted]);
  const build = await rollup({
    input: { index: join(emitted, 'cli/src/index.d.ts'), backend: join(emitted, 'backend-kit/src/index.d.ts') },
    external: (id) => !/^(\.|\/|@ccsflow\/)/.test(id),
    treeshake: { moduleSideEffects: false },
    plugins: [workspace, dts({ respectExternal: true })],
  });
  await build.write({ dir: dist, format: 'es', entryFileNames: '[name].d.ts', chunkFileNames: 'shared.d.ts' });
  await build.close();
  rmSync(emitted, { recursive: true });
}
