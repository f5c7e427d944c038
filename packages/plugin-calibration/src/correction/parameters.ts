import { builtInTable, ParameterTable, Type, withDefault, type Gas } from '@ccsflow/backend-kit';
import { Calibration, readParameters } from '@ccsflow/model';
import { potentialOf, SHIPPED_POTENTIALS } from '@ccsflow/model/parts';

export const parametersPort = withDefault(
  Type.Unknown(),
  'fitted',
  '`fitted`, `classic`, `campuzano`, a parameter table, or a calibration that `ccsflow fit` wrote.',
);

export interface Parameters {
  potential: ParameterTable;
  /** Whether the shipped models apply. Otherwise only a calibration's own correction can. */
  isShipped: boolean;
  calibration?: Calibration;
}

/** What `given` stands for. */
export function resolveParameters(given: unknown, gas: Gas): Parameters {
  const read = readParameters(given, gas);
  if (read === 'fitted') return { potential: SHIPPED_POTENTIALS[gas], isShipped: true };
  if (typeof read === 'string') return { potential: builtInTable(read, gas), isShipped: false };
  if ('elements' in read) return { potential: read, isShipped: false };
  return { potential: potentialOf(read, gas), isShipped: !read.own, calibration: read };
}
