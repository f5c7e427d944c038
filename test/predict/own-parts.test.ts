// Copies of `fast` in which a user has replaced one part.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { ccsflow, temporaryFolder } from '../support/cli.ts';

const fast = readFileSync(new URL('../../workflows/fast.yaml', import.meta.url), 'utf8');

/** Predicts with the further nodes, and with `mine` wherever `fast` has `replaced`. */
async function predictWith(nodes, replaced, mine, ...args) {
  const cwd = temporaryFolder();
  const workflow = parse(fast.replaceAll(replaced, mine));
  writeFileSync(join(cwd, 'mine.yaml'), stringify({ ...workflow, nodes: { ...workflow.nodes, ...nodes } }));
  return JSON.parse((await ccsflow(['predict', ...args, '-a', 'M+H', '-w', 'mine.yaml', '--json'], { cwd })).stdout);
}

test("a user's conformers are weighted by their energies, and not corrected", async () => {
  const python = [
    'a, b = inputs["members"][0], inputs["members"][-1]',
    'outputs["molecules"] = [',
    '    {**{k: v for k, v in m.items() if k != "sampling"}, "energy": {"value": e, "method": "mine"}}',
    '    for m, e in ((a, 0), (b, 0.001))',
    ']',
  ].join('\n');
  const mine = { python, with: { members: '$sample.molecules' }, outputs: { molecules: 'Molecule[]' } };
  const args = [{ mine }, '$sample.molecules', '$mine.molecules', 'NCCCCO'];
  const [row] = await predictWith(...args);
  const [compact, extended] = await predictWith(...args, '--per', 'conformer');
  expect(row).toMatchObject({ status: 'ok', calibration: 'none', conformers: 2 });
  // A millihartree at room temperature.
  expect(compact.weight / extended.weight).toBeCloseTo(2.88, 1);
  expect(row.ccs).toBeCloseTo(compact.weight * compact.ccs + extended.weight * extended.ccs, 1);
});

test("a user's energies choose the site", async () => {
  const favouring = async (element) => {
    const python = `outputs["energy"] = {"value": 0 if " ${element}" in inputs["site"]["site"] else 0.1, "method": "mine"}`;
    const mine = { python, with: { site: '$screen.molecule' }, outputs: { energy: 'Energy' } };
    const sites = await predictWith({ mine }, '$screen.energy', '$mine.energy', 'Nc1ccc(cc1)C(=O)O', '--per', 'site');
    return sites.find(({ weight }) => weight === 1).site;
  };
  expect([await favouring('N'), await favouring('O')]).toEqual([
    expect.stringMatching(/ N\d/),
    expect.stringMatching(/ O\d/),
  ]);
});
