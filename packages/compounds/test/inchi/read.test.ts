import { toSmiles } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import { loadInchikeys } from '../../src/inchi/key.ts';
import { loadInchiReader } from '../../src/inchi/read.ts';

test.each([
  ['1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1', 'QNAYBMKLOCPYGJ-REOHCLBHSA-N'],
  ['1S/C4H4O4/c5-3(6)1-2-4(7)8/h1-2H,(H,5,6)(H,7,8)/b2-1+', 'VZCYOOQTPOCHFL-OWOJBTEDSA-N'],
  ['1S/C2H4O2.Na/c1-2(3)4;/h1H3,(H,3,4);/q;+1/p-1', 'VMHLLURERBWHNL-UHFFFAOYSA-M'],
  [
    '1S/C15H24/c1-11-6-5-7-12(2)13-10-15(3,4)14(13)9-8-11/h6,13-14H,2,5,7-10H2,1,3-4H3/b11-6+/t13-,14-/m1/s1',
    'NPNUFJAVOOONJE-GFUGXAQUSA-N',
  ],
  ['1S/CH4O/c1-2/h2H,1H3/i1D3', 'OKKJLVBELUTLKV-FIBGUPNXSA-N'],
])('InChI=%s is the molecule with the key %s', async (inchi, key) => {
  const { molecule } = (await loadInchiReader())(`InChI=${inchi}`);
  expect((await loadInchikeys())({ smiles: toSmiles(molecule), formula: '' })).toBe(key);
});

test('a damaged InChI is refused, and the next one is still read', async () => {
  const read = await loadInchiReader();
  expect(read('InChI=1S/C2H6O/c1-2-9')).toEqual({ error: 'Not a valid InChI' });
  expect(read('InChI=1S/CH4/h1H4').molecule.elements).toHaveLength(5);
});
