// Modifications that a table lists beside the sequence.
import { InputError } from '@ccsflow/base';
import { quoted } from '../quoted.ts';
import { MODIFICATIONS } from './modifications.ts';
import { parsePeptide, toProForma } from './parse.ts';
import { C_TERM, findModification, modificationAt, N_TERM, readPlaces, withFixed, withTagsInPlace } from './tags.ts';
import type { Place, WrittenPeptide } from './tags.ts';

interface Listed {
  tag: string;
  /** Where it can be, if the list says. */
  places?: Place[];
  /** Residues count from 1. The N-terminus is 0, and the C-terminus is -1 or one past the last residue. */
  positions: number[];
  count: number;
}

const NONE = /^(|-|unmodified|none|null|nan?|n\/a|0)$/i;
const TERMINUS = String.raw`(?:Protein|Any)?_?[NC]-?term`;
const NAME = String.raw`[^;,|@]+?`;

/** One entry of each program's list, without its spaces. */
const DIALECTS = [
  // Proteome Discoverer's peptides: 2xOxidation [M5; M7].
  String.raw`(?<count>\d+)x(?<tag>${NAME})\[(?<sites>[^\]]+)\]`,
  // DeepLC and MS2PIP: 5|Oxidation. pFind: 5,Oxidation[M]. mzTab: 5-UNIMOD:35. Comet: 5_V_15.9949.
  String.raw`(?<sites>-?\d+)(?:[|,]|(?:\[[^\]]*\])?-(?=[a-z]+:)|_[SV]_)(?<tag>${NAME})(?:\[\w+-?\w*\])?`,
  // Progenesis: [5] Oxidation (M).
  String.raw`\[(?<sites>\d+|${TERMINUS})\](?<tag>${NAME})`,
  // Proteome Discoverer's spectra: M5(Oxidation). FragPipe: 5M(15.9949). Byonic: M5(Oxidation / 15.9949).
  String.raw`(?<sites>[A-Z]\d+|\d+[A-Z]|${TERMINUS})(?:\(Prot\))?\((?<tag>${NAME})(?:/[-\d.]+)?\)`,
  // PEAKS: M5:Oxidation (M):1000.00. Scaffold: m5: Oxidation (+15.99).
  String.raw`(?<sites>[A-Z]\d+|${TERMINUS}):(?<tag>${NAME})(?::[\d.]+|\([+-][\d.]+\))?`,
  // ProteinPilot: Oxidation(M)@5.
  String.raw`(?<tag>${NAME})@(?<sites>\d+)`,
  // AlphaDIA: Oxidation@M, with the positions in another column.
  String.raw`(?<tag>${NAME})@(?<places>${TERMINUS}|[A-Z])(?:\^${TERMINUS})?`,
  // PLGS: Oxidation M(5). PeptideShaker: Oxidation of M (5).
  String.raw`(?<tag>[a-z]+?)(?:\+|of)?(?<sites>[A-Z]\(\d+\))`,
  // As people type it: Phospho (S3), Phospho [S3].
  String.raw`(?<tag>[a-z]+)[([](?<sites>[A-Z]\d+)[)\]]`,
  // MaxQuant and Mascot: 2 Oxidation (M).
  String.raw`(?<count>\d*)(?<tag>${NAME})(?:\((?<places>[A-Z]+|${TERMINUS})[A-Z]?\))?`,
].map((entry) => new RegExp(`^${entry}(?:[;,|]+|$)`, 'i'));

function readList(text: string): Listed[] {
  const listed: Listed[] = [];
  for (let rest = text.replace(/\s/g, ''); !NONE.test(rest);) {
    const match = DIALECTS.map((dialect) => dialect.exec(rest)).find(Boolean);
    if (!match) throw new InputError(`The modifications ${quoted(rest)} are not understood.`);
    const { tag = '', count, sites = '', places } = match.groups!;
    // A site may be followed by its probability: S3(99.5).
    const each = sites.replace(/(?<=\d)\([\d.]+\)/g, '').split(';');
    const positions = each.flatMap((site) => (/term/i.test(site) ? [] : (site.match(/-?\d+/) ?? []).map(Number)));
    const named = places ?? each.map((site) => site.replace(/-?\d+|[()]/g, '')).join();
    const allowed = readPlaces(named);
    listed.push({ tag, positions, count: Number(count || 1), ...(allowed.length > 0 && { places: allowed }) });
    rest = rest.slice(match[0].length);
  }
  return listed;
}

/** The termini and the residues between them, so that a position is an index. */
interface Slot {
  place: Place;
  tag?: string;
}

