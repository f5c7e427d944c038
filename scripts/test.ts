// `npm test` runs everything. `npm test -- PATTERN` runs only the files that match.
import { run } from './tools.ts';

await run('vitest', ['run', ...process.argv.slice(2)]);
