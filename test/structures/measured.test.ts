import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { measuredIons as measuredTable } from '../../bench/structures/measured.ts';
import * as chem from '../../packages/chem/src/index.ts';
import { ccsflow, temporaryFolder } from '../support/cli.ts';
import { sharedData, testWithSharedData } from '../support/shared-data.ts';

/** Raise it to check more stereoisomers. */
const STEREOISOMERS = Number(process.env.CCSFLOW_TEST_STEREOISOMERS ?? 6);

function readShared(name: string, charge?: number) {
  const text = readFileSync(sharedData('structures', name), 'utf8');
  return chem.readStructures(text, { format: chem.formatOfFile(name), charge })[0];
}

function measuredIons() {
  const lines = readFileSync(sharedData('measured-ccs.csv'), 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => {
    const [smiles, inchikey, adduct, mz] = line.split(',').slice(-8);
    return { smiles, inchikey, adduct, mz: Number(mz) };
  });
}

async function run(workflow: string, inputs: Record<string, unknown>, cwd = temporaryFolder()) {
  writeFileSync(join(cwd, 'flow.yaml'), workflow);
  const flags = Object.entries(inputs).flatMap(([name, value]) => ['--input', `${name}=${JSON.stringify(value)}`]);
  const { stdout, stderr, exitCode } = await ccsflow(['run', 'flow.yaml', '--json', '--cores', '1', ...flags], { cwd });
  expect(exitCode, stderr).toBe(0);
  return JSON.parse(stdout).outputs;
}

testWithSharedData('the sample files load, or say what is wrong', () => {
  for (const extension of ['smi', 'mol', 'mol2', 'xyz']) {
    expect(readShared(`geom_test.${extension}`).molecule, extension).toEqual(chem.fromSmiles('C=C'));
  }
  expect(readShared('geom_test.inchi').inchi).toBe('InChI=1S/C2H4/c1-2/h1-2H2');
  expect(readShared('geom_test.pdb').error).toContain('no hydrogens');
  expect(chem.formula(readShared('1ubq.pdb').molecule)).toBe('C378H629N105O118S');
  expect(readShared('scf-trouble-anion.xyz', -1).molecule.formalCharges.filter(Boolean)).toEqual([-1]);
  expect(readShared('mobcal-mpi-dialect.mfj').molecule).toMatchObject({ charge: 1, multiplicity: 1 });
});

testWithSharedData('a protein without its hydrogens gets them all back', () => {
  const heavy = readFileSync(sharedData('structures/1ubq.pdb'), 'utf8').replace(/^ATOM.* H *\n/gm, '');
  expect(chem.readStructures(heavy)[0].notes).toEqual([expect.stringContaining('C378H629N105O118S')]);
});

testWithSharedData('every measured ion gets a structure of its m/z', () => {
  const rows = measuredIons();
  const wrong = rows.filter(({ smiles, adduct, mz }) => {
    const { molecule } = chem.standardise(chem.fromSmiles(smiles));
    const [ion] = chem.ionize(molecule, adduct, { limit: 1 });
    const masses = [chem.ionMz(molecule, adduct), chem.monoisotopicMass(ion) - 0.000549 * ion.charge];
    return masses.some((mass) => Math.abs(mass - mz) > 0.001) || ion.multiplicity !== 1;
  });
  expect(rows.length).toBeGreaterThan(2000);
  expect(wrong).toEqual([]);
});

testWithSharedData.each(['small', 'lipids', 'peptides'])('a sample of %s.csv ionizes, with its m/z', async (table) => {
  const sample = (await measuredTable(sharedData('measured'), table)).filter((_, row) => row % 50 === 0);
  expect(sample.length).toBeGreaterThan(50);
  for (const { text, adduct } of sample) {
    const { molecule } = chem.standardForm(chem.standardise(chem.readIdentifier(text).molecule).molecule);
    const [ion] = chem.ionize(molecule, adduct, { limit: 1 });
    const mz = (chem.monoisotopicMass(ion) - 0.000549 * ion.charge) / Math.abs(ion.charge);
    expect(mz, `${text} ${adduct}`).toBeCloseTo(chem.ionMz(molecule, adduct), 3);
  }
});

testWithSharedData('R/S and E/Z survive embedding and optimisation', async () => {
  const isomers = [...new Map(measuredIons().map((row) => [row.smiles, row])).values()].filter(({ smiles }) => {
    const { molecule, notes } = chem.standardise(chem.fromSmiles(smiles));
    return /[@/]/.test(smiles) && notes.length === 0 && molecule.elements.length <= 60;
  });
  const sample = Array.from(
    { length: STEREOISOMERS },
    (_, n) => isomers[Math.floor((n * isomers.length) / STEREOISOMERS)],
  );
  // The XYZ text carries nothing but the geometry, so the stereochemistry is read from that alone.
  const workflow = `
name: stereo
inputs: { smiles: { type: 'string[]' } }
nodes:
  parse: { uses: chem/smiles, each: { text: $inputs.smiles }, with: { smiles: $text } }
  embed: { uses: rdkit/embed, with: { molecule: $parse.molecule, forcefield: auto } }
  relax: { uses: xtb/optimize, with: { molecule: $embed.molecule, level: crude } }
  write: { uses: chem/write, with: { molecules: $relax.molecule, format: xyz } }
outputs: { xyz: $write.text }`;
  const { xyz } = await run(workflow, { smiles: sample.map(({ smiles }) => smiles) });
  const found = xyz.map(({ value }) => chem.toSmiles(chem.readStructures(value)[0].molecule));
  expect(found).toEqual(sample.map(({ smiles }) => chem.toSmiles(chem.fromSmiles(smiles))));
});

test('each kind of adduct is placed well enough for xtb to optimise it in one piece', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'serine.smi'), 'N[C@@H](CO)C(O)=O serine\n');
  const workflow = `
name: adducts
inputs: { adducts: { type: 'string[]' }, file: { type: file, default: serine.smi } }
nodes:
  read: { uses: chem/read, with: { file: $inputs.file } }
  embed: { uses: rdkit/embed, with: { molecule: $read.molecule, forcefield: mmff94 } }
  ionize: { uses: chem/ionize, each: { adduct: $inputs.adducts }, with: { molecule: $embed.molecule, adduct: $adduct, limit: 1 } }
  relax: { uses: xtb/optimize, each: { site: $ionize.structures }, with: { molecule: $site, level: crude } }
outputs: { ions: $relax.molecule }`;
  const expected = {
    '[M+K]+': 'C3H7KNO3',
    '[M+NH4]+': 'C3H11N2O3',
    '[M+Cl]-': 'C3H7ClNO3',
    '[M+CH3COO]-': 'C5H10NO5',
    '[M]+': 'C3H7NO3',
    '[M+H-H2O]+': 'C3H6NO2',
    '[M+Na-2H]-': 'C3H5NNaO3',
    '[2M+H]+': 'C6H15N2O6',
  };
  const { ions } = await run(workflow, { adducts: Object.keys(expected) }, cwd);
  expect(ions.map(({ value }) => chem.formula(value))).toEqual(Object.values(expected));
});
