import { InputError } from '@ccsflow/base';
import { NOT_A_COMPOUND } from '../limits.ts';
import { fromLipidName } from '../lipids/lipid.ts';
import { looksLikeLipid } from '../lipids/parse.ts';
import { fromSequence } from '../peptides/peptide.ts';
import { quoted } from '../quoted.ts';
import { fromSmiles, inWrittenOrder } from '../smiles/read.ts';
import { readRecord, type RecordHeader, type Structure, type StructureRecord } from './record.ts';

const ADVICE = 'not a structure. Give its SMILES or InChI.';

function whatElse(text: string): string | undefined {
  if (/^(InChIKey=)?[A-Z]{14}(-[A-Z]{10}(-[A-Z])?)?$/.test(text)) return 'an InChIKey';
  if (/^\d{2,7}-\d\d-\d$/.test(text)) return 'a CAS number';
  if (/^C\d*H\d+([A-Z][a-z]?\d*)*$/.test(text)) return 'a formula';
  const outsideBrackets = text.replace(/\[[^[\]]*\]/g, '').replace(/Cl|Br/g, '');
  return (outsideBrackets.match(/[^\P{L}BCNOPSFIbcnops]/gu) ?? []).length >= 2 || /^[A-Z]?[a-z]{3,}$/.test(text)
    ? 'a name'
    : undefined;
}

/**
 * FCCP and NNN are valid SMILES, but of molecules that nobody measures: a bare phosphine or borane, a chain without
 * carbon, or one in which two different heteroatoms are bonded.
 */
function isAbbreviation(text: string): boolean {
  if (!/^[BCNOPSFI]{2,6}$/.test(text)) return false;
  return /[BP]|^[^C]{3,}$|([^C])(?!\1)[^C]/.test(text);
}

/**
 * A SMILES, an InChI, a lipid's shorthand, or `peptide:` and a sequence. Anything else is an InputError that says what
 * it looks like.
 */
export function readIdentifier(given: string): Structure {
  return readWith(fromSmiles, given);
}

/** Throws what `readIdentifier` would, and for a SMILES takes a fraction of its time. */
export function checkIdentifier(given: string): void {
  readWith(inWrittenOrder, given);
}

function readWith(readSmiles: typeof fromSmiles, given: string): Structure {
  const text = given.trim();
  if (text === '') throw new InputError('The structure is empty.');
  if (/^(InChI=|1S?\/[A-Z\d])/i.test(text)) return { inchi: text.replace(/^(InChI=)?/i, 'InChI=') };
  if (/^peptide:/i.test(text)) return { ...fromSequence(text.slice('peptide:'.length)), shorthand: 'peptide' };
  if (/^smiles:/i.test(text)) return { molecule: readSmiles(text.slice('smiles:'.length)) };
  if (isAbbreviation(text)) {
    throw new InputError(`${quoted(text)} looks like a name, ${ADVICE} If it is a SMILES, write smiles:${text}.`);
  }
  if (looksLikeLipid(text)) {
    const { molecule, notes, adduct } = fromLipidName(text);
    return { molecule, shorthand: 'lipid', ...(adduct && { adduct }), ...(notes.length > 0 && { notes }) };
  }
  const [, smiles = text, extension = ''] = /^(\S+)\s+\|([^|]*)\|$/.exec(text) ?? [];
  if (/Sg:|_R\d|m:|LN:/.test(extension)) throw new InputError(NOT_A_COMPOUND);
  try {
    return { molecule: readSmiles(smiles) };
  } catch (error) {
    const kind = error instanceof InputError && text.length < 300 && whatElse(text);
    throw kind ? new InputError(`${quoted(text)} looks like ${kind}, ${ADVICE}`) : error;
  }
}

/** The identifier that a line starts with. A lipid's may hold spaces, and ends with the last word that has a chain. */
function leadingIdentifier(line: string): string {
  const [cell] = line.split('\t') as [string];
  if (!looksLikeLipid(cell)) return /^peptide: *(\[[^\]\t]*\]|\S)+|^\S+(\s+\|[^|]*\|)?/i.exec(line)![0];
  const upToLastChain = /^.*\d:\d\S*( +([(;[]\S*|sn-?[12]$))*/i.exec(cell)?.[0] ?? cell;
  return /^\d/.test(cell) ? cell : upToLastChain;
}

/** An identifier on each line, and after it perhaps a name. */
export function readIdentifierLines(text: string): StructureRecord[] {
  return Array.from(listIdentifiers(text), (line) => readRecord(line, () => readIdentifier(line.identifier)));
}

const HEADER_OR_REMARK = /^(#|AuxInfo=|((canonical|isomeric)[ _]?)?smiles\b(?!:\S)|inchi(\s|$))/i;

/** The same lines one by one, with their identifiers still as text. */
export function* listIdentifiers(text: string): Generator<RecordHeader & { identifier: string }> {
  let number = 0;
  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    number++;
    const line = whole.trim();
    if (line === '' || HEADER_OR_REMARK.test(line)) continue;
    const identifier = leadingIdentifier(line);
    const label = line.slice(identifier.length).trim().split('\t')[0];
    const namesItself = looksLikeLipid(identifier) || /^peptide:/i.test(identifier);
    yield { line: number, name: label || (namesItself ? identifier : undefined), identifier };
  }
}