function slotAt(slots: Slot[], position: number, { tag, places }: Listed): Slot {
  const slot = slots.at(position);
  // Pyroglutamate is listed at the N-terminus or at its residue, and acetyl likewise.
  const mayBeTerminal = position === 0 || (position === 1 && places?.includes(N_TERM));
  if (!slot || (places && !places.includes(slot.place) && !mayBeTerminal)) {
    const found = slot ? `which is ${slot.place}` : `but there are ${slots.length - 2} residues`;
    throw new InputError(`${tag} is listed on ${places?.join(' or ') ?? 'the residue'} at ${position}, ${found}.`);
  }
  if (mayBeTerminal) return findModification(tag, N_TERM) ? slots[0]! : slots[1]!;
  return slot;
}

const carries = ({ place, tag: own }: Slot, tag: string) =>
  own !== undefined && modificationAt(own, place) === findModification(tag, place);

/** Without positions, the sequence must show the modification already, or have just so many places for it. */
function openSlots(slots: Slot[], { tag, places, count }: Listed, taken: Slot[]): Slot[] {
  const isAllowed = ({ place }: Slot, index: number) =>
    !places || places.includes(place) || (index === 1 && places.includes(N_TERM) && !findModification(tag, N_TERM));
  const fitting = slots.filter((slot, index) => isAllowed(slot, index) && findModification(tag, slot.place));
  const shown = fitting.filter((slot) => !taken.includes(slot) && carries(slot, tag));
  const missing = count - taken.length - shown.length;
  if (missing <= 0) return [];
  const free = fitting.filter((slot) => !taken.includes(slot) && slot.tag === undefined);
  if (free.length === missing) return free;
  if (fitting.length === 0) modificationAt(tag, places?.[0] ?? N_TERM);
  throw new InputError(
    `${tag} is listed ${count === 1 ? 'once' : `${count} times`} without a position, and the sequence has ` +
      `${free.length} places for it. Give the modified sequence, as in AM[Oxidation]K.`,
  );
}

function withListed(peptide: WrittenPeptide, listed: Listed[]): WrittenPeptide {
  const slots: Slot[] = [
    { place: N_TERM, tag: peptide.nTerminus },
    ...peptide.residues.map(({ letter, tag }) => ({ place: letter, tag })),
    { place: C_TERM, tag: peptide.cTerminus },
  ];
  for (const entry of listed.toSorted((a, b) => b.positions.length - a.positions.length)) {
    const placed = entry.positions.map((position) => slotAt(slots, position, entry));
    for (const slot of [...placed, ...openSlots(slots, entry, placed)]) {
      if (slot.tag !== undefined && !carries(slot, entry.tag)) {
        throw new InputError(`${slot.place} has two modifications, ${slot.tag} and ${entry.tag}.`);
      }
      slot.tag = entry.tag;
    }
  }
  const residues = slots.slice(1, -1).map(({ place, tag }) => ({ letter: place, tag }));
  return withTagsInPlace({ ...peptide, residues, nTerminus: slots[0]!.tag, cTerminus: slots.at(-1)!.tag });
}

/** Whether the text has a known modification's name as one of its words. */
export function namesModification(text: string): boolean {
  const words = text.toLowerCase().split(/[^a-z\d]+|\b\d+x/);
  return words.includes('unimod') || MODIFICATIONS.some(({ names }) => words.includes(names[0]!.toLowerCase()));
}

export interface ListedModifications {
  /** As a search engine lists them, such as "1xOxidation [M5]" or "5|Oxidation". */
  modifications?: string;
  /** Their positions, where those are a list of their own, such as "0;6". */
  sites?: string;
  /** Each is on every place that it names and that has no other, such as Carbamidomethyl@C or TMT6plex@K,N-term. */
  fixed?: readonly string[];
}

/** The sequence in ProForma, with these modifications beside its own. Throws an InputError that gives the cause. */
export function withModifications(sequence: string, given: ListedModifications): string {
  const { modifications = '', sites = '', fixed = [] } = given;
  const listed = readList(modifications);
  // Mascot has a digit for each terminus and residue, 0.00100.0. Which digit is which modification, the row does not say.
  const digits = /^\w\.\w+\.\w$/.test(sites) ? [...sites.replaceAll('.', '')] : undefined;
  if (digits && listed.length === 1) listed[0]!.positions = [...digits.keys()].filter((at) => digits[at] !== '0');
  // A spreadsheet may have turned a lone position into 5.0.
  const positions = digits ? [] : (sites.match(/-?\d+(\.0)?/g) ?? []).map(Number);
  if (positions.length > 0 && positions.length !== listed.length) {
    throw new InputError(`There are ${listed.length} modifications, but ${positions.length} sites.`);
  }
  for (const [index, position] of positions.entries()) listed[index]!.positions = [position];
  // Proteome Discoverer writes the modified residues in small letters.
  const peptide = parsePeptide(sequence, { mixedCase: listed.length > 0 });
  return toProForma(fixed.reduce(withFixed, withListed(peptide, listed)));
}
