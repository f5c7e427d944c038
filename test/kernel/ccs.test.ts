import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ccsflow, temporaryFolder } from '../support/cli.ts';
import { sharedData, testWithSharedData } from '../support/shared-data.ts';

const atoms = [
  '0 0 0.1 15.999 -0.2',
  '0.94 0 -0.2 1.008 0.4',
  '-0.47 0.81 -0.2 1.008 0.4',
  '-0.47 -0.81 -0.2 1.008 0.4',
];
const mfj = (lines = atoms, header = '1\n4\nang\ncalc\n1') => `hydronium\n${header}\n${lines.join('\n')}\n`;
const xyz = `4\n\n${atoms.map((line, index) => `${index ? 'H' : 'O'} ${line.split(' ', 3).join(' ')}\n`).join('')}`;

function ccs(name: string, content: string, ...flags: string[]) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, name), content);
  return ccsflow(['ccs', name, ...(flags.includes('--trajectories') ? [] : ['--trajectories', '4096']), ...flags], {
    cwd,
  });
}

const json = async (name: string, content: string, ...flags: string[]) =>
  JSON.parse((await ccs(name, content, '--json', ...flags)).stdout);

test('it prints the result, and where the charges came from', async () => {
  const { stdout } = await ccs('ion.mfj', mfj());
  expect(stdout).toMatch(/^CCS +\d+\.\d\d ± \d\.\d\d Å² in N2 at 300 K$/m);
  expect(stdout).toContain('+1, partial charges from the file');
});

test('several geometries give a list, and bohr and the scale are applied', async () => {
  const inBohr = atoms.map((line) =>
    line
      .split(' ')
      .map((x, column) => (column < 3 ? Number(x) / 0.529177211 / 2 : x))
      .join(' '),
  );
  const list = await json('two.mfj', mfj([...inBohr, '', ...inBohr], '2\n4\nau\ncalc\n2'), '--gas', 'He');
  expect(list).toHaveLength(2);
  expect(list[1].ccs).toBeCloseTo((await json('ion.mfj', mfj(), '--gas', 'He')).ccs, 1);
});

test('XYZ gets equal charges on request, as an .mfj file that asks for them does', async () => {
  const result = await json('ion.xyz', xyz, '--charges', 'equal');
  expect(result).toMatchObject({
    charges: 'equal',
    charge: 1,
    ccs: (await json('ion.mfj', mfj(atoms, '1\n4\nang\nequal\n1'))).ccs,
  });
  expect((await json('ion.xyz', xyz, '--charges', 'none')).ccs).toBeLessThan(0.7 * result.ccs);
});

test('PQR charges are used, and made up to the total that is asked for', async () => {
  const pqr = 'ATOM 1 N NH4 1 0.000 0.000 0.000 -0.5000 1.8\nATOM 2 H1 NH4 1 1.000 0.000 0.000 0.5000 1.0\n';
  const result = await json('ion.pqr', pqr, '--charge', '-2');
  expect(result).toMatchObject({ charges: 'file', charge: -2 });
  expect(result.notes).toContain("the file's charges add up to 0.00; the difference from -2 is spread evenly");
});

test('xtb supplies the charges that a small ion lacks', async () => {
  const result = await json('ion.xyz', xyz);
  expect(result.charges).toBe('xtb');
  expect(result.ccs / (await json('ion.mfj', mfj())).ccs).toBeCloseTo(1, 1);
});

test.each([
  ['a truncated file', mfj().slice(0, -12), /line 10: Expected/],
  ['NaN', mfj(atoms.with(1, 'NaN 0 0 1.008 0.4')), /line 8: Expected the x coordinate, got "NaN"/],
  ['coincident atoms', mfj(atoms.with(3, atoms[1]!)), /atoms 2 and 4 coincide/],
  ['an unknown mass', mfj(atoms.with(0, '0 0 0 5.5 -0.2')), /line 7: No element has the mass 5.5/],
  ['a wrong atom count', mfj(atoms, '1\n3\nang\ncalc\n1'), /Expected 3 atoms, but 4 lines follow/],
])('%s is refused', async (_, content, message) => {
  const { exitCode, stdout, stderr } = await ccs('bad.mfj', content);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
  expect(stderr).toMatch(/^bad\.mfj: /m);
  expect(stderr).toMatch(message);
});

describe('reference values', () => {
  const run = async (file: string, ...flags: string[]) =>
    JSON.parse((await ccsflow(['ccs', sharedData(file), '--json', ...flags], { cwd: temporaryFolder() })).stdout);

  // Computed by an independent program with the classic table at 300 K: N2 and its error, then He and its error.
  const references: Record<string, number[]> = {
    'guanidinoacetate-H': [117.23, 0.09, 57.49, 0.03],
    phenanthrolate: [137.74, 0.11, 76.87, 0.04],
    'phenanthrolate-b3lyp': [137.93, 0.11, 77.5, 0.03],
    'myclobutanil-H': [180.04, 0.11, 109.68, 0.07],
    'ethion-Na': [186.99, 0.12, 123.77, 0.05],
    'pristanate-extended': [210.44, 0.16, 135.92, 0.1],
    'geom_SMALL_13-042': [237.06, 0.14, 162.9, 0.08],
    'ubiquitin-4plus': [1386, 3, 1108, 2],
  };
  const cases = Object.entries(references).flatMap(([ion, values]) => [
    [ion, 'N2', ...values.slice(0, 2)],
    [ion, 'He', ...values.slice(2)],
  ]) as [string, string, number, number][];

  testWithSharedData.each(cases)('%s in %s', async (ion, gas, expected, error) => {
    const result = await run(`ions/${ion}.mfj`, '--gas', gas, '--precision', gas === 'He' ? '0.05' : '0.12');
    expect(Math.abs(result.ccs - expected)).toBeLessThan(
      Math.max(0.005 * expected, 3 * Math.hypot(error, result.stderr)),
    );
  });

  testWithSharedData("MobCal-MPI's file gives MobCal-MPI's result, which is good to 1.1%", async () => {
    const result = await run('structures/mobcal-mpi-dialect.mfj');
    expect(result).toMatchObject({ gas: 'N2', temperature: 298, parameters: 'MobCal-MPI 2' });
    expect(Math.abs(result.ccs / 170.68 - 1)).toBeLessThan(0.022);
    expect((result.ccs * result.mobility) / (170.68 * 1.2394)).toBeCloseTo(1, 2);
  });

  testWithSharedData('the projection approximation is near the trajectory method for a small ion in He', async () => {
    const result = await run('ions/myclobutanil-H.mfj', '--gas', 'He', '--projection');
    expect(Math.abs(result.ccs / 109.68 - 1)).toBeLessThan(0.15);
  });
});

