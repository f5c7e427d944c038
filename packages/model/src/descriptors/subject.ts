import { ionize, parseAdduct, standardForm, standardIon, standardise, type Adduct, type Molecule } from '@ccsflow/chem';

/** Up to this many heavy atoms, a loss hardly changes the graph, and where it comes from need not be worked out. */
const SMALL_LOSS = 2;

/** The molecule whose graph stands for an ion. */
export interface Subject {
  molecule: Molecule;
  adduct: Adduct;
  /** Whether the molecule is what the adduct's losses leave. */
  lossesApplied: boolean;
}

/** Throws an InputError if the molecule has no such group to lose. */
export function subjectOfParent(given: Molecule, givenAdduct: string): Subject {
  const { molecule, adduct: text } = standardIon({ molecule: given, adduct: givenAdduct });
  const adduct = parseAdduct(text);
  const lost = adduct.terms.flatMap(({ group, count }) =>
    count < 0 && group.name !== 'H2O' ? group.elements.filter((symbol) => symbol !== 'H') : [],
  );
  if (lost.length <= SMALL_LOSS) return { molecule, adduct, lossesApplied: false };
  const { coordinates, ...flat } = molecule;
  return subjectOfIon(ionize(standardForm(flat).molecule, text, { limit: 1 })[0]!, text);
}

/** For an ion whose parent is not known. */
export function subjectOfIon({ coordinates, ...ion }: Molecule, text: string): Subject {
  return { molecule: standardise(ion, { largest: true }).molecule, adduct: parseAdduct(text), lossesApplied: true };
}
