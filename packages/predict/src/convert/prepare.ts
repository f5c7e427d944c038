import { availableParallelism } from 'node:os';
import type { Molecule } from '@ccsflow/chem';
import { InputError, runNode } from '@ccsflow/core';
import rdkit from '@ccsflow/plugin-rdkit';
import xtb from '@ccsflow/plugin-xtb';
import PQueue from 'p-queue';
import type { Format } from './formats.ts';

export type Prepared = { molecule: Molecule; inchi?: string } | { error: string };

/** Computes what a format needs and the molecules lack. A geometry that is there is left as it is. */
export async function prepare(
  molecules: Molecule[],
  needs: Format['needs'],
  announce: (message: string) => void,
): Promise<Prepared[]> {
  if (needs === undefined || molecules.length === 0) return molecules.map((molecule) => ({ molecule }));
  if (needs === 'inchi') {
    const { results } = await runNode(rdkit.nodes['to-inchi'], { molecules }, { announce });
    return results.map((result, at) => ({ molecule: molecules[at]!, ...result }));
  }
  const complete = async (molecule: Molecule): Promise<Prepared> => {
    try {
      if (!molecule.coordinates) {
        ({ molecule } = await runNode(rdkit.nodes.embed, { molecule, forcefield: 'auto' }, { announce }));
      }
      if (needs === 'charges' && !molecule.partialCharges) {
        ({ molecule } = await runNode(xtb.nodes.energy, { molecule }, { announce }));
      }
      return { molecule };
    } catch (error) {
      // A missing program is no fault of one molecule.
      if (error instanceof InputError) throw error;
      return { error: (error as Error).message };
    }
  };
  return new PQueue({ concurrency: availableParallelism() }).addAll(molecules.map((each) => () => complete(each)));
}
