import { expect, test } from 'vitest';
import { ccsflow } from '../support/cli.ts';
import { folderWith } from './rig.ts';

const table = `name,smiles,adduct
cation,CN(C)[CH+]C=CN(C)C,[M]+
cation,C[N+](C)=CC=CN(C)C,[M]+
carnitine,C[N+](C)(C)CC(O)CC([O-])=O,M+H
carnitine,C[N+](C)(C)CC(O)CC(O)=O,M+H
carnitine,C[N+](C)(C)CC(O)CC(O)=O,[M]+
barbiturate,O=C1CC(=O)NC(=O)N1,M-H
barbiturate,Oc1cc(O)nc(O)n1,M-H
`;

test.each(['instant', 'fast'])('%s gives one value for one ion, however it is written', async (workflow) => {
  const cwd = folderWith({ 'ions.csv': table });
  const { stdout } = await ccsflow(['predict', 'ions.csv', '--workflow', workflow, '--cores', '1', '--json'], { cwd });
  const rows = JSON.parse(stdout);
  expect(rows.map(({ status }) => status)).toEqual(Array(7).fill('ok'));
  for (const { name, ccs } of rows) expect(ccs, name).toBe(rows.find((row) => row.name === name).ccs);
});
