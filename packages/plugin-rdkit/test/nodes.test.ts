import { fromSmiles, isomerKey } from '@ccsflow/chem';
import { NodeFailure, runNode } from '@ccsflow/backend-kit';
import { expect, test } from 'vitest';
import rdkit from '../src/index.ts';

const { nodes } = rdkit;
const minus = (a, b) => a.map((value, axis) => value - b[axis]);
const distance = (x, i, j) => Math.hypot(...minus(x[i], x[j]));

function volume(x, [centre, ...around]) {
  const [a, b, c] = around.map((atom) => minus(x[atom], x[centre]));
  return a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
}

test('conformers keep every stereocentre and double bond, in both halves of a dimer', async () => {
  const molecule = fromSmiles('C/C=C\\[C@H](O)/C=C/C.C[C@H]([NH3+])[C@@H](C)O');
  const { conformers } = await runNode(nodes.conformers, { molecule, count: 6, window: 50 });
  expect(conformers.length).toBeGreaterThan(2);
  expect(molecule.stereocentres).toHaveLength(3);
  for (const { coordinates: x } of conformers) {
    for (const centre of molecule.stereocentres) expect(volume(x, centre)).toBeGreaterThan(0.5);
    for (const { atoms, cis } of molecule.stereobonds) {
      const [a, b, c, d] = atoms;
      const axis = minus(x[c], x[b]);
      const dot = (u, v) => u.reduce((sum, value, k) => sum + value * v[k], 0);
      const [u, v] = [minus(x[a], x[b]), minus(x[d], x[c])];
      expect(dot(u, v) - (dot(u, axis) * dot(v, axis)) / dot(axis, axis) > 0).toBe(cis);
    }
    const gaps = x.flatMap((_, i) => x.slice(0, i).map((_, j) => distance(x, i, j)));
    expect(Math.min(...gaps)).toBeGreaterThan(0.9);
  }
  const energies = conformers.map(({ energy }) => energy.value);
  expect(energies).toEqual(energies.toSorted((a, b) => a - b));
});

// Bond lengths are typical of such compounds, and the least angle is that of the ideal polyhedron.
test.each([
  ['FS(F)(F)(F)(F)c1ccccc1', 'S', { F: 1.58, C: 1.8 }, 90],
  ['COP(OC)(OC)(OC)OC', 'P', { O: 1.67 }, 90],
  ['CC(=O)OI(OC(C)=O)c1ccccc1', 'I', { O: 2.15, C: 2.09 }, 90],
  ['CC[Pb](CC)(CC)CC', 'Pb', { C: 2.24 }, 109.5],
  ['C[P+](C)(C)[Au]SC', 'Au', { P: 2.3, S: 2.3 }, 180],
])('%s gets a sound shape, though the force fields cannot describe its %s', async (smiles, symbol, lengths, angle) => {
  const molecule = fromSmiles(smiles);
  const { conformers } = await runNode(nodes.conformers, { molecule, count: 3 });
  const x = conformers[0].coordinates;
  const centre = molecule.elements.indexOf(symbol);
  const ligands = molecule.bonds.filter(([a, b]) => a === centre || b === centre).map(([a, b]) => a + b - centre);
  for (const a of ligands) {
    expect(Math.abs(distance(x, centre, a) - lengths[molecule.elements[a]])).toBeLessThan(0.16);
    for (const b of ligands.filter((other) => other < a)) {
      const [u, v, across] = [distance(x, centre, a), distance(x, centre, b), distance(x, a, b)];
      const cosine = Math.max(-1, (u * u + v * v - across * across) / (2 * u * v));
      expect((Math.acos(cosine) * 180) / Math.PI).toBeGreaterThan(0.85 * angle);
    }
  }
});

test('an ion whose parts fly apart is refused, and one that can hold both cations is not', async () => {
  const search = (smiles) => runNode(nodes.conformers, { molecule: fromSmiles(smiles), count: 6 });
  await expect(search('CO.[Na+].[Na+]')).rejects.toThrow('does not hold together');
  const { conformers } = await search(`O${'CCO'.repeat(10)}.[Na+].[Na+]`);
  for (const { coordinates: x } of conformers) expect(Math.max(...x.map((_, i) => distance(x, 0, i)))).toBeLessThan(40);
});

test('optimize mends a stretched geometry and drops its stale charges', async () => {
  const { molecule } = await runNode(nodes.embed, { molecule: fromSmiles('C=C') });
  expect(molecule.energy.method).toBe('UFF');
  const stretched = {
    ...molecule,
    coordinates: molecule.coordinates.map((point) => point.map((value) => 1.2 * value)),
    partialCharges: { values: molecule.elements.map(() => 0), method: 'none' },
  };
  const result = await runNode(nodes.optimize, { molecule: stretched });
  const [a, b] = molecule.bonds.find(([, , order]) => order === 2);
  expect(distance(result.molecule.coordinates, a, b)).toBeCloseTo(1.336, 2);
  expect(result).toMatchObject({ converged: true, energy: { method: 'MMFF94' } });
  expect(result.molecule.partialCharges).toBeUndefined();
});

test('MMFF94 is refused where it has no parameters, and a geometry is needed to optimise', async () => {
  const molecule = fromSmiles('CB(O)O');
  await expect(runNode(nodes.embed, { molecule, forcefield: 'mmff94' })).rejects.toThrow(/no parameters.*uff/);
  await expect(runNode(nodes.optimize, { molecule })).rejects.toThrow(NodeFailure);
});

test('InChI goes both ways, and a bad one fails alone', async () => {
  const alanine = 'InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1';
  const butene = 'InChI=1S/C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3-';
  const expected = ['C[C@H](N)C(=O)O', 'C/C=C\\C'].map((smiles) => fromSmiles(smiles));
  const read = (await runNode(nodes['from-inchi'], { inchis: [alanine, butene, 'InChI=1S/nonsense'] })).results;
  expect(read[2].error).toMatch(/Not a valid InChI/);
  expect(isomerKey(read[1].molecule)).toBe(isomerKey(expected[1]));
  const molecules = [...expected, read[0].molecule, read[1].molecule];
  const written = (await runNode(nodes['to-inchi'], { molecules })).results;
  expect(written.map(({ inchi }) => inchi)).toEqual([alanine, butene, alanine, butene]);
  expect(written[0].inchikey).toBe('QNAYBMKLOCPYGJ-REOHCLBHSA-N');
});
