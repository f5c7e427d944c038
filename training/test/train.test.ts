import { expect, test } from 'vitest';
import { likenesses, valueAt } from '@ccsflow/model/parts';
import { fitSubsets } from '../models/regression.ts';
import { splitsOf } from '../models/splits.ts';

const centres = [0, 1, 2, 3, 4].map((at) => Float64Array.of(at));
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
  const ion = { formula: `f${index >> 1}`, profile: { descriptors } };
  const point = { likenesses: likenesses(Float64Array.of(at), centres), terms: [['trend: constant', 1]] };
  return (index % 3 === 0 ? ['tube'] : ['tube', 'wave']).map((source) => {
    const row = { set: 'small', source, isDriftTube: source === 'tube', skeleton: `s${index}`, adduct: '[M+H]+', ion };
    const target = truth(at) + (source === 'wave' ? 0.03 : 0);
    return { row: { ...row, measured: 150 * Math.exp(target) }, point, at, target };
  });
}).flat();
const rows = observed.map(({ row }) => row);

test('the fit is on the drift-tube scale, shrugs off a wrong row, and learns nothing from rows that are left out', async () => {
  const isLeftOut = ({ at }) => at > 3;
  const spoiled = observed.map((one, index) => ({
    ...one,
    target: one.target + (index === 9 ? 0.5 : 0) + (isLeftOut(one) ? 0.02 : 0),
  }));
  const subset = observed.filter((one) => !isLeftOut(one)).map(({ row }) => row);
  const [blind, all] = await fitSubsets(spoiled, [subset, rows], centres, { smooth: 0.05, trend: 0.3 });

  expect(blind.offsets.get('tube')).toBeCloseTo(0, 12);
  expect(blind.offsets.get('wave')).toBeCloseTo(0.03, 2);
  const errorAt = ({ regression }, { point, at }) => valueAt(regression, point) - truth(at);
  for (const one of observed.filter((each) => !isLeftOut(each)))
    expect(Math.abs(errorAt(blind, one))).toBeLessThan(0.007);
  const beyond = observed.find(({ at }) => at > 3.3);
  expect(errorAt(all, beyond) - errorAt(blind, beyond)).toBeGreaterThan(0.005);
}, 300_000);

test('no split has a skeleton on both sides, nor its source or formula if it goes by that', () => {
  const keys = { skeleton: (row) => row.skeleton, source: (row) => row.source, formula: (row) => row.ion.formula };
  const splits = splitsOf(rows);
  expect(splits).toHaveLength(12);
  for (const { train, test: tested, scheme } of splits) {
    for (const keyOf of [keys.skeleton, keys[scheme]]) {
      const hidden = new Set(tested.map(keyOf));
      expect(train.filter((row) => hidden.has(keyOf(row)))).toEqual([]);
    }
  }
});
