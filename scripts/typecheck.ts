import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './checkout.js';
import { mypy, run, tsc } from './tools.ts';

await run(tsc, []);
await run(tsc, ['-p', 'packages/report/src/page']);

// Each plugin's drivers are a program of their own. Their libraries are fetched on first need, so may be absent.
for (const name of readdirSync(join(root, 'packages'))) {
  const drivers = join('packages', name, 'python');
  if (existsSync(join(root, drivers))) await run(mypy, ['-m', 'mypy', '--strict', '--ignore-missing-imports', drivers]);
}
