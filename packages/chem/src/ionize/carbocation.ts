import type { Surroundings } from '../graph/surroundings.ts';

/** How much a neighbour steadies a positive charge on carbon, in kJ/mol. */
const STEADIED_BY = { amine: 100, oxygenOrSulfur: 65, doubleBond: 40, acylatedDonor: 25, alkyl: 25 };

function donation(near: Surroundings, donor: number): number {
  if (near.heavy(donor).some((other) => near.oxo(other))) return STEADIED_BY.acylatedDonor;
  return near.is(donor, 'N') ? STEADIED_BY.amine : STEADIED_BY.oxygenOrSulfur;
}

/** How well a positive charge on `start` is borne, in kJ/mol. The neighbour `from` is left out. */
export function cationStability(near: Surroundings, start: number, from: number): number {
  const carriers = new Set([start]);
  const passed = new Set([from]);
  let total = 0;
  for (const carrier of carriers) {
    // The further the charge has spread, the less each neighbour adds.
    const share = 1 / Math.sqrt(carriers.size);
    for (const next of near.heavy(carrier).filter((other) => !passed.has(other) && !carriers.has(other))) {
      const beyond = near.partner(next);
      if (near.isDonor(next)) {
        total += share * donation(near, next);
      } else if (beyond === undefined) {
        total += near.is(next, 'C') ? share * STEADIED_BY.alkyl : 0;
      } else if (near.is(beyond, 'C') && !passed.has(beyond) && beyond !== carrier) {
        total += share * STEADIED_BY.doubleBond;
        passed.add(next);
        carriers.add(beyond);
      }
    }
  }
  return total;
}
