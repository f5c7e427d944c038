// Completes dist/ for this machine. npm runs it when it packs, and when it installs from git.
import { join } from 'node:path';
import { bundle, removeOldChunks } from './bundle.js';
import { dist } from './checkout.js';
import { writeDeclarations } from './declarations.js';
import { addOwnKernels } from './package/kernels.ts';
import { writeNotices } from './package/notices.ts';
import { run } from './tools.ts';

const { inputs, outputs } = await bundle();
await removeOldChunks(outputs);
// The ready-made page carries these two, which the bundler leaves out.
const carried = ['@rdkit/rdkit', 'indigo-ketcher'].map((name) => `node_modules/${name}/package.json`);
writeNotices([...inputs, ...carried]);
await writeDeclarations();
// Someone who has no Node can take this file from the package.
await run(process.execPath, [join(dist, 'cli.js'), 'page', '--quiet', '--out', join(dist, 'ccsflow.html')]);
await addOwnKernels();
