// Values in, values out: nothing here needs a file, a process or the engine.
export { adapt, FEWEST_SKELETONS, type FitResult, type Heading } from './calibration/adapt.ts';
export { AnyCalibration, Calibration } from './calibration/calibration.ts';
export { instantCalibration, readParameters } from './calibration/parameters.ts';
export { Validated } from './calibration/validate.ts';
export { checkScale, fitInstant, instant, type InstantPrediction } from './instant.ts';
export { correctionMethods, instantMethods } from './methods.ts';
export { loadModels, MODEL_NAMES, modelsFrom, type Models } from './tiers/shipped.ts';
