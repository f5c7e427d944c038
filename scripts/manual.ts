// Renews the output that the manual shows under its examples: ./pnpm exec tsx scripts/manual.ts [PAGE...]
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './checkout.js';
import { setUp } from './set-up.js';
import { examplesOf, runExamples, withOutputs } from './manual/examples.ts';

const named = process.argv.slice(2);
const all = readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? join(root, 'docs', name) : []));

await setUp();
for (const file of named.length > 0 ? named : all) {
  const page = readFileSync(file, 'utf8');
  const examples = examplesOf(page);
  if (examples.every(({ output }) => output === undefined)) continue;
  const renewed = withOutputs(page, await runExamples(examples));
  writeFileSync(file, renewed);
  console.log(`${file}: ${renewed === page ? 'unchanged' : 'renewed; check that its text still agrees'}`);
}
