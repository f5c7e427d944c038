import { InputError } from '@ccsflow/core';
import { NOT_A_COMPOUND } from '../limits.ts';
import { fromSmiles } from '../smiles/read.ts';
import { quoted, splitLines } from './geometry.ts';
import { readRecord, type Structure, type StructureRecord } from './record.ts';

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

/** A SMILES or an InChI. Anything else is an InputError that says what it looks like. */
export function readIdentifier(given: string): Structure {
  const text = given.trim();
  if (text === '') throw new InputError('The structure is empty.');
  if (/^(InChI=|1S?\/[A-Z\d])/i.test(text)) return { inchi: text.replace(/^(InChI=)?/i, 'InChI=') };
  const [, smiles = text, extension = ''] = /^(\S+)\s+\|([^|]*)\|$/.exec(text) ?? [];
  if (/Sg:|_R\d|m:|LN:/.test(extension)) throw new InputError(NOT_A_COMPOUND);
  try {
    return { molecule: fromSmiles(smiles) };
  } catch (error) {
    const kind = error instanceof InputError && text.length < 300 && whatElse(text);
    throw kind ? new InputError(`${quoted(text)} looks like ${kind}, ${ADVICE}`) : error;
  }
}

/** A SMILES or InChI on each line, and after it perhaps a name. */
export function readIdentifierLines(text: string): StructureRecord[] {
  return splitLines(text).flatMap((whole, index) => {
    const line = whole.trim();
    if (
      line === '' ||
      line.startsWith('#') ||
      /^(AuxInfo=|((canonical|isomeric)[ _]?)?smiles\b|inchi(\s|$))/i.test(line)
    )
      return [];
    const [identifier] = /^\S+(\s+\|[^|]*\|)?/.exec(line)!;
    const name = line.slice(identifier.length).trim().split('\t')[0];
    return [readRecord({ line: index + 1, name }, () => readIdentifier(identifier))];
  });
}
