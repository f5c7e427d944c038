import type { Molecule } from '@ccsflow/chem';
// Not from the index, which every `run` would then load whole.
import { toSmiles } from '@ccsflow/chem/smiles-writer';
import type { Cell } from '@ccsflow/tables';
import { givenNameOf } from '../inputs/given-names.ts';

/** A value as cells, by their columns. A map's fields become `column.field`, a molecule its SMILES, and a list JSON. */
export function cellsOfValue(column: string, value: unknown): [string, Cell][] {
  if (typeof value !== 'object' || value === null) return [[column, (value ?? null) as Cell]];
  if (Array.isArray(value)) {
    return [[column, JSON.stringify(value, (_, part: unknown) => (isMolecule(part) ? structureOf(part) : part))]];
  }
  const { name, text } = givenNameOf(value);
  const named: [string, Cell][] = name ? [[`${column}.name`, name]] : [];
  if (isMolecule(value)) {
    return [...named, [column, structureOf(value)], ...(value.site ? cellsOfValue(`${column}.site`, value.site) : [])];
  }
  // An ion from a sheet shows its structure as the user wrote it.
  const fields = Object.entries(text && 'molecule' in value ? { ...value, molecule: text } : value);
  return [...named, ...fields.flatMap(([field, part]) => cellsOfValue(`${column}.${field}`, part))];
}

export function isMolecule(value: unknown): value is Molecule {
  const { elements, bonds, formalCharges } = (value ?? {}) as Partial<Molecule>;
  return Array.isArray(elements) && Array.isArray(bonds) && Array.isArray(formalCharges);
}

function structureOf(molecule: Molecule): string {
  return givenNameOf(molecule).text ?? toSmiles(molecule);
}
