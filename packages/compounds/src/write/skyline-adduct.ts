import type { Adduct } from '@ccsflow/chem';
import { sum } from 'd3-array';

/** The groups from which Skyline works out an adduct's charge. It refuses one whose written charge is another. */
const CHARGED = ['H', 'Li', 'Na', 'K', 'NH4', 'F', 'Cl', 'Br', 'HCOO', 'CH3COO'];

/** As Skyline reads it. It knows H1 only as a formula, and so takes the charge of [M-H1]+ as it is written. */
export function skylineAdduct({ name, terms, charge }: Adduct): string {
  const charged = terms.filter(({ group }) => CHARGED.includes(group.name));
  if (charged.length === 0 || sum(charged, ({ group, count }) => group.charge * count) === charge) return name;
  const group = new RegExp(`(?<=[+-]\\d*)(?:${CHARGED.join('|')})(?=[-+\\]])`, 'g');
  return name.replace(group, (formula) => formula.replace(/^[A-Z][a-z]?/, '$&1'));
}
