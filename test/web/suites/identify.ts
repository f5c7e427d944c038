import { expect, test } from 'vitest';
import type { ApplicationTab } from '../application-tab.ts';
import { features, plate, writtenBy } from '../tables.ts';

/** The commands that the page shows must write the very table that it saves. */
async function expectCommandsTable(tab: ApplicationTab, files = {}) {
  await tab.settled();
  const [commands] = await tab.texts('#command pre');
  expect(await tab.downloadText('CSV')).toBe(String(await writtenBy(commands.replace(/\.xlsx$/, '.csv'), files)));
}

const featureCells = '.features tbody td.label';

export function identifySuite() {
  test("features are matched against instant's predictions, with the command line's rows", async ({ tab }) => {
    await tab.drop('plate.csv', plate);
    await tab.settled();
    await tab.goTo('Match');
    await tab.drop('features.csv', `${features}F4;unknown;150\n`, '.input.features');
    await tab.meanings().toEqual(['name', 'mz', 'ccs']);
    await tab.sees('.faulty th').toEqual(['5']);
    await tab.sees(featureCells).toEqual(expect.arrayContaining(['F2', 'caffeine']));
    await expectCommandsTable(tab, { 'plate.csv': plate, 'features.csv': `${features}F4;unknown;150\n` });
  });

  test('features are matched against a library, or against structures', async ({ tab }) => {
    const library = 'name,adduct,mz,ccs\nnear,[M+H]+,195.0877,140\nfar,[M+H]+,195.0877,170\n';
    await tab.goTo('Match');
    await tab.drop('features.csv', features, '.input.features');
    await tab.press('A CCS library');
    await tab.paste(library, '.library textarea');
    await tab.sees(featureCells).toEqual(expect.arrayContaining(['F2', 'near']));
    await tab.press('F2', '.features');
    await tab.sees('.feature strong').toEqual(['near', 'far']);

    await tab.press('Structures');
    await tab.drop('plate.csv', plate, '.library');
    await tab.sees(featureCells).toEqual(expect.arrayContaining(['F2', 'caffeine']));
    await expectCommandsTable(tab, { 'plate.csv': plate, 'features.csv': features });
  });

  test('isomers are compared', async ({ tab }) => {
    await tab.goTo('Compare');
    await tab.type('[name=resolvingPower]', '200');
    await tab.sees('#comparison th').toContain('Verdict at R = 200');
    expect(await tab.texts('#comparison tbody .badge')).toContain('separable');
    await expectCommandsTable(tab, { 'isomers.tsv': await tab.page.$eval('textarea', ({ value }) => value) });
  });

  test('a modification is located', async ({ tab }) => {
    await tab.goTo('Locate');
    await tab.paste('CC(=O)Nc1ccc(O)cc1', '[name=parent]');
    await tab.type('[name=change]', '+O');
    await tab.type('[name=ccs]', '134,5');
    await tab.sees('#command pre').toEqual([expect.stringContaining('--change +O --ccs 134.5')]);
    await expectCommandsTable(tab);
    expect((await tab.texts('#positions tbody tr')).length).toBeGreaterThan(2);
  });

  test("every task fits a phone's width", async ({ tab }) => {
    await tab.page.setViewport({ width: 390, height: 800 });
    for (const task of await tab.texts('header nav a')) {
      await tab.goTo(task);
      await tab.page.waitForSelector('.outcome[aria-busy=false], .runs');
      const overhang = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
      await tab.eventually(() => tab.page.evaluate(overhang)).toBe(0);
    }
    await tab.page.setViewport({ width: 1280, height: 800 });
  });
}
