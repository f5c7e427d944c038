// Completes dist/ for this machine. npm runs it when it packs, and when it installs from git.
import { bundle, removeOldChunks } from './bundle.js';
import { writeDeclarations } from './declarations.js';
import { addOwnKernels } from './package/kernels.ts';
import { writeNotices } from './package/notices.ts';

const { inputs, outputs } = await bundle();
await removeOldChunks(outputs);
writeNotices(inputs);
await writeDeclarations();
await addOwnKernels();
