// What the text that names a modification means, and where on a peptide it sits.
import { InputError } from '@ccsflow/base';
import { monoisotopicMass, readFormula } from '../composition.ts';
import { quoted } from '../quoted.ts';
import { inWrittenOrder } from '../smiles/read.ts';
import { MODIFICATIONS, type Modification } from './modifications.ts';
import { RESIDUES } from './residues.ts';

/** A sequence as it is written. Each tag is the text that names a modification. */
export interface WrittenPeptide {
  residues: { letter: string; tag?: string }[];
  nTerminus?: string;
  cTerminus?: string;
  charge?: number;
}

/** A residue's letter, or a terminus. */
export type Place = string;
export const N_TERM = 'N-term';
export const C_TERM = 'C-term';

const massOf = (...elements: string[]) => monoisotopicMass({ elements });
const BARE_MASSES = new Map([
  [N_TERM, massOf('H')],
  [C_TERM, massOf('O', 'H')],
]);

function bareMass(place: Place): number {
  if (!BARE_MASSES.has(place)) {
    BARE_MASSES.set(place, monoisotopicMass(inWrittenOrder(RESIDUES[place]!.smiles)) - massOf('H', 'H'));
  }
  return BARE_MASSES.get(place)!;
}

/** A mass is taken to be rounded, though by no less than an instrument's error. */
function withMass(text: string, less = 0): Modification[] {
  const decimals = text.split('.')[1]?.length ?? 0;
  const tolerance = Math.max(0.6 * 10 ** -decimals, 0.002);
  return MODIFICATIONS.filter(({ mass }) => Math.abs(mass - (Number(text) - less)) <= tolerance);
}

/** By name, by Unimod's number, by formula or by mass. */
function meaningsOfOne(description: string, place: Place): Modification[] {
  const text = description
    // MetaMorpheus gives a category and the residue: Common Variable:Oxidation on M.
    .replace(/^Common\w+:(.+)on[A-Z]$/, '$1')
    // MaxQuant and Mascot put the allowed residues in brackets.
    .replace(/^(U|Obs|CHEMMOD):|\((?:[A-Z]+|(?:Protein|Any)?[NC]-term[A-Z]?)\)$/gi, '');
  if (/^[+-]\d*\.?\d+$/.test(text)) return withMass(text);
  // Without a sign, it may be the mass of the whole residue, as in M[147].
  if (/^\d*\.?\d+$/.test(text)) return [...withMass(text, bareMass(place)), ...withMass(text)];
  const added = /^Formula:/i.test(text) && readFormula(text.slice('Formula:'.length));
  if (added) return withMass(massOf(...added).toFixed(4));
  const unimod = Number(/^unimod:(\d+)$/i.exec(text)?.[1]);
  const isNamed = ({ names }: Modification) => names.some((name) => name.toLowerCase() === text.toLowerCase());
  return MODIFICATIONS.filter((known) => known.unimod === unimod || isNamed(known));
}

/** ProForma may describe a modification several times, between bars. All that is understood of it must hold. */
function meanings(tag: string, place: Place): Modification[] {
  const descriptions = tag.split('|').filter((text) => !/^INFO:/i.test(text));
  const understood = descriptions
    .map((text) => ({ text, found: meaningsOfOne(text, place) }))
    // An accession of another vocabulary, or an observed mass, cannot contradict the rest. An unknown name can.
    .filter(({ text, found }) => found.length > 0 || !/^(MOD|RESID|GNO|Obs):/i.test(text));
  return (understood[0]?.found ?? []).filter((known) => understood.every(({ found }) => found.includes(known)));
}

function fits(known: Modification, place: Place): boolean {
  return Boolean(place === N_TERM ? known.nTerminus : place === C_TERM ? known.cTerminus : known.residues[place]);
}

export function findModification(tag: string, place: Place): Modification | undefined {
  return meanings(tag, place).find((known) => fits(known, place));
}

/** `where` names the place in a message. */
export function modificationAt(tag: string, place: Place, where: string = place): Modification {
  const found = findModification(tag, place);
  if (found) return found;
  const [elsewhere] = meanings(tag, place);
  if (elsewhere) throw new InputError(`${elsewhere.names[0]} on ${where} is not known. Give a SMILES.`);
  const known = MODIFICATIONS.map(({ names }) => names[0]).join(', ');
  throw new InputError(`The modification ${quoted(tag)} is not known. Give a SMILES, or one of ${known}.`);
}

/** Whether the residue's modification closes a ring on its nitrogen, as in pyroglutamate. */
export function blocksNTerminus({ letter, tag }: WrittenPeptide['residues'][number]): boolean {
  return tag !== undefined && /pyro-/i.test(findModification(tag, letter)?.names[0] ?? '');
}

/** Pyroglutamate is written on the N-terminus as often as on its residue, and acetyl or amide the other way round. */
export function withTagsInPlace(peptide: WrittenPeptide): WrittenPeptide {
  const residues = peptide.residues.map((residue) => ({ ...residue }));
  const [first, last] = [residues[0]!, residues.at(-1)!];
  let { nTerminus, cTerminus } = peptide;
  const fitsOnly = (terminus: Place, { letter, tag }: typeof first) =>
    tag !== undefined && !findModification(tag, letter) && findModification(tag, terminus);
  if (!first.tag && blocksNTerminus({ ...first, tag: nTerminus })) [first.tag, nTerminus] = [nTerminus, undefined];
  if (!nTerminus && fitsOnly(N_TERM, first)) [nTerminus, first.tag] = [first.tag, undefined];
  if (!cTerminus && fitsOnly(C_TERM, last)) [cTerminus, last.tag] = [last.tag, undefined];
  return { ...peptide, residues, nTerminus, cTerminus };
}

/** Such as K, or Any_N-term. The places of "STY" are S, T and Y. */
export function readPlaces(text: string): Place[] {
  return text.split(/[,/]/).flatMap((place) => {
    const terminus = /([NC])[-_]?term/i.exec(place)?.[1]!.toUpperCase();
    return terminus ? [`${terminus}-term`] : [...place.toUpperCase()];
  });
}

/** Reads Carbamidomethyl@C or [TMT6plex]@K,N-term. Throws an InputError that gives the cause. */
export function readFixedModification(rule: string): { tag: string; places: Place[] } {
  const [, tag, where = ''] = /^\[?(.+?)\]?@([^:]+)$/.exec(rule.replace(/\s/g, '')) ?? [];
  const places = readPlaces(where);
  if (!tag || !places.every((place) => RESIDUES[place] ?? BARE_MASSES.has(place))) {
    throw new InputError(`Expected a modification and its places, such as Carbamidomethyl@C, got ${quoted(rule)}.`);
  }
  for (const place of places) modificationAt(tag, place);
  return { tag, places };
}

/** A place that has a modification of its own keeps it, as in a search engine. */
export function withFixed(peptide: WrittenPeptide, rule: string): WrittenPeptide {
  const { tag, places } = readFixedModification(rule);
  const at = (place: Place) => (places.includes(place) ? tag : undefined);
  return {
    ...peptide,
    residues: peptide.residues.map(({ letter, tag: own }) => ({ letter, tag: own ?? at(letter) })),
    nTerminus: peptide.nTerminus ?? (blocksNTerminus(peptide.residues[0]!) ? undefined : at(N_TERM)),
    cTerminus: peptide.cTerminus ?? at(C_TERM),
  };
}
