import { chargeText, describeIon, parseAdduct, standardise, toSmiles, type Ion, type Molecule } from '@ccsflow/chem';
import { InputError } from '@ccsflow/core';
import { orError, remembered, type Compound, type ReadOptions } from '../compounds/compound.ts';
import { readCompounds } from '../compounds/read.ts';
import { fullFormula } from './formula.ts';

/** One compound with one adduct: a row of the result, before anything is computed. */
export interface IonRow {
  place: string;
  name: string;
  smiles: string;
  adduct: string;
  mz?: number;
  /** Of the molecule, not of the ion. */
  formula?: string;
  /** Å², where the row is to be compared with a measurement. */
  measured?: number;
  /** Rows of the same ion share this object. Absent when `error` says why. */
  ion?: Ion;
  error?: string;
  notes: string[];
  /** The input's other cells, under their own headers. */
  others: Map<string, string>;
}

export interface IonRows {
  rows: IonRow[];
  /** The headers of all `others`. */
  columns: string[];
  notes: string[];
}

const defaultAdducts = ['[M+H]+', '[M-H]-', '[M+Na]+'];
const peptideAdducts = ['[M+H]+', '[M+2H]2+', '[M+3H]3+'];

export async function readIons(inputs: string[], options: ReadOptions & { adduct?: string[] }): Promise<IonRows> {
  const asked = (options.adduct ?? []).flatMap(splitAdducts).map(checkedAdduct);
  const { compounds, columns, notes } = await readCompounds(inputs, options);
  const rows = compounds.flatMap(rowMaker([...new Set(asked)]));

  const defaulted = compounds.filter(({ adduct, molecule }) => molecule && adduct === undefined);
  if (asked.length === 0 && defaulted.length > 0) {
    const peptides = defaulted.filter(({ shorthand }) => shorthand === 'peptide').length;
    const used = [
      ...(peptides < defaulted.length ? [`${defaultAdducts.join(', ')}, or the bare ion if it is always charged`] : []),
      ...(peptides > 0 ? [`${peptideAdducts.join(', ')} for peptides`] : []),
    ];
    notes.push(`No --adduct was given: using ${used.join(', and ')}.`);
  } else if (asked.length > 0 && compounds.every(({ adduct }) => adduct)) {
    notes.push('--adduct was not used, because every row has an adduct of its own.');
  }
  // The input's structure column is kept only if `smiles` does not already say the same.
  const repeated = (column: string): boolean =>
    compounds.some(({ textColumn }) => textColumn === column) &&
    rows.every(({ others, smiles }) => (others.get(column) || smiles) === smiles);
  return { rows, columns: columns.filter((column) => !repeated(column)), notes };
}

function splitAdducts(text: string): string[] {
  const adducts = text.split(/[,;|\n]|(?<=\]\d?[+-])\s+(?=\[)/).map((adduct) => adduct.trim());
  return adducts.some(Boolean) ? adducts.filter(Boolean) : [text];
}

function checkedAdduct(text: string): string {
  const adduct = orError(() => parseAdduct(text));
  if ('error' in adduct) throw new InputError(`--adduct: ${adduct.error}`);
  return adduct.name;
}

function rowMaker(asked: string[]): (compound: Compound) => IonRow[] {
  const normalised = remembered((text: string) => orError(() => ({ adduct: parseAdduct(text).name })));
  const ionsOf = remembered((json: string) => {
    const molecule = JSON.parse(json) as Molecule;
    return remembered((adduct: string) =>
      orError(() => ({ ion: { molecule, adduct }, ...describeIon(molecule, adduct) })),
    );
  });
  const smilesOf = remembered(toSmiles);
  const parentOf = remembered((written: Molecule) =>
    orError(() => {
      const { molecule, notes, protons } = standardise(written);
      return {
        molecule,
        unchanged: outline(molecule) === outline(written),
        formula: fullFormula(molecule),
        notes,
        ionOf: asWritten(ionsOf(JSON.stringify(molecule)), molecule.charge, protons),
      };
    }),
  );

  return ({ place, name, text = '', inchi, shorthand, molecule, error, adduct: own, notes = [], others }) => {
    const parent = molecule ? parentOf(molecule) : { error: error! };
    const failed = 'error' in parent;
    const fallback = own !== undefined || failed ? [''] : defaultsFor(parent.molecule.charge, shorthand);
    return (own ? splitAdducts(own) : asked.length > 0 ? asked : fallback).map((written) => {
      const adduct = written ? normalised(written) : { error: 'The adduct is empty. Fill it in, or give --adduct.' };
      const row = { place, name, smiles: text, adduct: written, notes, others, ...adduct };
      if (failed) return { ...row, error: parent.error };
      // The user's own spelling is what they will search for, and join on.
      const smiles = text && !inchi && !shorthand && parent.unchanged ? text : smilesOf(parent.molecule);
      const ion = 'error' in adduct ? adduct : parent.ionOf(adduct.adduct);
      const allNotes = [...notes, ...parent.notes, ...('error' in ion ? [] : ion.notes)];
      return { ...row, smiles, formula: parent.formula, ...ion, notes: allNotes };
    });
  };
}

/** `[M]+` of a structure that was written protonated means that ion, not its parent's radical cation. */
function asWritten<Made extends { notes: string[] } | { error: string }>(
  ionOf: (adduct: string) => Made,
  parentCharge: number,
  protons: number,
): (adduct: string) => Made {
  const charge = parentCharge + protons;
  if (protons === 0 || charge === 0) return ionOf;
  return (adduct) => {
    if (adduct !== `[M]${chargeText(charge)}`) return ionOf(adduct);
    const made = ionOf(parseAdduct(`[M${protons > 0 ? '+' : ''}${protons}H]${chargeText(charge)}`).name);
    return 'error' in made
      ? made
      : { ...made, notes: [...made.notes, `${adduct} is taken as the ion that was written`] };
  };
}

/** Removing a counter-ion, or moving a proton or a charge, shows in one of these. */
function outline({ elements, bonds, formalCharges, charge }: Molecule): string {
  return [elements.length, bonds.length, charge, formalCharges.filter(Boolean).length].join();
}

function defaultsFor(charge: number, shorthand: Compound['shorthand']): string[] {
  if (charge !== 0) return [`[M]${chargeText(charge)}`];
  return shorthand === 'peptide' ? peptideAdducts : defaultAdducts;
}
