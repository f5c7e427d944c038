// Nothing here loads OpenChemLib. What needs it is in @ccsflow/chem/formats.
export { massOfMz, mzOfMass } from './adducts/mass.ts';
export { isotopePattern } from './adducts/isotope-pattern.ts';
export { chargeText, parseAdduct, type Adduct } from './adducts/parse.ts';
export { describeIon, ionMz } from './adducts/plan.ts';
export { atomMasses, formula, lowestMultiplicity, monoisotopicMass, readFormula } from './composition.ts';
export { element, findElement, type Element } from './elements.ts';
export { boltzmannWeights, normalisedWeights, populations, weightedAverage, type Average } from './ensemble/average.ts';
export { equivalentAtoms } from './ensemble/equivalent-atoms.ts';
export { gibbsCorrection } from './ensemble/gibbs.ts';
export { distinctConformers } from './ensemble/distinct.ts';
export { checkAligned, checkOneSpecies, energiesOf, relativeEnergies, withinWindow } from './ensemble/energies.ts';
export { radiusOfGyration, samplingOf } from './ensemble/sampling.ts';
export type { Geometry } from './formats/geometry.ts';
export { fromInchiMolfile } from './formats/inchi.ts';
export { readMfj, writeMfj, type MfjGeometry } from './formats/mfj.ts';
export { readPdb, readPqr, writePdb } from './formats/pdb.ts';
export { checkIdentifier, listIdentifiers, readIdentifier } from './formats/identifiers.ts';
export {
  formatOfFile,
  formatOfText,
  readGeometries,
  readStructures,
  STRUCTURE_FORMATS,
  type ReadOptions,
  type StructureFormat,
} from './formats/read.ts';
export type { Structure, StructureRecord } from './formats/record.ts';
export { commentFor } from './formats/state.ts';
export { writeStructures, WRITTEN_FORMATS } from './formats/write.ts';
export { readXyz, writeXyz } from './formats/xyz.ts';
export { findGas, Gas, GAS_FORMULAS, GASES } from './gases.ts';
export { moleculeFromGeometry, type Atoms } from './geometry/bonds.ts';
export { atomKinds } from './geometry/atom-kinds.ts';
export { geometryFaults } from './geometry/faults.ts';
export { recogniseSite } from './geometry/recognise-site.ts';
export { requireCoordinates, withCoordinates } from './geometry/update.ts';
export { isomerKey } from './graph/canonical.ts';
export { mirrorImage, possibleStereo } from './graph/stereo.ts';
export { standardForm, type StandardForm } from './standard/standard-form.ts';
export { standardIon } from './standard/standard-ion.ts';
export { likelyTautomers } from './standard/tautomers.ts';
export { LIMITS } from './limits.ts';
export { signMatters } from './standard/salts.ts';
export { standardTautomer } from './standard/standard-tautomer.ts';
export { withChargeOnAtoms } from './graph/radical-ion.ts';
export { withoutResults } from './graph/edit.ts';
export { fragments, neighbours } from './graph/graph.ts';
export { ionize, rankedIons, type IonizeOptions, type RankedIon } from './ionize/ionize.ts';
export { CHANGE_NAMES, metabolitesOf, type Metabolite } from './metabolites/metabolites.ts';
export { driftField, inverseK0Of, possibleCrossSections, reducedMobility, TIMS_TEMPERATURE } from './mobility.ts';
export { fromLipidName, type Lipid } from './lipids/lipid.ts';
export { looksLikeLipid } from './lipids/parse.ts';
export { namesModification, withModifications, type ListedModifications } from './peptides/listed.ts';
export { nucleicAcidGuard } from './peptides/nucleic-acids.ts';
export { readFixedModification as checkFixedModification } from './peptides/tags.ts';
export { fromSequence, type Peptide } from './peptides/peptide.ts';
export { Energy, Ion, Molecule, Sampling, Vector } from './molecule.ts';
export { Member, Peak, Site } from './results.ts';
export { PairParameters, ParameterTable } from './parameter-table.ts';
export { fromSmiles, inWrittenOrder } from './smiles/read.ts';
export { skeletonHash } from './smiles/skeleton-hash.ts';
export { toSmiles } from './smiles/write.ts';
export { standardise, type Standardised } from './standard/standardise.ts';
export { ANGSTROM_PER_BOHR, KCAL_PER_HARTREE } from './units.ts';
export { centroid, cross, distance, dot, norm, scale, subtract } from './vector.ts';
