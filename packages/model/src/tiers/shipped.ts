import type { Gas, ParameterTable } from '@ccsflow/chem';
import type { FastModel } from './fast.ts';
import { parseModel } from './format.ts';
import type { InstantModel } from './instant.ts';
import names from '../../data/names.json' with { type: 'json' };
import potentials from '../../data/potentials.json' with { type: 'json' };

export interface Models {
  instant: InstantModel;
  fast: FastModel;
}

/** For the column `calibration`: each file's stem and a digest of its bytes. They are known without loading it. */
export const MODEL_NAMES: Record<keyof Models, string> = names;

/** The gas potentials with which `fast` was fitted. */
export const SHIPPED_POTENTIALS = potentials as Record<Gas, ParameterTable>;

let loading: Promise<Models> | undefined;

/** The files are large, so nothing loads them before the first prediction. */
export function loadModels(): Promise<Models> {
  return (loading ??= Promise.all([
    import('../../data/instant.json', { with: { type: 'json' } }),
    import('../../data/fast.json', { with: { type: 'json' } }),
  ]).then(([instant, fast]) => modelsFrom(instant.default, fast.default)));
}

/** From the content of the two files that training writes. */
export function modelsFrom(instant: object, fast: object): Models {
  return { instant: parseModel(instant) as InstantModel, fast: parseModel(fast) as FastModel };
}
