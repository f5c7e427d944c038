// What plugins use of chem. A name that has been released here can never be taken away.

// Types
export { Energy, Ion, Member, Molecule, Sampling, Vector, type Adduct, type Atoms, type Geometry } from '@ccsflow/chem';

// Elements, units and gases
export { atomMasses, element, findElement, formula } from '@ccsflow/chem';
export { ANGSTROM_PER_BOHR, Gas, GASES, KCAL_PER_HARTREE, reducedMobility } from '@ccsflow/chem';

// Structures and their ions
export { fromSmiles, standardForm, standardise, standardTautomer, toSmiles } from '@ccsflow/chem';
export { ionize, ionMz, parseAdduct } from '@ccsflow/chem';

// The graph and the geometry
export { fragments, isomerKey, mirrorImage, neighbours, possibleStereo } from '@ccsflow/chem';
export { bondDistances, ringNeighbours, rotatableBonds, smallestRing, valences } from '@ccsflow/chem/graph';
export { recogniseSite, requireCoordinates, withoutResults } from '@ccsflow/chem';

// Ensembles
export { boltzmannWeights, checkOneSpecies, normalisedWeights, populations } from '@ccsflow/chem';
export { relativeEnergies, weightedAverage } from '@ccsflow/chem';
