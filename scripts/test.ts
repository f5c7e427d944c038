// `npm test` runs everything. `npm test -- PATTERN` runs only the vitest files that match.
import { kernelFolders, run, zig } from './tools.ts';

const filters = process.argv.slice(2);
if (filters.length === 0) {
  for (const folder of kernelFolders) await run(zig, ['build', 'test', '--summary', 'all'], folder);
}
await run('vitest', ['run', ...filters]);
