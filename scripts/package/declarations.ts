import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { dist, root } from '../checkout.js';

/** Writes the library's types as one file, since the workspace's packages are not shipped. */
export async function writeDeclarations(): Promise<void> {
  const build = await rollup({
    input: join(root, 'packages/cli/src/index.ts'),
    external: (id) => !/^(\.|\/|@ccsflow\/)/.test(id),
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ respectExternal: true, tsconfig: join(root, 'tsconfig.json') })],
  });
  await build.write({ file: join(dist, 'index.d.ts'), format: 'es' });
  await build.close();
}
