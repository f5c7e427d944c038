// The offline page beside the command line: ./pnpm exec tsx bench/page.ts [chromium|firefox]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../scripts/checkout.js';
import { setUp } from '../scripts/set-up.js';
import { launchBrowser } from '../test/support/browser.ts';
import { drugLikeSmiles } from './drug-like.ts';

const rows = 10_000;
const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));

function secondsOf(args: string[]): number {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, [join(root, 'dist/cli.js'), ...args, '--quiet'], { cwd: folder });
  if (status === 2) throw new Error(`ccsflow ${args.join(' ')} was refused`);
  return (performance.now() - start) / 1000;
}

/** For the page: the milliseconds until its text has this, and the longest wait of a timer meanwhile. */
const watching = (selector: string, text: string): string => `new Promise((resolve) => {
  const start = performance.now();
  let [last, longest] = [start, 0];
  const timer = setInterval(() => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    if (!document.querySelector('${selector}')?.textContent.includes('${text}')) return;
    clearInterval(timer);
    resolve({ now, took: now - start, longest });
  }, 10);
})`;

await setUp();
const lines = Array.from({ length: rows }, (_, row) => `compound ${row},${drugLikeSmiles(row)},[M+H]+`);
writeFileSync(join(folder, 'compounds.csv'), `name,smiles,adduct\n${lines.join('\n')}\n`);
secondsOf(['page', '--out', 'page.html']);
const commandLine = secondsOf(['predict', 'compounds.csv', '--workflow', 'instant', '--out', 'rows.csv']);

const browser = await launchBrowser(process.argv[2] === 'firefox' ? 'firefox' : 'chromium');
try {
  const page = await browser.newPage();
  const watch = (selector: string, text: string) =>
    page.evaluate(watching(selector, text)) as Promise<{ now: number; took: number; longest: number }>;
  // A browser is busy with itself for a moment after its start.
  await new Promise((wake) => setTimeout(wake, 3000));
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  const first = await watch('td.ccs', '.');
  const predicted = watch('.toolbar output', '10,000');
  await (await page.$('input[type=file]'))!.uploadFile(join(folder, 'compounds.csv'));
  const { took, longest } = await predicted;
  await page.click('.saves button:nth-of-type(2)');
  const saving = await watch('.saves button:nth-of-type(2):not([aria-busy=true])', 'CSV');

  const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
  const ratio = (ms: number): string => (ms / 1000 / commandLine).toFixed(2);
  console.log(`The file: ${(statSync(join(folder, 'page.html')).size / 1e6).toFixed(1)} MB`);
  console.log(`The first value: ${seconds(first.now)} after opening`);
  console.log(`10,000 rows on the command line, into a CSV: ${commandLine.toFixed(2)} s`);
  console.log(`  shown in the page: ${seconds(took)}, ratio ${ratio(took)}; its longest pause ${seconds(longest)}`);
  console.log(`  and saved as CSV: ${seconds(took + saving.took)}, ratio ${ratio(took + saving.took)}`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
