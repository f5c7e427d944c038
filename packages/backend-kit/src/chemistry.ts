// What plugins use of chem. A name that has been released here can never be taken away.
export { Energy, Ion, Member, Molecule, Sampling, Vector, type Geometry } from '@ccsflow/chem';
export { atomLabel, atomMasses, element, findElement, formula, KCAL_PER_HARTREE } from '@ccsflow/chem';
export { parseAdduct, type Adduct } from '@ccsflow/chem';
export { Gas, GASES, reducedMobility } from '@ccsflow/chem';
export { recogniseSite, requireCoordinates, withCoordinates, type Atoms } from '@ccsflow/chem';
export { fragments, isomerKey, mirrorImage, neighbours } from '@ccsflow/chem';
export { bondDistances, rotatableBonds, smallestRing, valences } from '@ccsflow/chem/graph';
export { normalisedWeights, populations, weightedAverage } from '@ccsflow/chem';
export { fromSmiles, ionize, ionMz, standardise } from '@ccsflow/chem';
export { ANGSTROM_PER_BOHR, boltzmannWeights, checkOneSpecies, relativeEnergies, toSmiles } from '@ccsflow/chem';
export { standardForm, standardTautomer } from '@ccsflow/chem';
export { possibleStereo } from '@ccsflow/chem';
