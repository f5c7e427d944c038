import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { examplesOf, runExamples } from '../scripts/manual/examples.ts';
import { root } from './support/cli.ts';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);

/** Words and decimal numbers, without the layout. */
function wordsOf(output: string) {
  const words = output.split(/(-?\d+\.\d+)|[\s,]+/).filter(Boolean);
  return words.map((word) => (/^-?\d+(\.\d+)?$/.test(word) ? Number(word) : word));
}

/**
 * Another processor rounds differently. That moves a computed result a little, and sends a search along another path,
 * which changes spreads, counts and small differences altogether. So of a search's numbers, masses and areas are compared.
 */
function roughly(word: string | number, isSampled: boolean) {
  if (typeof word === 'string') return word;
  if (isSampled && word <= 100) return expect.any(Number);
  const tolerance = Math.max((isSampled ? 0.02 : 0.01) * Math.abs(word), 0.2);
  const isNear = (value: unknown) => Math.abs(Number(value) - word) <= tolerance;
  return expect.toSatisfy(isNear, `near ${word}`);
}

function anchorsIn(file: string) {
  const headings = [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map((match) => match[1]!.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-'));
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const examples = examplesOf(text);

  if (examples.length > 0) {
    test('its quick examples run, and print what it shows', async () => {
      const printed = await runExamples(examples);
      for (const [at, { output, isSampled }] of examples.entries()) {
        if (output === undefined) continue;
        const expected = wordsOf(output).map((word) => roughly(word, isSampled));
        expect(wordsOf(printed[at]!), 'scripts/manual.ts renews the page').toEqual(expected);
      }
    });
  }

  test('its links lead to files of the project, and to headings in them', () => {
    const prose = text.replace(/^```.*?^```$|`[^`\n]*`/gms, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const file = path ? join(root, dirname(page), path) : join(root, page);
      return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test('the README lists every page', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  expect(pages.filter((page) => page !== 'README.md' && !readme.includes(`(${page})`))).toEqual([]);
});
