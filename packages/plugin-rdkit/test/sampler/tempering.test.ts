import { expect, test } from 'vitest';
import { listMoves, torsionEnergy } from '../../src/sampler/moves.ts';
import { Pairs } from '../../src/sampler/pairs.ts';
import { temper } from '../../src/sampler/tempering.ts';
import { BOLTZMANN, Walker } from '../../src/sampler/walker.ts';

/** A zigzag of carbons, each torsion with these V1, V2 and V3. */
function chain(length, barriers, depth = 0) {
  const atoms = Array.from({ length }, (_, atom) => atom);
  const adjacent = atoms.map((atom) => [atom - 1, atom + 1].filter((next) => next >= 0 && next < length));
  const rotors = atoms.slice(1, -2).map((b) => ({ bond: [b, b + 1], torsions: [[b - 1, b + 2, ...barriers]] }));
  const zeros = atoms.map(() => 0);
  const charges = atoms.map((atom) => depth * Math.cos(atom));
  const terms = { charges, ionic: zeros.with(0, 1), kinds: zeros, contacts: [[[3.9, depth]]], rotors };
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const pairs = new Pairs(Array(length).fill('C'), adjacent, terms);
  const x = Float64Array.from(atoms.flatMap((atom) => [1.26 * atom, 0.88 * (atom % 2), 0]));
  return { x, rotors, landscape: { pairs, moves: listMoves(adjacent, rotors, []), guests: [], anchors: [0], random } };
}

test.each([200, 500])('one torsion has its exact Boltzmann mean energy at %i K', (kelvin) => {
  const { x, rotors, landscape } = chain(4, [1, 0, 3]);
  const energies = Array.from({ length: 720 }, (_, k) => (k * Math.PI) / 360).map(
    (angle) => 0.5 * (1 + Math.cos(angle)) + 1.5 * (1 + Math.cos(3 * angle)),
  );
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const shares = energies.map((energy) => Math.exp(-energy / (BOLTZMANN * kelvin)));
  const exact = sum(energies.map((energy, k) => energy * shares[k])) / sum(shares);

  const runs = Array.from({ length: 12 }, () => temper(landscape, [{ x, energy: 0 }], kelvin, 3000));
  const sampled = runs.flatMap(({ snapshots }) => snapshots.map((snapshot) => torsionEnergy(snapshot, rotors[0])));
  expect(sum(sampled) / sampled.length / exact).toBeCloseTo(1, 1);
  expect(torsionEnergy(runs[0].lowest, rotors[0])).toBeLessThan(0.02);
});

test("a walker's running energy stays that of its geometry", () => {
  const { x, rotors, landscape } = chain(14, [0.3, 0.2, 1], 0.2);
  const energyOf = (at) => rotors.reduce((sum, rotor) => sum + torsionEnergy(at, rotor), landscape.pairs.total(at));
  const walker = new Walker(landscape, x, energyOf(x));
  walker.walk(200, 600, false);
  expect(Math.abs(walker.energy - energyOf(x))).toBeGreaterThan(0.5);
  expect(walker.energy).toBeCloseTo(energyOf(walker.x), 6);
});
