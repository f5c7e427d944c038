import { chargeText, parseAdduct, type Ion } from '@ccsflow/chem';
import type { Compound } from '../read/compound.ts';
import { fitsKind, ionKindOf, kindText, polarityOf, type AdductReading } from './adducts.ts';
import { crossCheck, type Checked, type Finding } from './cross-check.ts';
import type { IonOrError, Parent, ParentOrError, Parents } from './parents.ts';

/** One compound with one adduct: a row of the result, before anything is computed. */
export interface IonRow {
  place: string;
  name: string;
  smiles: string;
  adduct: string;
  mz?: number;
  /** Of the molecule, not of the ion. */
  formula?: string;
  /** The gas that the row is about, if it says. It may be one that nothing is predicted for. */
  gas?: string | undefined;
  /** Å², where the row is to be compared with a measurement. */
  measured?: number;
  /** Its `molecule` is unpacked when it is read. Absent when `error` says why. */
  ion?: Ion | undefined;
  error?: string;
  /** Whether the error is that the row contradicts itself, so that nothing in it can be trusted. */
  contradicted?: boolean;
  notes: string[];
  /** The input's other cells, under their own headers. */
  others: Map<string, string>;
}

/** The adducts that a compound is to have, and whether its row names them itself. */
export interface ChosenAdducts {
  adducts: AdductReading[];
  areOwn: boolean;
}

/** A row for each adduct, checked against all else that the compound's row states. */
export function rowsOf(
  compound: Compound,
  parents: Parents,
  { adducts, areOwn }: ChosenAdducts,
  inchikeyOf: Checked['inchikeyOf'],
): IonRow[] {
  const parentOf = (adduct: AdductReading): ParentOrError =>
    ('error' in adduct ? undefined : parents.bySign?.[polarityOf(adduct.charge)]) ?? parents.usual;
  const rows = adducts.map((adduct) => rowOf(compound, parentOf(adduct), adduct));
  const { name, stated = {} } = compound;
  const ions = rows.flatMap(({ adduct, mz }) => (mz === undefined ? [] : { adduct, mz }));
  if (ions.length === 0 || (!compound.stated && !name)) return rows;

  const isOneIon = areOwn && ions.length === 1;
  const findingsOf = (parent: Parent): Finding[] => {
    // An InChI's own key counts, since its molecule may have been given another tautomer.
    const smiles = parents.inchi ?? smilesOf(compound, parent);
    return crossCheck({ parent, name, smiles, ions, isOneIon, shorthand: parents.shorthand, inchikeyOf }, stated);
  };
  // What a row says of a salt may be about either of its ions.
  const attempts = [...new Set([...adducts.map(parentOf), ...Object.values(parents.bySign ?? {})])].flatMap((parent) =>
    'error' in parent ? [] : [findingsOf(parent)],
  );
  const findings = attempts.find((attempt) => attempt.every(({ error }) => !error)) ?? attempts[0] ?? [];
  const kind = ionKindOf(parents, stated);
  // Spectral libraries write a charge of 1+ for any ion, so an m/z that bears the adduct out settles it.
  const isBorneOut = areOwn && stated.mz !== undefined && Object.keys(findings[0] ?? {}).length === 0;
  // A sequence may end in its charge, and a lipid's name in its adduct.
  const isOtherIon = isOneIon && parents.adduct && parseAdduct(parents.adduct).name !== ions[0]!.adduct;
  const ofNotation = isOtherIon ? { error: `its structure is written as ${parents.adduct} (${SET_ASIDE})` } : {};
  return rows.map((row, at) => {
    const fits = isBorneOut || fitsKind(adducts[at]!, kind);
    const ofKind = fits ? {} : { error: `its ${kindText(kind)}, which ${row.adduct} is not (${SET_ASIDE})` };
    return row.ion ? withFindings(row, [...findings, ofKind, ofNotation]) : row;
  });
}

const SET_ASIDE = '--adduct-column "" sets its adduct, charge and polarity aside';

function withFindings(row: IonRow, findings: Finding[]): IonRow {
  const errors = findings.flatMap(({ error }) => error ?? []);
  const notes = findings.flatMap(({ note }) => note ?? []);
  if (errors.length === 0) return notes.length > 0 ? { ...row, notes: [...row.notes, ...notes] } : row;
  return { ...row, ion: undefined, contradicted: true, error: `The row contradicts itself: ${errors.join('; ')}.` };
}

/** The user's own spelling is what they will search for, and join on. */
function smilesOf({ text }: Compound, parent: Parent): string {
  return text && parent.isAsWritten ? text.replace(/^smiles: */i, '') : parent.molecule.smiles;
}

function rowOf(compound: Compound, parent: ParentOrError, reading: AdductReading): IonRow {
  const { place, name, text, inchi, others } = compound;
  const [adduct, gas] = [reading.name, compound.stated?.gas];
  if ('error' in parent) {
    return { place, name, smiles: text ?? inchi ?? '', adduct, gas, error: parent.error, notes: [], others };
  }
  const [smiles, { formula }] = [smilesOf(compound, parent), parent.molecule];
  const made = 'error' in reading ? reading : ionOf(parent, adduct);
  if ('error' in made) {
    return { place, name, smiles, adduct, formula, gas, error: made.error, notes: parent.notes, others };
  }
  const notes = made.notes.length > 0 ? parent.notes.concat(made.notes) : parent.notes;
  return { place, name, smiles, adduct: made.ion.adduct, mz: made.mz, formula, gas, ion: made.ion, notes, others };
}

/** `[M]+` of a structure that was written protonated means that ion, not its parent's radical cation. */
function ionOf({ molecule, protons }: Parent, adduct: string): IonOrError {
  const charge = molecule.charge + protons;
  if (protons === 0 || charge === 0 || adduct !== `[M]${chargeText(charge)}`) return molecule.ion(adduct);
  const made = molecule.ion(parseAdduct(`[M${protons > 0 ? '+' : ''}${protons}H]${chargeText(charge)}`).name);
  return 'error' in made ? made : { ...made, notes: [...made.notes, `${adduct} is taken as the ion that was written`] };
}
