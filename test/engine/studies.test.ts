// The shipped examples, and the inputs and results of `run`, as an author uses them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { openEngine } from '../../packages/host/src/library.ts';
import { root } from '../support/cli.ts';
import { createProject } from './project.ts';

const examples = join(root, 'workflows/examples');

function createStudy(workflow = '') {
  const project = createProject(workflow);
  const read = (name: string) => readFileSync(project.path(name), 'utf8');
  return {
    ...project,
    read,
    write: (name: string, content: string | Buffer) => writeFileSync(project.path(name), content),
    /** Runs an example, and gives the rows that --out writes. */
    async example(name: string, ...inputs: string[]) {
      const given = inputs.flatMap((input) => ['--input', input]);
      const { exitCode, stderr } = await project.start('run', join(examples, name), ...given, '--out', 'out.json');
      expect(exitCode, stderr).toBe(0);
      return JSON.parse(read('out.json')) as Record<string, number>[];
    },
  };
}

describe('the examples', () => {
  test('are short, need no plugin, and are in the manual', () => {
    const manual = readFileSync(join(root, 'docs/workflows.md'), 'utf8');
    const names = readdirSync(examples).filter((name) => name.endsWith('.yaml'));
    expect(names).toHaveLength(5);
    for (const name of names) {
      const text = readFileSync(join(examples, name), 'utf8');
      expect(text.split('\n').length, name).toBeLessThan(60);
      expect(text).not.toMatch(/^plugins:/m);
      expect(manual).toContain(name);
    }
  });

  test('proton affinities: ammonia has its own, and pyridine one near the measured 222 kcal/mol', async () => {
    const study = createStudy();
    study.write('bases.csv', 'Compound Name;Isomeric SMILES\r\nammonia;N\r\npyridine;c1ccncc1\r\n');
    const [ammonia, pyridine] = await study.example('proton-affinity.yaml', 'samples=@bases.csv');
    expect(ammonia).toMatchObject({ 'sample.name': 'ammonia', 'sample.smiles': 'N', kcal: 204 });
    expect(Math.abs(pyridine!.kcal! - 222)).toBeLessThan(4);
    expect(study.read('results/protonated/pyridine.xyz')).toMatch(/^12\n/);
  });

  test('the funnel refines just the conformers within its window', async () => {
    const study = createStudy();
    const rows = await study.example('funnel.yaml', 'molecule=OCCO', 'starts=8', 'window=1');
    const kept = rows.filter(({ screenedKcal }) => screenedKcal! <= 1);
    expect(kept.length).toBeLessThan(rows.length);
    expect(rows.filter(({ refinedKcal }) => refinedKcal !== null)).toEqual(kept);
    expect(Math.min(...kept.map(({ refinedKcal }) => refinedKcal!))).toBe(0);
    expect(readdirSync(study.path('results/conformers'))).toEqual(
      kept.map((row) => `${row['conformer.position']}.xyz`),
    );
  });

  test('the sweep has a row for each gas and temperature', async () => {
    const rows = await createStudy().example('sweep.yaml', 'molecule=N', 'temperatures=[200, 400]', 'precision=2');
    expect(rows.map(({ gas, temperature }) => `${gas} ${temperature}`)).toEqual([
      'N2 200',
      'N2 400',
      'He 200',
      'He 400',
    ]);
    const areas = rows.map(({ ccs }) => ccs!);
    expect(areas).toEqual(areas.toSorted((a, b) => b - a));
  });

  test('the loop settles on what fast gives at twice the first effort', async () => {
    const study = createStudy();
    const [settled] = await study.example('settle.yaml', 'molecule=CN', 'tolerance=3');
    const ions = 'ions=[{"molecule": "CN", "adduct": "[M+H]+"}]';
    const { outputs, tasks } = await study.json('run', 'fast', '--input', ions, '--input', 'effort=1');
    expect([outputs.ccs[0].value, tasks.ran]).toEqual([settled!.ccs, 0]);
  });

  test('Open Babel comes from conda-forge', async () => {
    const study = createStudy();
    const rows = await study.example('other-program.yaml', 'molecules=["CCO", "CCCCCC"]');
    expect(rows).toMatchObject([
      { molecule: 'CCO', polarArea: 20.23 },
      { molecule: 'CCCCCC', polarArea: 0 },
    ]);
    expect(study.read('results/drawings/1.svg')).toContain('<svg');
  });
});

test('a driver that is killed in the third round of a loop repeats no finished round', async () => {
  const study = createStudy(`
nodes:
  count:
    shell: |
      echo $n >> "$LEDGER"
      while [ $n = 3 ] && [ ! -e "$GATE" ]; do sleep 0.05; done
      echo $n
    with: { n: 1 }
    repeat: { until: '\${{ count.stdout == "4" }}', with: { n: '\${{ round + 1 }}' } }
outputs: { last: $count.stdout }`);
  const driver = study.start('run', 'main.yaml');
  await vi.waitFor(() => expect(study.ledger()).toHaveLength(3), { timeout: 120_000 });
  driver.kill('SIGKILL');
  await driver;
  study.openGate();
  expect(await study.json('resume')).toMatchObject({ outputs: { last: '4' }, tasks: { cached: 2, ran: 2 } });
  expect(study.ledger()).toEqual(['1', '2', '3', '3', '4']);
});

