// A chain of five beads whose ends attract each other. With stiff bonds and angles, its two torsions can be integrated.
import { expect, test } from 'vitest';
import { runJob } from '../src/kernel/jobs.ts';
import { samplePlan } from '../src/plan.ts';
import { mean, PLAIN_MMFF94, torsionCosine, withContext } from './rig.ts';

const [LENGTH, ANGLE, KT] = [1.5, 2, 0.0019872043 * 300];
const BARRIERS = [2.2, 0, 3];
const CHARGE = 0.3;
const CONTACT = [3.6, 0.05];

const runsOf = (length) =>
  Array.from({ length: 6 - length }, (_, first) => Array.from({ length }, (_, k) => first + k));
const molecule = {
  ...{ elements: Array(5).fill('C'), bonds: runsOf(2).map((atoms) => [...atoms, 1]) },
  ...{ formalCharges: Array(5).fill(0), charge: 0, multiplicity: 1 },
};
const terms = {
  ...{ kinds: [0, 1, 1, 1, 0], charges: [CHARGE, 0, 0, 0, -CHARGE], ionicCharges: Array(5).fill(0), bends: [] },
  contacts: [
    [CONTACT, [1, 0]],
    [
      [1, 0],
      [1, 0],
    ],
  ],
  bonds: runsOf(2).map((atoms) => ({ atoms, length: LENGTH, stiffness: 1500 })),
  angles: runsOf(3).map((atoms) => ({ atoms, rest: ANGLE, stiffness: 1500, couplings: [0, 0] })),
  torsions: runsOf(4).map((atoms) => ({ atoms, barriers: BARRIERS, fixed: false })),
};

/** The middle bead is at the origin, and its two bonds lie in the xy plane, either side of the y axis. */
function endOf(torsion, side) {
  const [along, inward] = [LENGTH * (1 - Math.cos(ANGLE)), LENGTH * Math.sin(ANGLE) * Math.cos(torsion)];
  const [sine, cosine] = [Math.sin(ANGLE / 2), Math.cos(ANGLE / 2)];
  return [
    side * (along * sine - inward * cosine),
    along * cosine + inward * sine,
    LENGTH * Math.sin(ANGLE) * Math.sin(torsion),
  ];
}

function energyOf(first, second) {
  const twist = (angle) => (BARRIERS[0] * (1 + Math.cos(angle)) + BARRIERS[2] * (1 + Math.cos(3 * angle))) / 2;
  const gap = Math.hypot(...endOf(first, 1).map((value, axis) => value - endOf(second, -1)[axis]));
  const r = gap / CONTACT[0];
  const contact = CONTACT[1] * (1.07 / (r + 0.07)) ** 7 * (1.12 / (r ** 7 + 0.12) - 2);
  return twist(first) + twist(second) + contact - (332.0716 * CHARGE ** 2) / (gap + 0.05);
}

const gaucheCount = (cosines) => cosines.filter((cosine) => cosine > -0.5).length;

test('a chain has no, one and two gauche torsions as often as quadrature says', async () => {
  const angles = Array.from({ length: 180 }, (_, step) => ((step + 0.5) * Math.PI) / 90);
  const sums = [0, 0, 0];
  for (const first of angles) {
    for (const second of angles)
      sums[gaucheCount([first, second].map(Math.cos))] += Math.exp(-energyOf(first, second) / KT);
  }
  const expected = sums.map((sum) => sum / (sums[0] + sums[1] + sums[2]));
  expect(Math.min(...expected)).toBeGreaterThan(0.05);

  const jobs = Array.from({ length: 30 }, (_, seed) => {
    const plan = samplePlan(5, 5, { temperature: 300, effort: 5, seed, members: 300 });
    return { molecule, terms, weights: PLAIN_MMFF94, plan, geometries: [] };
  });
  const members = (
    await withContext((context) => Promise.all(jobs.map((job) => runJob('sample', job, context))))
  ).flatMap((found) => found.members);
  const counts = members.map(({ coordinates }) =>
    gaucheCount(runsOf(4).map((atoms) => torsionCosine(coordinates, atoms))),
  );
  for (const [gauche, share] of expected.entries()) {
    expect(Math.abs(mean(counts.map((count) => count === gauche)) - share)).toBeLessThan(0.02);
  }
});
