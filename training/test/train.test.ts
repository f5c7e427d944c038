import { expect, test } from 'vitest';
import { CONSTANT, Space, valueAt } from '@ccsflow/model/parts';
import { fitSubsets } from '../models/regression.ts';
import { splitsOf } from '../models/splits.ts';
import { Skeletons } from '../models/tables.ts';

const space = new Space({ size: 1 }, [[0], [1], [2], [3], [4]]);
const descriptors = {
  size: 0,
  methylenes: 0,
  amides: 0,
  negative: 0,
  meanTurns: 0,
  siteTurns: 0,
  attachedCation: 0,
  watersLost: 0,
  donors: 0,
};
const truth = (at) => 0.05 * Math.sin(at);

/** Made-up values from a drift tube, and from an instrument that reads 3% high. Two skeletons share each formula. */
const observed = Array.from({ length: 60 }, (_, index) => {
  const at = index / 15;
  const ion = { formula: `f${index >> 1}`, scaffold: `r${index % 7}`, profile: { descriptors } };
  const point = { likenesses: space.likenesses([at]).slice(), terms: [{ codes: [CONSTANT], values: [1] }] };
  return (index % 3 === 0 ? ['stow0817'] : ['stow0817', 'wave']).map((source) => {
    const row = {
      set: 'small',
      source,
      gas: 'N2',
      instrument: source === 'stow0817' ? 'DT' : 'TW',
      skeleton: `s${index}`,
      adduct: '[M+H]+',
      ion,
    };
    const target = truth(at) + (source === 'wave' ? 0.03 : 0);
    return { row: { ...row, measured: 150 * Math.exp(target) }, point, at, target };
  });
}).flat();
const rows = observed.map(({ row }) => row);

test('the fit is on the drift-tube scale, shrugs off a wrong row, and learns nothing from rows that are left out', async () => {
  const isLeftOut = ({ at }) => at > 3;
  const spoiled = observed.map((one, index) => {
    const target = one.target + (index === 9 ? 0.5 : 0);
    const shifted = target + (isLeftOut(one) ? 0.02 : 0);
    return { ...one, targets: [shifted, target, shifted] };
  });
  const subset = observed.filter((one) => !isLeftOut(one)).map(({ row }) => row);
  const [blind, unshifted, all] = await fitSubsets({
    observed: spoiled,
    subsets: [subset, subset, rows],
    space,
    widths: { smooth: 0.05, trend: 0.3 },
  });

  expect(blind.offsets.get('stow0817')).toBeCloseTo(0, 12);
  expect(blind.offsets.get('wave')).toBeCloseTo(0.03, 2);
  const errorAt = ({ regression }, { point, at }) => valueAt(regression, point) - truth(at);
  for (const one of observed.filter((each) => !isLeftOut(each)))
    expect(Math.abs(errorAt(blind, one))).toBeLessThan(0.007);
  const beyond = observed.find(({ at }) => at > 3.3);
  expect(errorAt(blind, beyond)).toBeCloseTo(errorAt(unshifted, beyond), 6);
  expect(errorAt(all, beyond)).toBeGreaterThan(0.01);
}, 300_000);

test('no split has a skeleton on both sides, nor its source, scaffold or formula if it goes by that', () => {
  const keys = {
    skeleton: (row) => row.skeleton,
    source: (row) => row.source,
    formula: (row) => row.ion.formula,
    scaffold: (row) => row.ion.scaffold,
  };
  const splits = splitsOf(rows);
  expect(splits).toHaveLength(17);
  for (const { train, test: tested, scheme } of splits) {
    for (const keyOf of [keys.skeleton, keys[scheme]]) {
      const hidden = new Set(tested.map(keyOf));
      expect(train.filter((row) => hidden.has(keyOf(row)))).toEqual([]);
    }
  }
});

test('a structure that two tables name differently has one skeleton', () => {
  const skeletons = new Skeletons();
  const names = [
    ['KEY-A', 'CCO'],
    ['PC C40', 'CCN'],
    ['KEY-B', 'CCS'],
    ['PC C40', 'CCO'],
  ].map((aliases) => skeletons.join(aliases));
  const [first, second, other, last] = names.map((name) => skeletons.nameOf(name));
  expect([second, last]).toEqual([first, first]);
  expect(other).not.toBe(first);
});
