// Runs the recipes as the manual prints them.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa, execaSync } from 'execa';
import { expect, test } from 'vitest';
import { root, temporaryFolder } from '../support/cli.ts';

const page = readFileSync(join(root, 'docs/scripting.md'), 'utf8');

const works = (program, ...args) => !execaSync(program, args, { reject: false }).failed;

/** Gives what the lines of `ending` print after the recipe. */
async function runRecipe(language, program, file, ending) {
  const cwd = temporaryFolder();
  for (const folder of ['bin', 'node_modules']) mkdirSync(join(cwd, folder));
  symlinkSync(join(root, 'dist/cli.js'), join(cwd, 'bin/ccsflow'));
  symlinkSync(root, join(cwd, 'node_modules/ccsflow'));
  const [, recipe] = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'ms').exec(page);
  writeFileSync(join(cwd, file), `${recipe}\n${ending.join('\n')}\n`);
  const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH, LC_ALL: 'C.UTF-8' };
  return (await execa(program, [file], { cwd, env, lines: true })).stdout;
}

test.runIf(works('Rscript', '--version'))('R', async () => {
  const printed = await runRecipe('r', 'Rscript', 'recipe.R', [
    'cat(predicted$status, predicted$vial, class(predicted$ccs), predicted$mz[1], fill = TRUE)',
    'cat(matches$name, matches$probability > 0 && matches$probability < 1, fill = TRUE)',
    'cat(tryCatch(ccsflow("predict", features), error = conditionMessage), fill = TRUE)',
  ]);
  expect(printed).toEqual(['ok failed 007 008 numeric 90.055', 'β-alanine TRUE', expect.stringContaining('failed')]);
});

test('JavaScript', async () => {
  const printed = await runRecipe('js', process.execPath, 'recipe.mjs', [
    'console.log(...library.map(({ status }) => status), matches[0].smiles);',
  ]);
  expect(printed).toEqual(['ok failed NCCC(=O)O']);
});
