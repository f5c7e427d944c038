import type { ReferenceName } from './references.ts';

/** What a sentence about one step may draw on. A setting is absent unless all the step's tasks had the same. */
export interface Facts {
  settings: Record<string, string | number | boolean | undefined>;
  /** The workflow's inputs that are plain values, and the names of those that have one. */
  inputs: Record<string, unknown>;
  /** Whether an earlier step was the same node with the same settings. */
  again: boolean;
  /** The settings of the first step that is this node. */
  settingsOf(uses: string): Facts['settings'] | undefined;
  /** Whether an empirical correction changed any result. */
  corrected: boolean;
  /** Such as "xtb 6.7.1". */
  program(name: string): string;
  /** Such as " [1,2]". */
  cite(...names: ReferenceName[]): string;
}

export type Sentence = (facts: Facts) => string;

/** A template that comes to nothing if any of its values is unknown. */
export function ifKnown(parts: TemplateStringsArray, ...values: unknown[]): string {
  return values.includes(undefined) ? '' : String.raw({ raw: parts }, ...values);
}

/** The details that are known, in brackets. */
export function details(...items: (string | false)[]): string {
  const known = items.filter(Boolean);
  return known.length > 0 ? ` (${known.join(', ')})` : '';
}

/** A program with its version, and the paper that has the same name. */
export function citedProgram({ program, cite }: Facts, name: ReferenceName): string {
  return program(name) + cite(name);
}

export function forceField({ settings: { forcefield }, cite }: Facts): string {
  if (forcefield === 'uff') return `UFF${cite('uff')}`;
  if (forcefield === 'mmff94') return `MMFF94${cite('mmff94')}`;
  return `MMFF94${cite('mmff94')} or, where it has no parameters, UFF${cite('uff')}`;
}

const gfnNames = { gfn1: 'GFN1-xTB', gfn2: 'GFN2-xTB', gfnff: 'GFN-FF' };

export function gfnMethod({ settings: { method, solvent, electronicTemperature }, cite }: Facts): string {
  const known = method === 'gfn1' || method === 'gfn2' || method === 'gfnff';
  const conditions = details(
    solvent !== 'none' && ifKnown`ALPB ${solvent}`,
    electronicTemperature !== 300 && ifKnown`electronic temperature ${electronicTemperature} K`,
  );
  return (known ? gfnNames[method] + cite(method) : 'GFN methods') + conditions;
}

export function dftLevel({ settings: { functional, dispersion, basis }, cite }: Facts): string {
  if (typeof functional !== 'string' || typeof basis !== 'string') return 'DFT';
  const correction = dispersion === 'd3bj' ? '-D3(BJ)' : dispersion === 'd3zero' ? '-D3(0)' : '';
  const papers: ReferenceName[] = [];
  if (/^b3lyp/i.test(functional)) papers.push('b3', 'b3lyp');
  if (dispersion === 'd3bj') papers.push('d3bj');
  if (/^def2/i.test(basis)) papers.push('def2');
  const basisName = basis.replace(/(?<=^def2-).*/i, (size) => size.toUpperCase());
  return `${functional.toUpperCase()}${correction}/${basisName}${cite(...papers)}`;
}

export function dftCharges({ settings: { charges } }: Facts): string {
  return `${charges === 'chelpg' ? 'CHELPG' : charges === 'mulliken' ? 'Mulliken' : 'partial'} charges`;
}

export function kept({ settings: { window, limit } }: Facts): string {
  return details(ifKnown`within ${window} kcal/mol of the lowest`, ifKnown`at most ${limit}`);
}
