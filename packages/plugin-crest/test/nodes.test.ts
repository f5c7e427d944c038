import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { locateProgram, xtbProgram } from '@ccsflow/backend-kit';
import { formula, type Molecule } from '@ccsflow/chem';
import { runNode } from '@ccsflow/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/support/cli.ts';
import { geometry, methanol, water } from '../../../test/support/small-molecules.ts';
import plugin from '../src/index.ts';

const { conformers, protonate, deprotonate, tautomerize, cationize } = plugin.nodes;
const resources = { cores: 1 };
const quick = { method: 'gfnff', mode: 'mquick' } as const;
const sites = ({ structures }: { structures: Molecule[] }) => structures.map(({ site }) => site);

const ethanol = geometry(
  'C -0.89 0.17 0, C 0.46 -0.51 0, O 1.48 0.49 0, H -1.7 -0.57 0, H -0.99 0.81 0.88, H -0.99 0.81 -0.88, ' +
    'H 0.57 -1.14 0.89, H 0.57 -1.14 -0.89, H 2.34 0.05 0',
  '0-1, 1-2, 0-3, 0-4, 0-5, 1-6, 1-7, 2-8',
);
const formamide = geometry(
  'C 0 0.42 0, O 1.2 0.23 0, N -0.94 -0.56 0, H -0.45 1.43 0, H -0.64 -1.53 0, H -1.92 -0.35 0',
  '0=1, 0-2, 0-3, 2-4, 2-5',
);

test('finds the conformers of ethanol, lowest first, and keeps what was run', async () => {
  const keepIn = temporaryFolder();
  const result = await runNode(conformers, { molecule: ethanol, ...quick, window: 3 }, { resources, keepIn });
  const energies = result.conformers.map(({ energy }) => energy!.value);
  expect(energies.length).toBeGreaterThan(1);
  expect(energies).toEqual(energies.toSorted((a, b) => a - b));
  expect((energies.at(-1)! - energies[0]!) * 627.5).toBeLessThan(3);
  expect(result.conformers[0]!.bonds).toEqual(ethanol.bonds);
  expect(result.protocol.input).toMatch(/--gfnff .*-T 1 --mquick --ewin 3/);
  expect(Object.keys(result.timings)).toEqual(expect.arrayContaining(['total', 'Metadynamics (MTD)']));
  expect(readdirSync(keepIn).sort()).toEqual(['crest.out', 'crest_conformers.xyz', 'input.xyz']);
});

test('attaches sodium, and lets it move in a conformer search', async () => {
  const attached = await runNode(cationize, { molecule: methanol }, { resources });
  expect(sites(attached)).toEqual(['+Na O1']);
  const [molecule] = attached.structures as [Molecule];
  expect([molecule.charge, molecule.formalCharges.at(-1), molecule.elements.at(-1)]).toEqual([1, 1, 'Na']);

  const searched = await runNode(conformers, { molecule, ...quick }, { resources });
  expect(searched.protocol.input).toContain('--notopo 7');
  const unchecked = { molecule, ...quick, topologyCheck: false, crossing: false, solvent: 'water' };
  const { conformers: found, protocol } = await runNode(conformers, { ...unchecked, level: 'lax' }, { resources });
  expect(protocol.input).toMatch(/--notopo --noreftopo --ewin 6 --optlev normal/);
  expect(found[0]!.energy!.method).toContain('ALPB(water)');
});

test('protonates an amide on oxygen first, within the window', async () => {
  const result = await runNode(protonate, { molecule: formamide }, { resources });
  expect(sites(result)).toEqual(['+H O1', '+H N2']);
  expect(result.structures[1]!.formalCharges).toEqual([0, 0, 1, 0, 0, 0, 0]);
  expect(sites(await runNode(protonate, { molecule: formamide, window: 1 }, { resources }))).toEqual(['+H O1']);
});

test('deprotonates an alcohol on oxygen', async () => {
  const result = await runNode(deprotonate, { molecule: methanol }, { resources });
  expect(result.structures).toMatchObject([{ site: '-H O1', charge: -1, formalCharges: [0, -1, 0, 0, 0] }]);
});

test('finds the imidic acid among the tautomers of an amide', async () => {
  const result = await runNode(tautomerize, { molecule: formamide }, { resources });
  expect(sites(result).slice(0, 2)).toEqual([undefined, '+H O1, -H N2']);
  expect(new Set(result.structures.map(formula))).toEqual(new Set([formula(formamide)]));
});

test('an unknown solvent is an error, though CREST exits with 0', async () => {
  await expect(runNode(conformers, { molecule: water, solvent: 'tea' }, { resources })).rejects.toThrow(
    "'tea' is not parametrized",
  );
});

test('a search in which one call of xtb is killed gives no result, and no diagnosis', async () => {
  const folder = temporaryFolder();
  const once = `case "$*" in *--opt*) mkdir '${folder}/killed' 2>/dev/null && kill -KILL $$ ;; esac`;
  const xtb = `#!/bin/sh\n${once}\nexec '${(await locateProgram(xtbProgram)).path}' "$@"`;
  writeFileSync(join(folder, 'xtb'), xtb, { mode: 0o755 });
  vi.stubEnv('CCSFLOW_PROGRAM_XTB', join(folder, 'xtb'));
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(runNode(protonate, { molecule: formamide }, { resources })).rejects.toThrow(/xtb was killed.* in 1 of/);
});
