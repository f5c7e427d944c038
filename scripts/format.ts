import { kernelFolders, packageFolders, ruff, run, zig } from './tools.ts';

await run('prettier', ['--write', '--log-level', 'warn', '.']);
await run(ruff, ['format', '--exclude', '*.md']);
await run(zig, ['fmt', ...packageFolders('zig'), ...kernelFolders]);
