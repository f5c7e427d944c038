import { relative } from 'node:path';
import { root } from './checkout.js';
import { kernelFolders, packageFolders, ruff, run, zig } from './tools.ts';

await run('eslint', ['.']);
const sources = [...packageFolders('src').map((folder) => relative(root, folder)), 'training'];
await run('depcruise', sources);
await run('tsx', ['scripts/folder-cycles.ts', ...sources]);
await run('knip', []);
await run('prettier', ['--check', '.']);
await run(ruff, ['check']);
await run(ruff, ['format', '--check', '--exclude', '*.md']);
await run(zig, ['fmt', '--check', ...packageFolders('zig'), ...kernelFolders]);
