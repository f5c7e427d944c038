import { geometryFaults, lowestMultiplicity, type Geometry, type MfjGeometry, type Molecule } from '@ccsflow/chem';
import { InputError, runNode, type RunNodeOptions } from '@ccsflow/core';
import { sum as sumOf } from 'd3-array';

export const chargeSources = ['file', 'equal', 'none', 'xtb'] as const;
export type ChargeSource = (typeof chargeSources)[number];

export interface ChargedIon {
  molecule: Molecule;
  source: ChargeSource;
  notes: string[];
}

/** Charges written to two decimals can be off by this much in sum. */
const ROUNDING = 0.1;

/** Up to here GFN2-xTB takes seconds. Beyond, the ion's size matters far more than where its charge lies. */
const MOST_ATOMS_FOR_XTB = 300;

/** Gives a geometry its partial charges: as the user asks, or else the file's own, or else computed ones. */
export async function withCharges(
  geometry: Geometry & Partial<Pick<MfjGeometry, 'chargeMode'>>,
  asked: { charges?: ChargeSource; charge?: number; projection?: boolean },
  options: RunNodeOptions,
): Promise<ChargedIon> {
  const { elements, coordinates, isotopes, chargeMode = 'calc' } = geometry;
  const given = chargeMode === 'calc' ? geometry.partialCharges : undefined;
  const notes = geometryFaults(geometry);
  // A shadow needs no charges, and those of a structure that lacks atoms would mean nothing.
  const isWorthComputing =
    !asked.projection && notes.length === 0 && elements.length > 1 && elements.length <= MOST_ATOMS_FOR_XTB;
  const lacking = isWorthComputing ? 'xtb' : 'equal';
  const source = asked.charges ?? (given ? 'file' : chargeMode === 'calc' ? lacking : chargeMode);
  const charge = asked.charge ?? geometry.charge ?? 1;
  if ((asked.charge ?? geometry.charge) === undefined)
    notes.push('the total charge is taken to be +1; --charge sets it');
  if (charge === 0) notes.push('the structure is neutral, and so has no mobility; --charge makes it an ion');
  if (source === 'equal' && asked.charges === undefined && chargeMode !== 'equal' && !asked.projection) {
    notes.push('the file has no partial charges, so the charge is spread evenly; --charges xtb computes them');
  }
  const bare: Molecule = {
    elements,
    coordinates,
    ...(isotopes && { isotopes }),
    bonds: [],
    formalCharges: elements.map(() => 0),
    charge,
    multiplicity: lowestMultiplicity(elements, charge),
  };

  let values = elements.map(() => (source === 'none' ? 0 : charge / elements.length));
  if (source === 'xtb') values = await xtbCharges(bare, options);
  if (source === 'file') {
    if (!given) throw new InputError('It has no partial charges. Use --charges equal, none or xtb.');
    const sum = sumOf(given);
    const isStated = asked.charge !== undefined || charge !== Math.round(sum);
    const missing = isStated && Math.abs(charge - sum) > ROUNDING ? charge - sum : 0;
    if (Math.abs(charge - sum) > ROUNDING) {
      const outcome = missing ? `the difference from ${charge} is spread evenly` : 'that is no whole number';
      notes.push(`the file's charges add up to ${sum.toFixed(2)}; ${outcome}`);
    }
    values = given.map((value) => value + missing / given.length);
  }
  return { molecule: { ...bare, partialCharges: { values, method: source } }, source, notes };
}

async function xtbCharges(molecule: Molecule, options: RunNodeOptions): Promise<number[]> {
  const { default: xtb } = await import('@ccsflow/plugin-xtb');
  // At this size its threads would mostly wait for each other.
  const oneCore = { ...options, resources: { cores: 1 } };
  const running = molecule.elements.length <= MOST_ATOMS_FOR_XTB ? oneCore : options;
  const computed = await runNode(xtb.nodes.energy, { molecule }, running).catch((error: unknown) => {
    if (error instanceof Error)
      error.message += '\nxtb was to compute the partial charges. --charges equal needs none.';
    throw error;
  });
  const { partialCharges } = computed.molecule;
  if (!partialCharges) throw new Error('xtb gave no partial charges.');
  return partialCharges.values;
}