/** A regular hexagon of carbons, each with an atom at this distance from the centre. */
function ring(substituents: [string, number][]): string {
  const at = (radius: number, corner: number) => [Math.cos, Math.sin].map((f) => radius * f((corner * Math.PI) / 3));
  const lines = substituents.flatMap(([symbol, radius], corner) => [
    `C ${at(1.4, corner).join(' ')} 0`,
    `${symbol} ${at(radius, corner).join(' ')} 0`,
  ]);
  return `12\ncharge=-1\n${lines.join('\n')}\n`;
}

test('pentachlorophenolate is 136 Å², with computed charges and a chlorine that is larger than fluorine', async () => {
  const geometry = ring([['O', 2.65], ...Array(5).fill(['Cl', 3.13])]);
  const { ccs, ...used } = await json('ion.xyz', geometry, '--trajectories', '65536');
  expect(used).toMatchObject({ charges: 'xtb', parameters: 'campuzano' });
  expect(Math.abs(ccs / 136 - 1)).toBeLessThan(0.02);
});

describe('--average', () => {
  const pair = (apart: number, comment: string) => `2\n${comment}\nC 0 0 0\nO ${apart} 0 0\n`;
  const flags = ['--charge', '1', '--charges', 'equal', '--gas', 'He', '--trajectories', '65536'];
  // At 300 K this halves a weight.
  const half = (0.0019872043 * 300 * Math.LN2) / 627.5095;

  test.each([
    ['CREST', (hartree) => `   ${hartree.toFixed(8)}`],
    ['ORCA', (hartree) => `Coordinates from ORCA-job ion E ${hartree.toFixed(8)}`],
  ])('weights the geometries by the energies that %s writes', async (_, comment) => {
    const file = pair(1.1, comment(-20)) + pair(4, comment(-20 + half)) + pair(3, comment(-19));
    const [short, long] = await json('all.xyz', file, ...flags);
    const average = await json('all.xyz', file, ...flags, '--average');
    expect(long.ccs / short.ccs).toBeGreaterThan(1.15);
    expect(Math.abs(average.ccs / ((2 * short.ccs + long.ccs) / 3) - 1)).toBeLessThan(0.007);
    expect(average.geometries).toBe(2);
    expect(average.mobility * average.ccs).toBeCloseTo(short.mobility * short.ccs, 6);
  });

  test('refuses a geometry with no energy, and one of another ion', async () => {
    const refusal = async (file: string) => (await ccs('all.xyz', file, ...flags, '--average')).stderr;
    expect(await refusal(pair(1.1, '-20.100000') + pair(2, 'second'))).toMatch(/line 5 has no energy/);
    expect(await refusal(pair(1.1, '-20.100000') + pair(2, '-20.100000').replace('O', 'N'))).toMatch(/another formula/);
  });
});

describe('--field', () => {
  testWithSharedData("amifostine has MobCal-MPI 2's mobility and effective temperature at every field", async () => {
    const fields = [0, 72.67, 104.37, 130.08, 152.98, 174.25, 194.44];
    const mobilities = [1.5477, 1.5492, 1.5472, 1.54, 1.529, 1.5152, 1.4994];
    const file = sharedData('structures/amifostine-mobcal-mpi.mfj');
    const rows = JSON.parse(
      (await ccsflow(['ccs', file, '--temperature', '300', '--field', `${fields}`, '--json'])).stdout,
    );
    expect(rows.map(({ field }) => field)).toEqual(fields);
    for (const [at, row] of rows.entries()) {
      expect(Math.abs(row.mobility / mobilities[at] - 1)).toBeLessThan(0.02);
      expect(Math.abs(row.effective_temperature / (300 + 100 * at) - 1)).toBeLessThan(0.02);
    }
  });

  test('a field of zero is the low field, and one that is too high or no number is refused', async () => {
    const many = ['--trajectories', '65536'];
    const [zero] = await json('ion.mfj', mfj(), '--field', '0', ...many);
    const low = await json('ion.mfj', mfj(), ...many);
    expect(zero.effective_temperature).toBe(300);
    expect(Math.abs(zero.mobility / low.mobility - 1)).toBeLessThan(0.012);
    expect((await ccs('ion.mfj', mfj(), '--field', '10,9000')).stderr).toMatch('9000 Td heats the ion beyond 10,000 K');
    expect((await ccs('ion.mfj', mfj(), '--field', '10,x')).stderr).toMatch('--field: expected a number');
  });
});
