// `npm test` runs everything. `npm test -- PATTERN` runs only the vitest files that match.
import { kernelFolder, run, zig } from './tools.ts';

const filters = process.argv.slice(2);
if (filters.length === 0) await run(zig, ['build', 'test', '--summary', 'all'], kernelFolder);
await run('vitest', ['run', ...filters]);
