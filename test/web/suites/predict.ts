import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../support/cli.ts';
import { Tab } from '../../support/tab.ts';
import { cellsIn, markup, plate, standards, writtenBy } from '../tables.ts';

const predictPlate = (flags: string) =>
  writtenBy(`ccsflow predict plate.csv --workflow instant ${flags}`, { 'plate.csv': plate });

const names = 'td.name button';

export function predictSuite() {
  test('a first visit shows an example with its values, and a row opens', async ({ tab }) => {
    await tab.sees('.input .badge').toEqual([expect.stringContaining('Example')]);
    await tab.settled();
    for (const value of await tab.texts('td.ccs')) expect(value).toMatch(/^\d{3}\.\d$/);
    await tab.type('.toolbar input', 'quercetin M-H');
    await tab.sees(names).toEqual(['quercetin']);
    await tab.press('quercetin');
    await tab.sees('dialog h2').toEqual(['quercetin [M−H]⁻']);
    await tab.press('Close', 'dialog');
  });

  test('pasted SMILES get the chosen adducts and gas', async ({ tab }) => {
    await tab.paste('CC(=O)Nc1ccc(O)cc1 paracetamol\nNC(=O)c1cccnc1 nicotinamide\n');
    await tab.press('[M+Na]', '.settings');
    await tab.type('input.chip', 'M+K\n');
    await tab.press('Helium');
    await tab.settled();
    await tab.sees('td.adduct').toEqual(['[M+Na]⁺', '[M+K]⁺', '[M+Na]⁺', '[M+K]⁺']);
    const [command] = await tab.texts('#command pre');
    expect(command).toContain('--gas He');
    const files = { 'compound.txt': await tab.downloadText('Save as', '.input') };
    expect(await cellsIn('saved.xlsx', await tab.download('Excel'))).toEqual(
      await cellsIn('written.xlsx', await writtenBy(command, files)),
    );
    await tab.press('The usual');
    await tab.press('Nitrogen');
  });

  test("a dropped file gives the command line's tables, and its text stays text", async ({ tab }) => {
    await tab.drop('plate.csv', plate);
    await tab.meanings().toEqual(['name', 'structure', '']);
    await tab.settled();
    await tab.sees(names).toContain(markup);
    await tab.sees('.fault p').toEqual([expect.stringContaining('Unclosed ring')]);
    expect(await tab.downloadText('CSV')).toBe(String(await predictPlate('--out rows.csv')));
    for (const [label, flags] of Object.entries({
      'MS-DIAL': '--for msdial --out library.txt',
      MZmine: '--for mzmine --out library.csv',
      Skyline: '--for skyline --out library.csv',
    })) {
      expect(await tab.downloadText(label), label).toBe(String(await predictPlate(flags)));
    }
  });

  test("the saved report opens by itself, and has the command line's methods", async ({ tab }) => {
    const written = String(await predictPlate('--quiet >/dev/null; ccsflow report --out report.html'));
    const { methods } = JSON.parse(/id="content">(.*)<\/script>/.exec(written)![1]);
    expect(await tab.downloadText('Methods')).toContain(`${methods.text}\n\n[1] ${methods.references[0].text}`);

    const file = join(temporaryFolder(), 'report.html');
    writeFileSync(file, await tab.download('Report'));
    const values = await tab.texts('td.ccs');
    const reader = await Tab.open(tab.page.browserContext());
    await reader.load(file);
    await reader.sees('td.ccs').toEqual(values);
    expect(await reader.texts(names)).toContain(markup);
    expect(reader.complaints).toEqual([]);
    await reader.page.close();
    await tab.page.bringToFront();
  });

  test('columns and cells are mended in place, and a reload keeps the work', async ({ tab }) => {
    const table = 'Ours\tTheirs\tadduct\nfirst\tCC(=O)Nc1ccc(O)cc1\tM+H\nsecond\tNC(=O)c1cccnc\tM+H\n';
    await tab.drop('odd.tsv', table);
    await tab.sees('.outcome [role=alert]').toEqual([expect.stringContaining('SMILES')]);
    await tab.page.select('[aria-label="Meaning of Theirs"]', 'structure');
    await tab.sees('.faulty th').toEqual(['3']);
    await tab.page.select('[aria-label="Meaning of Ours"]', 'name');
    await tab.sees(names).toEqual(['first', 'second']);
    await tab.type('[aria-label="Theirs, row 3"]', 'NC(=O)c1cccnc1\n');
    await tab.sees('tr.ok td.name').toEqual(['first', 'second']);
    await tab.settled();
    const values = await tab.texts('td.ccs');

    await tab.page.reload();
    await tab.sees('td.ccs').toEqual(values);
    expect(await tab.downloadText('Save as odd-mended.tsv', '.input')).toBe(table.replace('cccnc\t', 'cccnc1\t'));
  });

  test('cells without headers are understood, and a faulty line of a list is mended', async ({ tab }) => {
    await tab.press('Clear');
    await tab.paste('paracetamol\tCC(=O)Nc1ccc(O)cc1\t[M+Na]+\n');
    await tab.sees('td.name button, td.adduct').toEqual(['paracetamol', '[M+Na]⁺']);
    await tab.paste('CC(=O)Nc1ccc(O)cc1\nNC(=O)c1cccnc\nc1ccncc1\n');
    await tab.sees('.faulty th').toEqual(['2']);
    await tab.page.focus('[aria-label="smiles, row 2"]');
    await tab.page.keyboard.press('End');
    await tab.page.keyboard.type('1\n');
    await tab.sees('tr.ok td.name button').toContain('compound 2');
  });

  test('a workbook is read', async ({ tab }) => {
    await tab.drop('earlier.xlsx', await predictPlate('--adduct M+H --out rows.xlsx'));
    await tab.sees(names).toEqual(['caffeine', 'benzocaine', 'phenylalanine', 'a lipid', 'unclosed', markup, '=1+1']);
  });

  test('a drawn structure is predicted', async ({ tab }) => {
    await tab.press('Clear');
    await tab.press('Draw');
    await tab.page.waitForSelector('.sketcher[open]');
    const { x, y } = await tab.box('.sketcher .canvas');
    // The editor's tools are pictures in two columns: benzene, and then nitrogen, which is put on the ring's top atom.
    for (const [across, down] of [
      [34, 202],
      [300, 200],
      [12, 265],
      [300, 200],
    ])
      await tab.page.mouse.click(x + across, y + down);
    await tab.sees('.sketcher code').toEqual([expect.stringMatching(/^(?=.*n)[cn1]{8}$/)]);
    await tab.type('.sketcher input', 'pyridine');
    await tab.press('Use it', '.sketcher');
    await tab
      .sees('.ion-table tbody tr:first-child :is(.name button, .number)')
      .toEqual(expect.arrayContaining(['pyridine', '80.0495']));
  });

  test("standards give the command line's calibration, which predictions then use", async ({ tab }) => {
    await tab.drop('plate.csv', plate);
    await tab.goTo('Calibrate');
    await tab.drop('standards.csv', standards);
    await tab.meanings().toEqual(['name', 'structure', 'adduct', 'ccs']);
    await tab.settled();
    await tab.sees('#accuracy .figures dt').toContain('Median error');
    const [command] = await tab.texts('#command pre');
    const calibration = await writtenBy(command, { 'standards.csv': standards });
    expect(JSON.parse(await tab.downloadText('Calibration'))).toEqual(JSON.parse(String(calibration)));

    await tab.press('Use this calibration');
    await tab.goTo('Predict');
    await tab.settled();
    const files = { 'plate.csv': plate, 'calibration.json': calibration };
    const predict = 'ccsflow predict plate.csv --workflow instant --parameters calibration.json --out rows.csv';
    expect(await tab.downloadText('CSV')).toBe(String(await writtenBy(predict, files)));
    await tab.press('Stop using it');
  });
}
