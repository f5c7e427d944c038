import { InputError } from '@ccsflow/base';
import type { Molecule } from '@ccsflow/chem';
import { sum } from 'd3-array';
import { atomTypes } from './atom-types.ts';
import { backboneOf, type Backbone } from './backbone.ts';
import { freedomsOf, pathsOf, type Paths } from './paths.ts';
import { roleOf, type Role } from './roles.ts';
import { volumeOfAtom } from './volume.ts';

/** What the descriptors need to know of a molecule. The lists are by heavy atom. */
export interface Graph {
  atoms: Backbone;
  types: string[];
  roles: Role[];
  volumes: number[];
  volume: number;
  /** The sum of all bonds' freedom to turn. */
  rotors: number;
  paths: Paths;
}

export function graphOf(molecule: Molecule): Graph {
  const atoms = backboneOf(molecule);
  if (atoms.length === 0) throw new InputError('The model needs a molecule with an atom other than hydrogen.');
  const types = atomTypes(atoms);
  const freedoms = freedomsOf(atoms, types);
  const volumes = atoms.map(volumeOfAtom);
  const rotors = sum(freedoms, (own) => sum(own)) / 2;
  const paths = pathsOf(atoms, freedoms);
  return { atoms, types, roles: types.map((type) => roleOf(type)), volumes, volume: sum(volumes), rotors, paths };
}
