// `npm run generate` renews the files that are made from the nodes' schemas, and the model's WebAssembly.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { dist, root } from './checkout.js';
import { compileModelKernel, modelKernelFile } from './model-kernel.ts';

await writeFile(modelKernelFile, await compileModelKernel());
for (const [flag, file] of Object.entries({ '--markdown': 'docs/nodes.md', '--schema': 'workflows/schema.json' })) {
  await execa(process.execPath, [join(dist, 'cli.js'), 'nodes', flag], { stdout: { file: join(root, file) } });
}
