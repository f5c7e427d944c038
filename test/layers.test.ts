import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { folderWith } from './predict/rig.ts';
import { root, temporaryFolder } from './support/cli.ts';

// A file, the file that it imports, and a rule that forbids it.
const FORBIDDEN = [
  ['chem/src/a.ts', 'predict/src/index.ts', 'package-layers'],
  ['plugin-one/src/a.ts', 'plugin-two/src/index.ts', 'package-layers'],
  ['plugin-one/src/b.ts', 'chem/src/index.ts', 'plugins-use-the-published-api'],
  ['plugin-one/src/c.ts', 'backend-kit/src/private.ts', 'plugins-use-the-published-api'],
  ['cli/src/a.ts', 'core/src/store/key.ts', 'packages-are-imported-by-name'],
  ['core/src/store/a.ts', 'core/src/run/run.ts', 'core-layers'],
  ['core/src/run/a.ts', 'core/src/new/a.ts', 'core-folder-without-layer'],
  ['tables/src/a.ts', 'tables/src/a.ts', 'no-cycle'],
  ['identify/src/a.ts', 'core/src/index.ts', 'runs-in-a-browser'],
];

test('the rules that `npm run lint` holds imports to find each kind of wrong import, even of a type', async () => {
  const cwd = temporaryFolder();
  const write = (file: string, text: string) => {
    mkdirSync(dirname(join(cwd, 'packages', file)), { recursive: true });
    writeFileSync(join(cwd, 'packages', file), text);
  };
  for (const [from, to] of FORBIDDEN) {
    write(to, 'export type Name = string;');
    write(from, `import type { Name } from '${from.replace(/[^/]+\//g, '../').replace(/[^/]+$/, to)}';`);
  }
  write('model/src/a.ts', "import './b.ts';");
  write('model/src/b.ts', "import 'node:fs';");
  write('../training/a.ts', "import '../packages/model/src/a.ts';");
  const args = ['packages', 'training', '--config', join(root, '.dependency-cruiser.js')];
  const { stdout, failed } = await execa(join(root, 'node_modules/.bin/depcruise'), args, { cwd, reject: false });
  expect(failed).toBe(true);
  for (const [from, , rule] of FORBIDDEN) expect(stdout).toContain(`${rule}: packages/${from}`);
  expect(stdout).toContain('runs-in-a-browser: packages/model/src/a.ts');
  expect(stdout).toContain('training-imports-by-name: training/a.ts');
});

test('two folders that import each other are found, though no two files do', async () => {
  const cwd = folderWith({
    'packages/one/src/low/a.ts': "import '../high/a.ts';",
    'packages/one/src/low/b.ts': '',
    'packages/one/src/high/a.ts': "import '../low/b.ts';",
  });
  const script = [join(root, 'scripts/folder-cycles.ts'), 'packages'];
  const { stderr, failed } = await execa(join(root, 'node_modules/.bin/tsx'), script, { cwd, reject: false });
  expect([failed, stderr]).toEqual([true, expect.stringContaining('low/a.ts -> packages/one/src/high/a.ts')]);
});
