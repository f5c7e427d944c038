import { InputError } from '@ccsflow/core';
import { chargeText } from '../adducts/parse.ts';
import { monoisotopicMass, readFormula } from '../composition.ts';
import { quoted } from '../formats/geometry.ts';
import type { Molecule } from '../molecule.ts';
import { fromSmiles } from '../smiles/read.ts';
import { parsePeptide, type WrittenPeptide } from './parse.ts';
import { MODIFICATIONS, RESIDUES, type Modification } from './residues.ts';

export interface Peptide {
  molecule: Molecule;
  /** Where the sequence ends in a charge, as in PEPTIDE/2. */
  adduct?: string;
}

/** More would pass the limit on atoms. */
const MOST_RESIDUES = 280;

/** A mass is taken to be rounded, though by no less than an instrument's error. */
function withMass(text: string): Modification[] {
  const decimals = text.split('.')[1]?.length ?? 0;
  const tolerance = Math.max(0.6 * 10 ** -decimals, 0.002);
  return MODIFICATIONS.filter(({ mass }) => Math.abs(mass - Number(text)) <= tolerance);
}

/** The modifications that a tag may mean: by name, by Unimod's number, or by mass. */
function meanings(tag: string): Modification[] {
  // ProForma puts remarks after a bar, and MaxQuant the allowed residues in brackets.
  const text = tag.replace(/\|.*/, '').replace(/^(U|Obs):|\((?:[A-Z]+|(?:Protein)?[NC]-term)\)$/gi, '');
  if (/^[+-]\d+(\.\d+)?$|^\d+\.\d+$/.test(text)) return withMass(text);
  const added = /^Formula:/i.test(text) && readFormula(text.slice('Formula:'.length));
  if (added) return withMass(monoisotopicMass({ elements: added }).toFixed(4));
  const unimod = Number(/^unimod:(\d+)$/i.exec(text)?.[1]);
  const isNamed = ({ names }: Modification) => names.some((name) => name.toLowerCase() === text.toLowerCase());
  return MODIFICATIONS.filter((known) => known.unimod === unimod || isNamed(known));
}

/** The SMILES that the tag's modification gives at a place. Of several with one rounded mass, the first is commonest. */
function modified(tag: string, place: string, smilesOf: (known: Modification) => string | undefined): string {
  const candidates = meanings(tag);
  if (candidates.length === 0) {
    const known = MODIFICATIONS.map(({ names }) => names[0]).join(', ');
    throw new InputError(`The modification ${quoted(tag)} is not known. Give a SMILES, or one of ${known}.`);
  }
  const smiles = candidates.map(smilesOf).find(Boolean);
  if (!smiles) throw new InputError(`${candidates[0]!.names[0]} on ${place} is not known. Give a SMILES.`);
  return smiles;
}

const isPyroglutamate = (tag: string) => meanings(tag).some(({ names }) => names[0]!.endsWith('pyro-Glu'));

/** Pyroglutamate is written on the N-terminus as often as on its residue, and acetyl the other way round. */
function withTagsInPlace(peptide: WrittenPeptide): WrittenPeptide {
  const { residues, nTerminus } = peptide;
  const { letter, tag } = residues[0]!;
  if (nTerminus && !tag && isPyroglutamate(nTerminus)) {
    return { ...peptide, nTerminus: undefined, residues: residues.with(0, { letter, tag: nTerminus }) };
  }
  const fitsOnlyTerminus = tag && !meanings(tag).some((known) => known.residues[letter]);
  if (!nTerminus && fitsOnlyTerminus && meanings(tag).some((known) => known.nTerminus)) {
    return { ...peptide, nTerminus: tag, residues: residues.with(0, { letter }) };
  }
  return peptide;
}

/** Puts a group on the first nitrogen of a chain. A group that holds a nitrogen of its own replaces it. */
function withNTerminus(chain: string, group: string): string {
  if (group === 'CN(C)') return chain.replace(/^N(?!1)/, group).replace(/^N1/, 'C[N+]1(C)');
  return group ? group + chain : chain.replace(/^\[15NH\]/, '[15NH2]');
}

function peptideSmiles({ residues, nTerminus, cTerminus }: WrittenPeptide): string {
  const chain = residues.map(({ letter, tag }, index) => {
    if (tag === undefined) return RESIDUES[letter]!.smiles;
    if (index > 0 && isPyroglutamate(tag)) throw new InputError('Only the first residue can be pyroglutamate.');
    return modified(tag, `${letter}${index + 1}`, (known) => known.residues[letter]);
  });
  const start = nTerminus === undefined ? '' : modified(nTerminus, 'the N-terminus', (known) => known.nTerminus);
  const end = cTerminus === undefined ? 'O' : modified(cTerminus, 'the C-terminus', (known) => known.cTerminus);
  return withNTerminus(chain.join(''), start) + end;
}

function protonated(charge: number): string {
  const count = Math.abs(charge) === 1 ? '' : Math.abs(charge);
  return `[M${charge > 0 ? '+' : '-'}${count}H]${chargeText(charge)}`;
}

/**
 * The all-L peptide for a sequence in one-letter code, with modifications in ProForma's notation, such as
 * [Acetyl]-PEPT[Phospho]IDE. Throws an InputError that gives the cause.
 */
export function fromSequence(text: string): Peptide {
  try {
    const written = parsePeptide(text);
    const count = written.residues.length;
    if (count > MOST_RESIDUES) throw new InputError(`It has ${count} residues. A protein must be digested first.`);
    const molecule = fromSmiles(peptideSmiles(withTagsInPlace(written)));
    return { molecule, ...(written.charge && { adduct: protonated(written.charge) }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `Cannot read the peptide ${quoted(text)}. ${error.message.replace(/^Invalid SMILES ".*?"\. /, '')}`,
    );
  }
}
