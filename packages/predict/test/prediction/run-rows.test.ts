import { fromSmiles } from '@ccsflow/chem';
import { compoundOfText, ionsOfCompounds } from '@ccsflow/compounds';
import { expect, test, vi } from 'vitest';
import { RunRows } from '../../src/prediction/run-rows.ts';

// Among a million ions, about a hundred pairs share a hash.
vi.mock('node:zlib', async (original) => ({ ...(await original()), crc32: () => 5 }));

test('rows share an ion only if it is the same, even when hashes collide', async () => {
  const compounds = ['CCO', 'COC', 'C1CC', 'OCC'].map((text) => compoundOfText(text, text));
  const { rows } = await ionsOfCompounds({ compounds, columns: [], notes: [] }, { adduct: ['M+H', 'M+Na'] });
  const run = RunRows.of(rows);

  const ions = ['CCO', 'COC'].flatMap((smiles) =>
    ['[M+H]+', '[M+Na]+'].map((adduct) => ({ adduct, molecule: fromSmiles(smiles) })),
  );
  expect(JSON.parse(JSON.stringify(run.ions))).toEqual(ions);
  expect(run.rows.map((row) => run.store.at(row).position)).toEqual([0, 1, 2, 3, null, null, 0, 1]);
  expect([run.rowsOfIon(1), run.rowsOfIon(2), run.failedRows]).toEqual([[1, 7], [2], [4, 5]]);
  expect(run.store.at(7)).toMatchObject({ smiles: 'OCC', ion: ions[1] });
});
