// Values in, values out: nothing here needs a file system or the engine. Paths are read by @ccsflow/compounds/files.
export { loadInchikeys } from './inchi/key.ts';
export { inChosenGas, overruledGasNotes, withRowGases } from './ions/gases.ts';
export { ionsOfCompounds, type IonOptions, type IonRows, type IonSummary } from './ions/ions.ts';
export { packedIon, packedMoleculeOf, unpackedOnce } from './ions/packed.ts';
export type { IonRow } from './ions/rows.ts';
export { compoundOfText, readNotation } from './read/notations.ts';
export type { Compound, Compounds, ReadOptions } from './read/compound.ts';
export type { StatedOptions } from './read/stated.ts';
export { compoundsOfSource } from './read/source.ts';
export type { Method, PredictionRow } from './results/columns.ts';
export { meanCcs, weightOf } from './results/members.ts';
export { partKinds, peaksOf, type PartKind } from './results/parts.ts';
export {
  faultsOf,
  outcomeOfOutputs,
  predictionOf,
  siteLabel,
  type Outcome,
  type Prediction,
} from './results/prediction.ts';
export { PredictionTable, type PredictionSheet } from './results/table.ts';
export { importerAdvice, importerExtensions, importers, type Importer } from './write/importers.ts';
export { formatPredictions, predictionExtensions } from './write/predictions.ts';
