// Bundles the types of `ccsflow` and `ccsflow/backend` into dist/, since the workspace's packages are not shipped.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { dist, root, SetUpError, tsc } from './checkout.js';

const packages = realpathSync(join(root, 'packages'));

/** The package's users have these. The types of any other library are copied in. */
const INSTALLED = /^(node:|@sinclair\/typebox)/;

export async function writeDeclarations() {
  const emitted = mkdtempSync(join(dist, '.types-'));
  try {
    const args = [tsc, '-p', join(root, 'scripts/package'), '--outDir', emitted];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (status !== 0) throw new SetUpError(`The library's types could not be written:\n${stdout}`);
    const build = await rollup({
      input: { index: join(emitted, 'cli/src/index.d.ts'), backend: join(emitted, 'backend-kit/src/index.d.ts') },
      external: INSTALLED,
      treeshake: { moduleSideEffects: false },
      plugins: [resolveAsInSource(emitted), dts({ respectExternal: true })],
      logLevel: 'silent',
    });
    await build.write({ dir: dist, format: 'es', entryFileNames: '[name].d.ts', chunkFileNames: 'shared.d.ts' });
    await build.close();
  } finally {
    rmSync(emitted, { recursive: true });
  }
}

/**
 * Only beside the source files are the node_modules folders that an import is resolved through.
 * @param {string} emitted
 * @returns {import('rollup').Plugin}
 */
function resolveAsInSource(emitted) {
  return {
    name: 'resolve-as-in-source',
    resolveId(id, importer) {
      if (!importer?.startsWith(emitted)) return undefined;
      const source = join(packages, relative(emitted, importer));
      if (!/^(\.|@ccsflow\/)/.test(id)) return this.resolve(id, source);
      return join(emitted, relative(packages, createRequire(source).resolve(id)).replace(/\.ts$/, '.d.ts'));
    },
  };
}
