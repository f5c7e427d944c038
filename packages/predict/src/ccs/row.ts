import type { Gas } from '@ccsflow/chem';
import type { CrossSection } from '@ccsflow/plugin-mobcal';
import type { ChargeSource } from './charges.ts';

/** What `ccs` gives for one geometry, or for their average, at one field. */
export interface GeometryRow extends CrossSection {
  /** Which of the file's, from 1. An average has the number of `geometries` that count in it, and their `spread`. */
  geometry?: number;
  geometries?: number;
  spread?: number;
  /** In townsend. Absent at a low field. */
  field?: number;
  effective_temperature?: number;
  gas: Gas;
  temperature: number;
  method: string;
  parameters: string;
  charge: number;
  charges: ChargeSource;
}
