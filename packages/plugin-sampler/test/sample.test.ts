import { runNode } from '@ccsflow/backend-kit';
import { fromSmiles, ionize, neighbours, possibleStereo } from '@ccsflow/chem';
import { expect, test } from 'vitest';
import { shipped } from '../src/weights.ts';
import { distance, mean, modelOf, nodes, PLAIN_MMFF94, sampleOf, torsionCosine, volume } from './rig.ts';

const atomsOf = ({ elements }, symbol) => [...elements.keys()].filter((atom) => elements[atom] === symbol);

/** Four heavy atoms in a row, from a methyl group. */
function chainFromMethyl(molecule) {
  const heavy = neighbours(molecule).map((others) => others.filter((atom) => molecule.elements[atom] !== 'H'));
  const chain = [atomsOf(molecule, 'C').find((atom) => heavy[atom].length === 1)];
  while (chain.length < 4) chain.push(heavy[chain.at(-1)].find((atom) => !chain.includes(atom)));
  return chain;
}

test('a polyether wraps round sodium, and its bonds only vibrate', async () => {
  const { model, geometries } = await sampleOf('COCCOCCOCCOC.[Na+]');
  const [sodium] = atomsOf(model.molecule, 'Na');
  const wrapped = geometries.map((x) => atomsOf(model.molecule, 'O').every((atom) => distance(x, atom, sodium) < 3));
  expect(mean(wrapped)).toBeGreaterThanOrEqual(0.7);
  for (const [a, b] of model.molecule.bonds) {
    expect(Math.abs(distance(geometries[0], a, b) - distance(model.molecule.coordinates, a, b))).toBeLessThan(0.2);
  }
});

test("a ring flips, so methylcyclohexane's methyl is axial now and then", async () => {
  const settings = { members: 400, effort: 8, termWeights: PLAIN_MMFF94 };
  const { model, geometries } = await sampleOf('CC1CCCCC1', settings);
  // MMFF94 puts the axial form 1.4 kcal/mol higher, and it is a little stiffer.
  const axial = mean(geometries.map((x) => torsionCosine(x, chainFromMethyl(model.molecule)) > -0.5));
  expect(axial).toBeGreaterThan(0.02);
  expect(axial).toBeLessThan(0.14);
});

test('a chain on a bridgehead turns, so every seed finds it folded over a ring', async () => {
  const model = await modelOf('[NH3+]CCCC12CCC(c3ccccc31)c1ccccc12');
  for (const seed of [1, 2, 3]) {
    const { search, lowest } = await runNode(nodes.sample, { model, seed, minimise: false });
    // Folded, its shadow is 98 Å², and stretched out 103.
    expect(search.meanArea).toBeLessThan(100.4);
    expect(lowest.coordinates).toEqual(model.molecule.coordinates);
  }
});

test('stated and chosen configurations both last, however hot the search', async () => {
  const smiles = 'C/C=C\\[C@H](O)C=CC1CC2CCC(C)C2C[C@@H]1[NH3+]';
  const { model, geometries, molecules } = await sampleOf(smiles, { temperature: 900, members: 40 });
  const { stereocentres, stereobonds } = possibleStereo(model.molecule, model.molecule.coordinates);
  expect(stereocentres.length).toBeGreaterThan(model.molecule.stereocentres.length);
  for (const x of geometries) {
    for (const centre of [...stereocentres, ...model.molecule.stereocentres])
      expect(volume(x, centre)).toBeGreaterThan(0);
    for (const { atoms, cis } of [...stereobonds, ...model.molecule.stereobonds])
      expect(torsionCosine(x, atoms) > 0).toBe(cis);
  }
  expect(molecules[0].stereocentres).toEqual(fromSmiles(smiles).stereocentres);
});

test('the sites of one ion are the same stereoisomer', async () => {
  const sites = ionize(fromSmiles('NC1C(C)C(N)C(F)C(Cl)C1Br'), '[M+H]+', { limit: 2 });
  const { models } = await runNode(nodes.prepare, { molecules: [sites] });
  const [first, second] = models.map(({ molecule }) => molecule.coordinates);
  const { stereocentres } = possibleStereo(sites[0], first);
  expect(stereocentres).toHaveLength(6);
  for (const centre of stereocentres) expect(volume(second, centre)).toBeGreaterThan(0);
});

test('a macrocycle takes many shapes, and two seeds agree within their errors', async () => {
  const model = await modelOf('C1CCCCCC[NH2+]CCCCCC1');
  const [one, two] = await Promise.all(
    [1, 2].map(async (seed) => (await runNode(nodes.sample, { model, seed })).search),
  );
  expect(one.areas.at(-1) / one.areas[0]).toBeGreaterThan(1.02);
  expect(one.meanArea).not.toBe(two.meanArea);
  expect(Math.abs(one.meanArea - two.meanArea)).toBeLessThan(4 * Math.hypot(one.standardError, two.standardError));
});

test.each([
  ['CCCCB(O)[O-]', 'B'],
  ['C[Se]CCC([NH3+])C(=O)O', 'Se'],
])('%s is sampled, and says that its %s has generic terms', async (smiles, symbol) => {
  const { model, geometries } = await sampleOf(smiles, { members: 30 });
  expect(model.genericElements).toContain(symbol);
  const cosines = geometries.map((x) => torsionCosine(x, chainFromMethyl(model.molecule)));
  expect(Math.max(...cosines) - Math.min(...cosines)).toBeGreaterThan(0.8);
});

test('the least effort still gives an ensemble', async () => {
  const { geometries, search } = await sampleOf('CCCC[NH3+]', { effort: 0.001 });
  expect(geometries).toHaveLength(10);
  expect(search.standardError).toBeGreaterThan(0);
});

test('members say how they were drawn', async () => {
  const model = await modelOf('CC[NH3+]');
  const fitted = await runNode(nodes.sample, { model, temperature: 450 });
  expect(fitted.molecules[0].sampling).toEqual({
    method: shipped.name,
    settings: { ionTemperature: 450 },
    radius: expect.closeTo(1.6, 0),
  });
  const plain = await runNode(nodes.sample, { model, termWeights: PLAIN_MMFF94 });
  expect(plain.lowest.sampling.method).not.toBe(shipped.name);
});

test('an ion that falls apart, and rings that cannot close, are refused', async () => {
  await expect(sampleOf('CO.[Na+].[Na+]')).rejects.toThrow('falls apart');
  const bridgeheads = ['C1C[C@@H]2C[C@H]1C[NH2+]2', 'C1C[C@H]2C[C@H]1C[NH2+]2'];
  const outcomes = await Promise.allSettled(bridgeheads.map(modelOf));
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(outcomes.find(({ reason }) => reason).reason.message).toMatch('No 3D geometry');
});
