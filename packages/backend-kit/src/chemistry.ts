// What plugins use of chem.

// Types
export { Peak, Site } from '@ccsflow/chem';
export { Energy, Ion, Member, Molecule, Sampling, Vector, type Adduct, type Atoms, type Geometry } from '@ccsflow/chem';

// Elements, units and gases
export { atomMasses, element, findElement, formula } from '@ccsflow/chem';
export { ANGSTROM_PER_BOHR, driftField, Gas, GASES, KCAL_PER_HARTREE, reducedMobility } from '@ccsflow/chem';

// Structures and their ions
export { fromSmiles, standardForm, standardise, standardTautomer, toSmiles } from '@ccsflow/chem';
export { ionize, ionMz, likelyTautomers, parseAdduct, rankedIons, standardIon } from '@ccsflow/chem';
export { LIMITS, readStructures, STRUCTURE_FORMATS, writeStructures, WRITTEN_FORMATS } from '@ccsflow/chem';

// The graph and the geometry
export { distance, fragments, isomerKey, mirrorImage, neighbours, possibleStereo } from '@ccsflow/chem';
export { bondDistances, ringNeighbours, rotatableBonds, smallestRing, valences } from '@ccsflow/chem/graph';
export { atomKinds, recogniseSite, requireCoordinates, withChargeOnAtoms, withoutResults } from '@ccsflow/chem';

// Ensembles
export { boltzmannWeights, checkOneSpecies, normalisedWeights, populations } from '@ccsflow/chem';
export {
  checkAligned,
  distinctConformers,
  energiesOf,
  equivalentAtoms,
  relativeEnergies,
  weightedAverage,
  withinWindow,
} from '@ccsflow/chem';
export { radiusOfGyration, samplingOf } from '@ccsflow/chem';
