import { kernelFolders, ruff, run, zig } from './tools.ts';

await run('prettier', ['--write', '--log-level', 'warn', '.']);
await run(ruff, ['format', '--exclude', '*.md']);
for (const folder of kernelFolders) await run(zig, ['fmt', 'build.zig', 'src'], folder);
