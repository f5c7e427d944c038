// The Python client, as pip installs it.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa, execaSync } from 'execa';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ccsflow, root, temporaryFolder } from './support/cli.ts';

const hasPandas = (program) => !execaSync(program, ['-c', 'import pandas, pip, wheel'], { reject: false }).failed;
const python = ['python3', '/usr/bin/python3'].find(hasPandas);

describe.runIf(python)('the Python client (needs pandas and pip)', () => {
  let folder: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'ccsflow-test-'));
    // pip builds in the source folder.
    cpSync(join(root, 'python'), join(folder, 'python'), { recursive: true });
    const offline = ['--no-deps', '--no-build-isolation', '--no-index'];
    await execa(python, ['-m', 'pip', 'install', ...offline, '--target', 'site', './python'], { cwd: folder });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  function script(text: string, cwd = temporaryFolder()) {
    const env = { PYTHONPATH: join(folder, 'site'), CCSFLOW: join(root, 'dist/cli.js'), LC_ALL: 'C.UTF-8' };
    return execa(python, ['-c', `import ccsflow, pandas as pd\n${text}`], { cwd, env, lines: true });
  }

  test("the manual's example gives the command's rows, with the caller's columns as they were", async () => {
    const [, example] = /^```python\n(.*?)^```$/ms.exec(readFileSync(join(root, 'docs/scripting.md'), 'utf8'));
    const { stdout } = await script(`${example}
print(*library.status, *library.vial)
print(*matches.name, 0 < matches.probability[0] < 1)
again = ccsflow.predict(compounds.assign(dose=[1.5, None]).set_index("name"), adduct="M+H", workflow="instant")
print(again.name[0], again.dose[0] * 2, again.ccs[0])`);
    const args = ['predict', 'NCCC(=O)O', '-a', 'M+H', '-w', 'instant', '--json'];
    const [{ ccs }] = JSON.parse((await ccsflow(args, { cwd: temporaryFolder() })).stdout);
    expect(stdout).toEqual(['ok ok failed failed 007 007 008 008', 'β-alanine True', `β-alanine 3.0 ${ccs}`]);
  });

  test('compare, evaluate and locate give a row for each pair, standard and position', async () => {
    const { stdout } = await script(`
pairs = ccsflow.compare(["CCCCCCCCN", "CCN(C(C)C)C(C)C"], adduct="M+H", workflow="instant", resolving_power=200)
print(len(pairs), pairs.difference_percent[0] < 0)
standards = pd.DataFrame({"smiles": ["c1ccncc1"], "adduct": ["[M+H]+"], "ccs": [115]})
compared = ccsflow.evaluate(standards, workflow="instant")
print(compared.measured[0], compared.attrs["overall"]["rows"])
positions = ccsflow.locate("NCCc1ccc(O)cc1", change="glucuronide", ccs=168, parent_ccs=127, adduct="M+H", workflow="instant")
print(*sorted(positions.site), round(positions.probability.sum(), 2))`);
    expect(stdout).toEqual(['1 True', '115 1', 'N1 O8 1.0']);
  });

  test("run takes inputs by name, gives the outputs' table, and draws its progress", async () => {
    const cwd = temporaryFolder();
    writeFileSync(
      join(cwd, 'scale.yaml'),
      `inputs: { sheet: { type: table, columns: { n: integer } }, factors: 'integer[]', unit: string }
nodes:
  times:
    each: { row: $inputs.sheet }
    shell: echo "$((n * factor)) $unit"
    with: { n: $row.n, factor: '\${{ inputs.factors[1] }}', unit: $inputs.unit }
outputs: { product: $times.stdout }`,
    );
    const { stdout, stderr } = await script(
      `inputs = {"sheet": pd.DataFrame({"n": [2, 3]}), "factors": pd.Series([1, 10]), "unit": "$(m) Å"}
table = ccsflow.run("scale.yaml", inputs, progress=True)
print(*table["product"], table.attrs["tasks"]["ran"], sep=";")`,
      cwd,
    );
    expect(stdout).toEqual(['20 $(m) Å;30 $(m) Å;2']);
    expect(stderr.join()).toContain(`[${'#'.repeat(30)}] 2/2 tasks`);
  });

  test('errors are exceptions', async () => {
    const { stdout } = await script(`
import os
def attempt(*compounds, **flags):
    try: ccsflow.predict(*compounds, **flags)
    except ccsflow.CcsflowError as error: print(type(error).__name__, str(error).splitlines()[0])
attempt("CCO", gas="Xe")
attempt("CCO", gass="He")
attempt([])
os.environ["CCSFLOW"] = "/nowhere"
attempt("CCO")`);
    expect(stdout).toEqual([
      expect.stringMatching(/^InputError --gas: expected/),
      expect.stringMatching(/^InputError .*--gass/),
      expect.stringMatching(/^InputError .*empty/),
      expect.stringMatching(/^CcsflowError CCSFLOW names/),
    ]);
  });
});