describe('inputs', () => {
  const workflow = `
inputs:
  molecules: { type: 'Molecule[]', default: [] }
  ions: { type: 'Ion[]', default: [] }
  doses: { type: table, columns: { id: string, dose: number, notes: file }, default: [] }
  gas: { type: string, choices: [N2, He], default: N2 }
nodes: {}
outputs:
  atoms: \${{ inputs.molecules.map(m, size(m.elements)) }}
  adducts: \${{ inputs.ions.map(ion, ion.adduct) }}
  doses: $inputs.doses
  gas: $inputs.gas`;

  test('come from a file, whose paths start at its own folder, and --input overrides it', async () => {
    const study = createStudy(workflow);
    study.write('tmp/two.smi', 'C methane\nCC ethane\n');
    study.write('tmp/ions.csv', 'smiles,adduct\nCCO,M+Na\nCCN,[M+H]+\n');
    study.write('tmp/doses.csv', 'Doses of May\n\nID;Dose (mg);Notes\n007;1,5;two.smi\n');
    const inputs = 'molecules: [O, two.smi]\r\nions: ions.csv\r\ndoses: doses.csv\r\ngas: N2\r\n';
    study.write('tmp/inputs.yaml', Buffer.from(`\uFEFF${inputs}`, 'utf16le'));
    expect((await study.run('--inputs', 'tmp/inputs.yaml', '--input', 'gas=He')).outputs).toEqual({
      atoms: [3, 5, 8],
      adducts: ['[M+Na]+', '[M+H]+'],
      doses: [{ id: '007', dose: 1.5, notes: expect.stringMatching(/\/tmp\/two\.smi$/) }],
      gas: 'He',
    });
  });

  test.each([
    ['--input', 'molecules=@', 'name,smiles\na,CCO\nb,C1CC\n', /given\.csv, row 3: /],
    ['--input', 'doses=@', 'id,dose,notes\na,1,x\nb,much,x\n', /row 3: "much" in column "dose" is not a number/],
    ['--inputs', '', 'molecules: [C]\ngas: Ar\ngass: He', /:2:1 +gas: expected one of N2, He.*:3:1 .*mean "gas"/s],
  ])('%s %s names the place of a fault', async (flag, prefix, content, message) => {
    const study = createStudy(workflow);
    study.write('given.csv', content);
    const { exitCode, stderr } = await study.start('run', 'main.yaml', flag, `${prefix}given.csv`);
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

test('a library call takes a SMILES for a Molecule', async () => {
  const engine = await openEngine({ cache: createStudy().path('cache') });
  const { mz } = await engine.call('chem/ionize', { molecule: 'N', adduct: '[M+H]+' });
  engine.close();
  expect(mz).toBeCloseTo(18.0338, 3);
});

describe('run --out', () => {
  const workflow = `
inputs: { molecules: 'Molecule[]' }
nodes:
  share:
    uses: core/value
    each: { molecule: $inputs.molecules, n: [2, 0] }
    with: { value: { atoms: '\${{ size(molecule.elements) / n }}' } }
outputs:
  share: $share.value
  charge: $molecule.charge`;

  test('writes the axes, repeats an output that lacks one, and says why a cell is empty', async () => {
    const study = createStudy(workflow);
    study.write('in.csv', 'name,smiles\n=water,O\n');
    const run = (out: string) => study.start('run', 'main.yaml', '--input', 'molecules=@in.csv', '--out', out);
    expect((await run('out.csv')).exitCode).toBe(1);
    expect(study.read('out.csv').trim().split(/\r?\n/)).toEqual([
      'molecule.name,molecule,n,share.atoms,charge,error',
      "'=water,O,2,1.5,0,",
      expect.stringMatching(/^'=water,O,0,,0,"?share: main\.yaml:7:\d+ +This is no finite number/),
    ]);
    expect((await run('in.csv')).stderr).toContain('it is also an input');
  });

  test('refuses outputs along unrelated axes before anything runs', async () => {
    const study = createStudy(`
nodes:
  a: { shell: 'echo >> "$LEDGER"', each: { x: [1] } }
  b: { uses: core/value, each: { y: [1] }, with: { value: $y } }
outputs: { a: $a.stdout, b: $b.value }`);
    const { exitCode, stderr } = await study.start('run', 'main.yaml', '--out', 'out.csv');
    expect([exitCode, stderr, study.ledger()]).toEqual([2, expect.stringContaining('"b" for each y'), []]);
  });
});
