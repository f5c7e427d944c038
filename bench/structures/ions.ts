// How many measured rows can be read and ionized, and how fast: ./pnpm exec tsx bench/structures/ions.ts [FOLDER]
import * as chem from '../../packages/chem/src/index.ts';
import { measuredIons, timed } from './measured.ts';

const folder = process.argv[2] ?? '../shared/data/measured';

function parentOf(text: string): chem.Molecule {
  const structure = chem.readIdentifier(text);
  if (!('molecule' in structure)) throw new Error(`${text} needs RDKit.`);
  return chem.standardTautomer(chem.standardise(structure.molecule).molecule);
}

function causeOfFailure(molecule: chem.Molecule, adduct: string): string | undefined {
  try {
    chem.ionize(molecule, adduct, { limit: 1 });
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

for (const table of ['small', 'lipids', 'peptides', 'helium-and-nitrogen']) {
  const rows = await measuredIons(folder, table);
  const texts = [...new Set(rows.map(({ text }) => text))];
  const [parents, reading] = timed(() => new Map(texts.map((text) => [text, parentOf(text)])));
  const [causes, ionizing] = timed(() =>
    rows.flatMap(({ text, adduct }) => causeOfFailure(parents.get(text)!, adduct) ?? []),
  );
  const perSecond = (count: number, milliseconds: number) => Math.round((1000 * count) / milliseconds);
  console.log(
    `${table}: ${rows.length - causes.length} of ${rows.length} rows ionize. In a CPU second, ` +
      `${perSecond(texts.length, reading)} compounds are read and ${perSecond(rows.length, ionizing)} ions are built.`,
  );
  for (const cause of causes) console.log(`  ${cause}`);
}
