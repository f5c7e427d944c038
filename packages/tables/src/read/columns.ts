import { InputError } from '@ccsflow/core';

/** How to find one column among the headers. */
export interface ColumnSpec {
  /** What messages call it. */
  label: string;
  /** Patterns for a header in `plainHeader` form, best first. Two headers that fit the same best one are ambiguous. */
  headers: RegExp[];
  /** The option with which the user names it. */
  flag?: string;
  /** The header that the user gave. It must then be there. An empty one says that there is no such column. */
  chosen?: string | undefined;
  required?: boolean;
  /** A header that fits better than any pattern when it is spelled just so, as ccsflow writes it. */
  exact?: string;
  /** Several headers may fit, and the caller tells them apart. The first is given. */
  several?: boolean;
}

const inchi = [/^(?:std|standard)?inchi(?:code|string)?$/, /inchi$/];

export const usualColumns = {
  structure: {
    label: 'SMILES or InChI',
    flag: '--structure-column',
    // The isomeric form comes first because the others may lack stereochemistry.
    headers: [/^iso(?:meric)?smiles$|^smilesisomeric$/, /^smiles?$/, /^canonicalsmiles$/, /smiles/, ...inchi].concat(
      /^(?:chemical|molecular|mol)?structures?$/,
    ),
  },
  inchi: { label: 'InChI', headers: inchi },
  gas: { label: 'gas', headers: [/^(?:drift|buffer)?gas$/] },
  name: {
    label: 'name',
    flag: '--name-column',
    headers: [
      /^names?$/,
      /^(?:compound|cmpd|cpd|molecule|metabolite|analyte|chemical|substance|drug|lipid)names?$/,
      /^(?:common|preferred|trivial)name$/,
      /^(?:compound|molecule|metabolite|analyte|chemical|substance|drug|lipid)s?$/,
      /^title$/,
    ],
  },
  adduct: {
    label: 'adduct',
    flag: '--adduct-column',
    headers: [
      /^add?u[ck]ts?$/,
      /^(?:precursor|ion)?adduct(?:type|ion|name|ionname|form|species)?$|^precursortype$/,
      /^ion(?:type|species|form)$/,
      /^ion$/,
    ],
  },
  mz: {
    label: 'm/z',
    flag: '--mz-column',
    headers: [
      /^mz$/,
      /^(?:measured|observed|obs|experimental|exp|precursor|average|avg|row|feature)mz$|^masstocharge(?:ratio)?$/,
      /^mz(?:measured|meas|observed|obs|experimental|exp|med|value|da|th)$/,
      /^(?:calculated|calc|theoretical|adduct|ion)mz$/,
    ],
  },
  ccs: {
    label: 'CCS',
    flag: '--ccs-column',
    headers: [
      /^(?:ccs|collision(?:al)?crosssection)(?:[aå]2|nm2|sqa)?$/,
      /^(?:measured|observed|obs|experimental|exp|average|avg|mean|row)ccs(?:[aå]2|nm2)?$/,
      /^(?:dt|tw|tims?)?ccs(?:n2|he|measured|meas|observed|obs|experimental|exp|value)?(?:[aå]2|nm2)?$/,
    ],
  },
} satisfies Record<string, ColumnSpec>;

/** A header without its case, spacing, punctuation or bracketed unit. */
function plainHeader(header: string): string {
  const lower = header.slice(0, 200).normalize('NFKC').toLowerCase();
  const plain = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  return plain(lower.replace(/\([^)]*\)|\[[^\]]*\]/g, '')) || plain(lower);
}

/** The positions of the headers that fit best: none, one, or several if that is ambiguous. */
export function findColumn(headers: string[], { chosen, exact, headers: patterns }: ColumnSpec): number[] {
  if (chosen === '') return [];
  const exactly = headers.flatMap((header, at) => (header === exact ? [at] : []));
  if (chosen === undefined && exactly.length > 0) return exactly;
  const plain = headers.map(plainHeader);
  const tests: ((header: string, at: number) => boolean)[] =
    chosen === undefined
      ? patterns.map((pattern) => (_, at) => pattern.test(plain[at]!))
      : [
          (header) => header === chosen.trim(),
          (header) => header.toLowerCase() === chosen.trim().toLowerCase(),
          (_, at) => plain[at] !== '' && plain[at] === plainHeader(chosen) && !/[([]/.test(chosen),
        ];
  for (const fits of tests) {
    const positions = headers.flatMap((header, at) => (fits(header, at) ? [at] : []));
    if (positions.length > 0) return positions;
  }
  return [];
}

/** No header fits, so the file may be no table at all. */
export class MissingColumn extends InputError {}

export interface ColumnSource {
  /** The file, for messages. */
  name: string;
  headers: string[];
  /** What this kind of file calls a column, such as "data field". */
  noun?: string;
  /** Whether two columns hold the same cells, so that either will do. */
  agree?(first: number, second: number): boolean;
}

/** The position of a column. Refuses one that is needed and missing, or ambiguous; an optional one is then absent. */
export function chooseColumn(source: ColumnSource, spec: ColumnSpec): number | undefined {
  const { name, headers, agree } = source;
  const [first, ...others] = findColumn(headers, spec);
  if (first === undefined) {
    if (spec.required || spec.chosen) throw missingColumn(source, spec);
    return undefined;
  }
  const rivals = others.filter((other) => !agree?.(first, other));
  if (rivals.length === 0 || spec.several) return first;
  if (!spec.flag && !spec.required) return undefined;
  const names = [first, ...rivals].map((at) => headers[at]!);
  const canBeNamed = spec.flag && new Set(names.map((header) => header.toLowerCase())).size === names.length;
  const advice = canBeNamed ? `Choose one with ${spec.flag}.` : 'Rename all but one.';
  throw new InputError(`${name}: the ${spec.label} may be in ${names.join(' or ')}. ${advice}`);
}

export function missingColumn({ name, headers, noun = 'column' }: ColumnSource, spec: ColumnSpec): MissingColumn {
  const { label, chosen, flag } = spec;
  const seen = quotedList(headers.filter(Boolean));
  if (chosen) return new MissingColumn(`${name}: ${flag}: no ${noun} is called "${chosen}". It has ${seen}.`);
  return new MissingColumn(
    `${name}: found no ${noun} of ${label} among ${seen}. A row above the data must name the columns` +
      (flag ? `; if yours has another name, give it with ${flag}.` : '.'),
  );
}

export function quotedList(names: (string | undefined)[]): string {
  const shown = names.slice(0, 12).map((name = '') => JSON.stringify(name.slice(0, 60)));
  return shown.join(', ') + (names.length > shown.length ? ', ...' : '');
}
