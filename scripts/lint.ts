import { kernelFolders, ruff, run, zig } from './tools.ts';

await run('eslint', ['.']);
await run('prettier', ['--check', '.']);
await run(ruff, ['check']);
await run(ruff, ['format', '--check', '--exclude', '*.md']);
for (const folder of kernelFolders) await run(zig, ['fmt', '--check', 'build.zig', 'src'], folder);
