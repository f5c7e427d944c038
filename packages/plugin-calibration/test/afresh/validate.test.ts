import { expect, test } from 'vitest';
import { refitAfresh } from '../../src/afresh/fit.ts';
import { fitPotential, shifted } from '../../src/afresh/stages.ts';
import { crossValidate, holdOut } from '@ccsflow/model/parts';

/** Made-up ions, two to a skeleton, for which sulfur is 6% larger than the table has it and anions are 3% smaller. */
function standards(count, noise) {
  let state = 7;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, (_, id) => {
    const charge = id % 2 ? 1 : -1;
    const [before, sulfur] = [120 + 120 * random(), 0.6 * random()];
    const ion = {
      ...{ kind: charge > 0 ? 'protonated' : 'deprotonated', elements: ['C', 'S'], hypervalent: [], atoms: 30, charge },
      groups: { 'rotatable bond': Math.floor(8 * random()) },
      shape: { anisotropy: 0.4, eccentricity: 0.5, polarity: 0.03, burial: 8 },
    };
    const measured = before * Math.exp(0.06 * sulfur + 0.015 * charge + noise * (random() + random() + random() - 1.5));
    const slopes = { 'sigma: S': sulfur, 'sigma: C': 1 - sulfur };
    return {
      id,
      measured,
      skeleton: `s${id >> 1}`,
      heldOut: id % 6 === 0,
      ion,
      weights: [1],
      before,
      slopes,
      ccs: before,
    };
  });
}

function validate(all, how = crossValidate) {
  const changes = fitPotential(all);
  return how(shifted(all, {}, changes), refitAfresh(changes));
}

test('the potential finds the element that is wrong, in spite of a gross outlier', () => {
  const all = standards(300, 0.01);
  all[0].measured *= 3;
  const changes = fitPotential(all);
  expect(changes['sigma: S']).toBeCloseTo(0.06, 1.6);
  expect(changes['sigma: C']).toBeCloseTo(0, 1.6);
});

test('cross-validation reaches the noise, and its interval holds nine in ten', () => {
  const all = standards(400, 0.02);
  const results = validate(all);
  const errors = results.map(({ id, ccs }) => Math.log(ccs / all[id].measured));
  expect(Math.hypot(...errors) / Math.sqrt(errors.length)).toBeCloseTo(0.01, 2.5);
  const inside = results.filter(({ id, low, high }) => low <= all[id].measured && all[id].measured <= high);
  expect(inside.length / all.length).toBeCloseTo(0.9, 1.2);
});

test.each([
  ['cross-validation', crossValidate],
  ['holding out a source', holdOut],
])("%s never sees a measurement of an ion's own skeleton", (_, how) => {
  const all = standards(40, 0.02);
  const tampered = all.map((one) => (one.skeleton === 's0' ? { ...one, measured: 1.2 * one.measured } : one));
  const [plain, changed] = [all, tampered].map((table) => validate(table, how).find(({ id }) => id === 0));
  for (const field of ['uncorrected', 'ccs', 'low', 'high']) expect(changed[field]).toBeCloseTo(plain[field], 6);
});
