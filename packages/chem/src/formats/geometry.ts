import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { ELEMENTS, findElement } from '../elements.ts';
import type { Atoms } from '../geometry/bonds.ts';
import type { Vector } from '../molecule.ts';
import { quoted } from '../quoted.ts';

/** Atoms as a file gives them: no bonds are looked for, and nothing is added, moved or reordered. */
export interface Geometry extends Atoms {
  /** The frame's comment or label. */
  title: string;
  /** Where it starts, from 1. */
  line: number;
  /** The total, if the file states it or gives partial charges. */
  charge?: number;
  multiplicity?: number;
  /** Hartree, where the comment gives one. */
  energy?: number;
  partialCharges?: number[];
  /** What had to be guessed or left out. */
  notes?: string[];
}

export function splitLines(text: string): string[] {
  return text.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/);
}

export function words(line: string | undefined): string[] {
  return line?.trim() ? line.trim().split(/\s+/) : [];
}

/** `index` counts lines from 0. */
export function lineError(index: number, message: string): InputError {
  return new InputError(`line ${index + 1}: ${message}`);
}

/** Accepts Fortran's 1.0D-3, and a decimal comma: no structure format groups digits. */
export function readNumber(text: string | undefined, index: number, what: string): number {
  const plain = (text ?? '').trim().replace(/d/i, 'e').replace(',', '.').replace('\u2212', '-');
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  if (!Number.isFinite(value)) throw lineError(index, `Expected ${what}, got ${quoted(text)}.`);
  return value + 0;
}

export function readCount(text: string | undefined, index: number, what: string): number {
  if (!/^\d+$/.test(text?.trim() ?? '') || Number(text) === 0) {
    throw lineError(index, `Expected ${what}, got ${quoted(text)}.`);
  }
  return Number(text);
}

export function readVector(fields: readonly (string | undefined)[], index: number): Vector {
  return [0, 1, 2].map((axis) => readNumber(fields[axis], index, `the ${'xyz'[axis]} coordinate`)) as Vector;
}

/** A symbol in any case, perhaps numbered (C12); an atomic number; or D or T. */
export function readElement(text: string | undefined, index: number): { symbol: string; isotope: number } {
  const letters = /^([a-z]{1,2})[\d_]*$/i.exec(text ?? '')?.[1]?.toUpperCase();
  if (letters === 'D' || letters === 'T') return { symbol: 'H', isotope: letters === 'D' ? 2 : 3 };
  const found = letters ? findElement(letters) : ELEMENTS[Number(text) - 1];
  if (!found) throw lineError(index, `Expected an element, got ${quoted(text)}.`);
  return { symbol: found.symbol, isotope: 0 };
}

export function collectAtoms(rows: readonly { symbol: string; isotope: number; position: Vector }[]): Atoms {
  return {
    elements: rows.map(({ symbol }) => symbol),
    coordinates: rows.map(({ position }) => position),
    ...(rows.some(({ isotope }) => isotope > 0) && { isotopes: rows.map(({ isotope }) => isotope) }),
  };
}

/** The fields of a geometry that a file's partial charges give. */
export function chargedBy(partialCharges: number[]): { partialCharges: number[]; charge: number } {
  return { partialCharges, charge: Math.round(sum(partialCharges)) + 0 };
}

export function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ');
}
