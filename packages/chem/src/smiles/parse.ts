import { InputError } from '@ccsflow/base';
import { findElement } from '../elements.ts';
import { NOT_A_COMPOUND } from '../limits.ts';

export interface WrittenAtom {
  symbol: string;
  aromatic: boolean;
  isotope: number;
  charge: number;
  /** Stated only in brackets. */
  hydrogens?: number;
  chirality?: '@' | '@@';
  /** In the order that `chirality` refers to. */
  neighbours: number[];
}

export interface WrittenBond {
  from: number;
  to: number;
  /** Empty where none was written. A slash or an arrow reads from `from` to `to`. */
  symbol: string;
}

/** Stands in `neighbours` for the hydrogen inside an atom's brackets. */
export const BRACKET_HYDROGEN = -1;

const TOKEN = /\[[^[\]]*\]|Cl|Br|[BCNOPSFIbcnops]|%\d\d|%\(\d{1,4}\)|\d|->|<-|[-=#:/\\.()]/y;
const BRACKET_ATOM =
  /^\[(\d{0,3})([A-Z][a-z]?|se|as|te|si|[bcnops])(@TH[12]|@(?:AL|SP|TB|OH)\d{1,2}|@{0,2})(?:H(\d?))?(\+{1,3}|-{1,3}|[+-]\d)?(?::\d+)?\]$/;
const PLACEHOLDER = /\*|^R$|^\[\d*(R[\d'#]*|[XAQZ]\d*)(:\d+)?\]$/;

/** The other classes, of allenes and metal complexes, are read and not kept. */
const TETRAHEDRAL: Record<string, '@' | '@@'> = { '@': '@', '@@': '@@', '@TH1': '@', '@TH2': '@@' };

type Kind = 'atom' | 'ring' | 'bond' | '.' | '(' | ')';

const MAY_FOLLOW: Record<Kind, readonly Kind[]> = {
  atom: ['atom', 'ring', 'bond', '.', '(', ')'],
  ring: ['atom', 'ring', 'bond', ')'],
  bond: ['atom', 'ring', '(', ')'],
  '.': ['atom', 'ring', '(', ')'],
  '(': ['atom', 'ring', ')'],
  ')': ['atom', 'ring', ')'],
};

function kindOf(token: string): Kind {
  if (token === '.' || token === '(' || token === ')') return token;
  if (/^[%\d]/.test(token)) return 'ring';
  return /^[[a-z]/i.test(token) ? 'atom' : 'bond';
}

function readAtom(token: string, place: string): WrittenAtom {
  if (!token.startsWith('[')) {
    return { symbol: findElement(token)!.symbol, aromatic: token >= 'a', isotope: 0, charge: 0, neighbours: [] };
  }
  const [, isotope, letters = '', chirality, hydrogens, sign = ''] = BRACKET_ATOM.exec(token) ?? [];
  const heavyHydrogen = { D: 2, T: 3 }[letters];
  const symbol = heavyHydrogen ? 'H' : findElement(letters)?.symbol;
  if (!symbol) throw new InputError(`Unknown atom ${token} ${place}.`);
  const size = /\d/.test(sign) ? Number(sign[1]) : sign.length;
  return {
    symbol,
    aromatic: /^[a-z]/.test(letters),
    isotope: heavyHydrogen ?? Number(isotope),
    charge: sign.startsWith('-') ? 0 - size : size,
    hydrogens: hydrogens === undefined ? 0 : Number(hydrogens || 1),
    ...(chirality && TETRAHEDRAL[chirality] && { chirality: TETRAHEDRAL[chirality] }),
    neighbours: [],
  };
}

class Parser {
  readonly atoms: WrittenAtom[] = [];
  readonly bonds: WrittenBond[] = [];
  readonly #branches: { place: string; atom: number }[] = [];
  readonly #rings = new Map<string, { place: string; atom: number; slot: number; symbol: string }>();
  #current: number | undefined;
  #symbol = '';

  take(kind: Kind, token: string, place: string): void {
    if (kind === 'atom') this.#addAtom(readAtom(token, place));
    else if (kind === 'ring') this.#ringBond(token.replace(/^%\(?0*(?=\d)|\)/g, ''), place);
    else if (kind === '.') this.#current = undefined;
    else if (kind === '(') this.#branches.push({ place, atom: this.#current! });
    else if (kind === ')') {
      if (this.#branches.length === 0) throw new InputError(`The ")" ${place} closes no branch.`);
      this.#current = this.#branches.pop()!.atom;
    }
    this.#symbol = kind === 'bond' ? token : '';
  }

  finish(): void {
    for (const [label, { place }] of this.#rings) throw new InputError(`Unclosed ring ${label}, opened ${place}.`);
    for (const { place } of this.#branches) throw new InputError(`Unclosed "(" ${place}.`);
  }

  #addAtom(atom: WrittenAtom): void {
    const index = this.atoms.push(atom) - 1;
    if (this.#current !== undefined) {
      this.bonds.push({ from: this.#current, to: index, symbol: this.#symbol });
      this.atoms[this.#current]!.neighbours.push(index);
      atom.neighbours.push(this.#current);
    }
    if (atom.hydrogens) atom.neighbours.push(BRACKET_HYDROGEN);
    this.#current = index;
  }

  #ringBond(label: string, place: string): void {
    const atom = this.#current!;
    const symbol = this.#symbol;
    const { neighbours } = this.atoms[atom]!;
    const start = this.#rings.get(label);
    if (!start) {
      this.#rings.set(label, { place, atom, symbol, slot: neighbours.push(NaN) - 1 });
      return;
    }
    if (start.atom === atom || neighbours.includes(start.atom)) {
      throw new InputError(`Ring ${label}, closed ${place}, has fewer than three atoms.`);
    }
    if (symbol && start.symbol && symbol !== start.symbol && /[=#]/.test(symbol + start.symbol)) {
      throw new InputError(`Ring ${label} opens with "${start.symbol}" and closes with "${symbol}" ${place}.`);
    }
    this.bonds.push(
      symbol ? { from: atom, to: start.atom, symbol } : { from: start.atom, to: atom, symbol: start.symbol },
    );
    this.atoms[start.atom]!.neighbours[start.slot] = atom;
    neighbours.push(start.atom);
    this.#rings.delete(label);
  }
}

/** The atoms and bonds as they are written. A fault in the grammar is an InputError that names the character. */
export function parseSmiles(smiles: string): { atoms: WrittenAtom[]; bonds: WrittenBond[] } {
  const parser = new Parser();
  let previous: Kind = '.';
  for (let at = 0; at < smiles.length;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(smiles)?.[0];
    const place = `at character ${at + 1}`;
    if (PLACEHOLDER.test(token ?? smiles[at]!)) throw new InputError(NOT_A_COMPOUND);
    if (token === undefined) {
      throw new InputError(smiles[at] === '[' ? `Unclosed "[" ${place}.` : `Unexpected "${smiles[at]}" ${place}.`);
    }
    const kind = kindOf(token);
    const startsBranch = kind === 'ring' && previous === 'bond' && smiles[at - 2] === '(';
    if (!MAY_FOLLOW[kind].includes(previous) || startsBranch) throw new InputError(`Unexpected "${token}" ${place}.`);
    parser.take(kind, token, place);
    previous = kind;
    at += token.length;
  }
  parser.finish();
  if (previous === 'bond' || previous === '.') throw new InputError(`It ends in "${smiles.at(-1)}".`);
  return parser;
}
