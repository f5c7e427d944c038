import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { root, temporaryFolder } from './support/cli.ts';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const examples = [...text.matchAll(/^```sh test\n(.*?)^```$/gms)].map((match) => match[1]);

  if (examples.length > 0) {
    test('its quick examples run', async () => {
      const folder = temporaryFolder();
      const bin = join(temporaryFolder(), 'bin');
      mkdirSync(bin);
      symlinkSync(join(root, 'dist/cli.js'), join(bin, 'ccsflow'));
      const env = { PATH: bin + delimiter + process.env.PATH };
      for (const example of examples) {
        const { exitCode, all } = await execa('bash', ['-ec', example], { cwd: folder, env, reject: false, all: true });
        expect(exitCode, `${example}\n${all}`).toBe(0);
      }
    });
  }

  test('its links lead to files of the project', () => {
    const links = [...text.matchAll(/\]\((?!https?:)([^)#\s]+)[^)]*\)/g)].map((match) => match[1]);
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
  });
});

test('the README lists every page', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  expect(pages.filter((page) => page !== 'README.md' && !readme.includes(`(${page})`))).toEqual([]);
});
