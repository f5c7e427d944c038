// The PDB's mmCIF files: an entry's atom_site table, or a ligand's chem_comp_atom table.
import { InputError } from '@ccsflow/base';
import { checkAtomCount, LIMITS } from '../limits.ts';
import { lineError, readElement, readNumber, readVector, splitLines, type Geometry } from './geometry.ts';
import { geometryOfModel, type AtomRecord, type Model } from './pdb.ts';

export const MMCIF_COORDINATES = /^[ \t]*_(atom_site|chem_comp_atom)\.\w*Cartn_x/im;

/** A quote ends only before a space, so that O5' is one word. */
const VALUE = /'(.*?)'(?=\s|$)|"(.*?)"(?=\s|$)|\S+/g;

interface Row {
  index: number;
  /** The first of these columns that has a value. */
  get(...columns: string[]): string | undefined;
}

function* tableRows(lines: string[], category: string): Generator<Row> {
  const isColumn = (line = '') => line.trim().toLowerCase().startsWith(`_${category}.`);
  const columns = new Map<string, number>();
  let index = lines.findIndex((line) => isColumn(line));
  if (index < 0) return;
  for (; isColumn(lines[index]); index++) columns.set(lines[index]!.trim().split('.')[1]!.toLowerCase(), columns.size);
  const pending: string[] = [];
  for (; index < lines.length && !/^\s*(_|loop_|data_)/i.test(lines[index]!); index++) {
    if (lines[index]!.trimStart().startsWith('#')) continue;
    for (const [whole, single, double] of lines[index]!.matchAll(VALUE)) pending.push(single ?? double ?? whole);
    while (pending.length >= columns.size) {
      const values = pending.splice(0, columns.size);
      const get = (...names: string[]) =>
        names.map((name) => values[columns.get(name) ?? -1]).find((value) => value && value !== '?' && value !== '.');
      yield { index, get };
    }
  }
  if (pending.length > 0) throw lineError(index - 1, `The table ${category} ends in the middle of a row.`);
}

function readAtom({ index, get }: Row): AtomRecord {
  const coordinate = (axis: string) => get(`cartn_${axis}`, `pdbx_model_cartn_${axis}_ideal`, `model_cartn_${axis}`);
  const label = get('label_alt_id');
  const residueId = [get('label_asym_id'), get('auth_seq_id', 'label_seq_id'), get('pdbx_pdb_ins_code')].join();
  return {
    ...readElement(get('type_symbol'), index),
    position: readVector(['x', 'y', 'z'].map(coordinate), index),
    residue: get('label_comp_id', 'auth_comp_id', 'comp_id') ?? '',
    charge: readNumber(get('pdbx_formal_charge', 'charge') ?? '0', index, 'a formal charge'),
    ...(label && { alternative: { residueId, label } }),
  };
}

/** Every model, as `readPdb` gives them. */
export function readMmcif(text: string): Geometry[] {
  const category = /^[ \t]*_atom_site\./im.test(text) ? 'atom_site' : 'chem_comp_atom';
  const title = /^data_(\S*)/m.exec(text)?.[1] ?? '';
  const models = new Map<string | undefined, Model>();
  for (const row of tableRows(splitLines(text), category)) {
    const number = row.get('pdbx_pdb_model_num');
    if (!models.has(number)) models.set(number, { title, line: row.index + 1, atoms: [] });
    checkAtomCount(models.get(number)!.atoms.push(readAtom(row)), LIMITS.geometryAtoms);
  }
  if (models.size === 0) {
    throw new InputError(
      "The file has no mmCIF table of atoms. A crystal's CIF file is not read: save one molecule as XYZ, SDF, MOL2 or PDB.",
    );
  }
  return [...models.values()].map((model) => geometryOfModel(model, 'formal'));
}
