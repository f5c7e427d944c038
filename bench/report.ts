// Times the opening of a report of 20,000 ions beside one of a few: ./pnpm exec tsx bench/report.ts [IONS]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import type { Browser } from 'puppeteer-core';
import type { Member, Vector } from '../packages/chem/src/index.ts';
import { openRun, type OutputItem, type RecordedRun } from '../packages/core/src/index.ts';
import { renderReport } from '../packages/report/src/index.ts';
import type { Predictions } from '../packages/report/src/run/predictions.ts';
import { launchBrowser } from '../test/support/browser.ts';
import { median } from './statistics.ts';

const [many, rounds, limitSeconds] = [Number(process.argv[2] ?? 20_000), 3, 3];
// Propranolol, sulfamethoxazole and ciprofloxacin: 29 to 43 atoms.
const compounds = [
  'CC(C)NCC(O)COc1cccc2ccccc12',
  'Cc1cc(NS(=O)(=O)c2ccc(N)cc2)no1',
  'O=C(O)c1cn(C2CC2)c2cc(N3CCNCC3)c(F)cc2c1=O',
];

/** A real run's ions, repeated. Every number is shaken, or the copies would compress better than real ions do. */
function enlarged(run: RecordedRun): RecordedRun {
  const [predictions, result] = [run.readDocument('predictions') as Predictions, run.readResult()!];
  const shake = (value: number): number => value + Math.random() / 20;
  const shaken = (members: Member[]): Member[] =>
    members.map(({ molecule, ccs, weight }) => {
      const coordinates = molecule.coordinates!.map((point) => point.map(shake) as Vector);
      const partialCharges = { ...molecule.partialCharges!, values: molecule.partialCharges!.values.map(shake) };
      return { molecule: { ...molecule, coordinates, partialCharges }, ccs: shake(ccs), weight };
    });
  const rows = Array.from({ length: many }, (_, ion) => {
    const { place, cells } = predictions.rows[ion % compounds.length]!;
    const size = 0.5 + 2 * Math.random();
    const [mz, ccs] = [Number(cells.mz) * size, Number(cells.ccs) * Math.sqrt(shake(size))];
    return { ion, place, cells: { ...cells, name: `compound ${ion}`, mz, ccs } };
  });
  // As in a real record, a value is made only when it is read.
  const repeated = (items: OutputItem[], change = (value: never): unknown => value): OutputItem[] =>
    rows.map(({ ion }) => ({
      index: { ion },
      get value() {
        return change((items[ion % compounds.length] as { value: never }).value);
      },
    }));
  const outputs = Object.fromEntries(
    Object.entries(result.outputs).map(([name, items]) => [
      name,
      repeated(items as OutputItem[], name === 'ensemble' ? shaken : undefined),
    ]),
  );
  return {
    ...run,
    readDocument: (name) => (name === 'predictions' ? { ...predictions, rows } : undefined),
    readResult: () => ({ ...result, outputs }),
  };
}

/** Seconds until the table and every point have been painted: on the clock, and of the page's processor time. */
async function open(browser: Browser, file: string): Promise<[number, number]> {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  const start = performance.now();
  await page.goto(pathToFileURL(file).href, { timeout: 0 });
  await page.waitForSelector('[aria-label=dot] > *');
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  const seconds = (performance.now() - start) / 1000;
  const { metrics } = await session.send('Performance.getMetrics');
  await page.close();
  return [seconds, metrics.find(({ name }) => name === 'ProcessTime')!.value];
}

const folder = mkdtempSync(join(tmpdir(), 'ccsflow-bench-'));
const browser = await launchBrowser('chromium');
try {
  const launcher = join(import.meta.dirname, '../ccsflow');
  await execa(launcher, ['predict', ...compounds, '--adduct', 'M+H', '--cache', folder]);
  const real = openRun(folder);
  console.log(
    '| Ions | File | Writing, CPU | Opening | Opening, CPU | Opening / smallest |\n|---|---|---|---|---|---|',
  );
  let baseline: number | undefined;
  for (const [ions, run] of [[compounds.length, real] as const, [many, enlarged(real)] as const]) {
    const file = join(folder, `${ions}.html`);
    const before = process.cpuUsage();
    const html = await renderReport(run, { cacheFolder: folder, plugins: {} });
    const { user, system } = process.cpuUsage(before);
    writeFileSync(file, html);
    const timings = [];
    for (let round = 0; round < rounds; round++) timings.push(await open(browser, file));
    const [seconds, cpu] = [median(timings.map(([clock]) => clock)), median(timings.map(([, used]) => used))];
    baseline ??= seconds;
    const times = [(user + system) / 1e6, seconds, cpu].map((time) => `${time.toFixed(2)} s`).join(' | ');
    console.log(`| ${ions} | ${(html.length / 1e6).toFixed(1)} MB | ${times} | ${(seconds / baseline).toFixed(1)} |`);
    if (seconds > limitSeconds) process.exitCode = 1;
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
