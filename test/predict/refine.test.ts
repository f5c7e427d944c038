import { expect, test } from 'vitest';
import { match } from '../../dist/index.js';
import { fileWith, optionsFor } from './rig.ts';

const structures = 'name,smiles\noctanoic,CCCCCCCC(=O)O\nvalproic,CCCC(CCC)C(=O)O\nother mass,CCCC(=O)O\nbad,C1\n';

/** Refines with the workflow that counts atoms, which gives both isomers 260 Å². */
async function refine(features, more = {}) {
  const options = { ...optionsFor('counting'), refine: true, adduct: 'M-H', ...more };
  const rows = await match(features, fileWith('a.csv', structures), options);
  return { rows: rows.toSorted((a, b) => String(a.name).localeCompare(b.name)), notices: options.notices.join('\n') };
}

test('only the candidates that fit a feature are refined', async () => {
  const { rows, notices } = await refine([{ mz: 143.1078, ccs: 133 }]);
  expect(rows).toMatchObject([
    { name: 'octanoic', ccs: 260, workflow: 'counting' },
    { name: 'valproic', ccs: 260, workflow: 'counting' },
  ]);
  expect(notices).toMatch(/2 ions fit an m\/z. Refining 2 .*a.csv, row 5: /s);
});

test('a measured value is used, and so is the screen when the budget is spent', async () => {
  const measured = fileWith('own.csv', 'name,ccs\nvalproic,132.5\n');
  const { rows } = await refine([{ mz: 143.1078, ccs: 133 }], { measured, workflow: 'fast', refineMinutes: 1e-6 });
  expect(rows).toMatchObject([
    { name: 'octanoic', workflow: 'instant', basis: 'predicted' },
    { name: 'valproic', ccs: 132.5, basis: 'measured' },
  ]);
});

test('no fitting structure is no fault', async () => {
  expect((await refine([{ mz: 500, ccs: 200 }])).rows).toMatchObject([{ status: 'unmatched' }]);
});
