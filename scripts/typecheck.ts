import { tsc } from './checkout.js';
import { mypy, packageFolders, run } from './tools.ts';

await run(tsc, []);
await run(tsc, ['-p', 'packages/report/src/page']);
await run(tsc, ['-p', 'packages/web/src/app']);

// Each plugin's drivers are a program of their own. Their libraries are fetched on first need, so may be absent.
for (const drivers of [...packageFolders('python'), 'python/ccsflow', 'training/models']) {
  await run(mypy, ['-m', 'mypy', '--strict', '--ignore-missing-imports', drivers]);
}
