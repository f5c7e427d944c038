import { GASES, type Gas, type Methods } from '@ccsflow/backend-kit';
import type { Parameters } from './ports.ts';

const TRAJECTORY_METHOD = {
  text: 'Mesleh, M. F.; Hunter, J. M.; Shvartsburg, A. A.; Schatz, G. C.; Jarrold, M. F. J. Phys. Chem. 1996, 100, 16082–16086.',
  doi: '10.1021/jp961623v',
};
const CAMPUZANO = { text: 'Campuzano, I. et al. Anal. Chem. 2012, 84, 1026–1033.', doi: '10.1021/ac202625t' };
const HIGH_FIELDS = {
  text: 'Haack, A.; Ieritano, C.; Hopkins, W. S. Analyst 2023, 148, 3257–3273.',
  doi: '10.1039/D3AN00545C',
};

interface Calculation {
  gas?: Gas;
  temperature?: number;
  trajectories?: number;
  /** Left out where it differs from ion to ion. */
  precision?: number;
  /** Empty where the record does not have them. */
  tables: Parameters[];
  notes: string[];
  heated?: boolean;
}

export function trajectoryMethods({
  gas = 'N2',
  temperature,
  trajectories,
  precision,
  tables,
  notes,
  heated,
}: Calculation): Methods {
  const names = [...new Set(tables.map((table) => (typeof table === 'string' ? table : table.name)))];
  const clauses = [`Cross sections in ${GASES[gas].name} at ${temperature} K were computed by the trajectory method`];
  if (names.length > 0) clauses.push(`with ${names.map(describeTable).join(' and ')}`);
  if (trajectories) clauses.push(`from ${trajectories} trajectories each`);
  else if (precision !== undefined) clauses.push(`to a standard error of ${precision}% in each`);
  const substitutes = notes.filter((note) => note.includes(' parameters for '));
  return {
    sentence: `${clauses.join(', ')}.${heated ? ' Mobilities at high fields are from two-temperature theory, to second order.' : ''}`,
    citations: [
      TRAJECTORY_METHOD,
      ...(names.includes('campuzano') ? [CAMPUZANO] : []),
      ...(heated ? [HIGH_FIELDS] : []),
    ],
    approximation:
      substitutes.length > 0
        ? `Some Lennard-Jones parameters were substitutes (${substitutes.join('; ')}).`
        : undefined,
  };
}

function describeTable(name: string): string {
  return name === 'campuzano' ? 'Campuzano’s Lennard-Jones parameters' : `the “${name}” Lennard-Jones parameters`;
}
