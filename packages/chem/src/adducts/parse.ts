import { InputError } from '@ccsflow/base';
import { sum } from 'd3-array';
import { element } from '../elements.ts';
import { quoted } from '../quoted.ts';
import { findAdditions, findGroup, findLoss, GROUPS, OTHER_OXIDATION_STATES, type Group } from './groups.ts';

export interface Adduct {
  /** The one spelling that results use, such as [M+HCOO]-. */
  name: string;
  /** 2 for a dimer. */
  molecules: number;
  charge: number;
  /** A negative count is a loss. */
  terms: { group: Group; count: number }[];
}

const MOST_MOLECULES = 4;
const MOST_OF_A_GROUP = 30;

function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212\u02d7]/g, '-')
    .replace(/[\s\u200b•·∙⋅●.*^_]|\u0307/g, '')
    .replace(/^\((.*)\)(\d?[+-]\d?)\[(.*)\]$/, '[$1$3]$2') // Agilent: (M+H)+[-H2O]
    .replace(/(?<=[+-]\d?)\((\w+)\)(?!\d)/g, '$1')
    .replace(/(?<=[+-]\d?)H20(?!\d)/g, 'H2O') // A zero typed for the letter.
    .replace(/^([[(]?\d?)(?:Cat|Anion)(?![a-z])/i, '$1M')
    .replace(/^[([{](.*)[)\]}]([\d+-]*)$/, '[$1]$2')
    .replace(/^(\d?M[^[\]]*\])/i, '[$1');
}

/** "2+", "+2" and "++" are all 2. */
function readCharge(text: string): number | undefined {
  if (!/^(\d{1,2}[+-]|[+-]\d{1,2}|\++|-+)$/.test(text)) return undefined;
  return Number(/\d+/.exec(text)?.[0] ?? text.length) * (text.includes('-') ? -1 : 1);
}

/** The ways to cut the text into a formula and a charge. Without brackets, the 4 of M+NH4+ could be either. */
function readings(text: string): [formula: string, charge: string][] {
  const bracketed = /^\[(.*)\]([\d+-]*)$/.exec(text);
  if (bracketed?.[2]) return [[bracketed[1]!.replace(/[+-]$/, ''), bracketed[2]]];
  const bare = bracketed?.[1] ?? text;
  return [0, 1, 2, 3].map((length) => [bare.slice(0, bare.length - length), bare.slice(bare.length - length)]);
}

function readTerms(written: string): { molecules: number; counts: Map<string, number> } | undefined {
  // Beside the loss of a proton, Ac is the acid.
  const formula = written.replace(/\+O?Ac-H$|-H\+Ac$/i, (terms) => (/O/i.test(terms) ? terms : '+HAc-H'));
  const whole = /^(\d?)M(?![gn](?![a-z\d])|eOH|eCN)(.*)$/i.exec(formula);
  const rest = (whole ? whole[2]! : formula).replace(/^(?=[a-z])/i, '+').replace(/^-OH(?![a-z\d])/i, '+H-H2O');
  if (!/^([+-]\d{0,3}[a-z][a-z\d]*)*$/i.test(rest) || (!whole && rest === '')) return undefined;
  const counts = new Map<string, number>();
  for (const [, sign, count, spelling] of rest.matchAll(/([+-])(\d*)([a-z\d]+)/gi)) {
    const lost = sign === '-' ? findLoss(spelling!) : undefined;
    const groups = sign === '-' ? lost && [lost] : findAdditions(spelling!);
    if (!groups) return undefined;
    for (const { name } of groups) counts.set(name, (counts.get(name) ?? 0) + Number(`${sign}${count || 1}`));
  }
  return { molecules: Number(whole?.[1] || 1), counts };
}

/** An acid without its proton is its anion, and ammonia with one is ammonium. */
function mergeProtons(counts: Map<string, number>, stated: number | undefined): void {
  const count = (name: string) => counts.get(name) ?? 0;
  const shift = (name: string, change: number) => counts.set(name, count(name) + change);
  const convert = (from: string, to: string, protons: number) => {
    shift(from, -1);
    shift(to, 1);
    shift('H', protons);
  };
  for (const { name, anion } of GROUPS) {
    while (anion && count(name) > 0 && count('H') < 0) convert(name, anion, 1);
    // [M+FA]- is how many people write the formate adduct.
    if (anion && stated === -1 && [...counts.values()].filter(Boolean).length === 1 && count(name) === 1)
      convert(name, anion, 0);
  }
  while (count('NH3') > 0 && count('H') > 0) convert('NH3', 'NH4', -1);
}

export function chargeText(charge: number): string {
  return `${Math.abs(charge) === 1 ? '' : Math.abs(charge)}${charge < 0 ? '-' : '+'}`;
}

/** The charge that the added and lost groups bring. */
export function impliedCharge(terms: Adduct['terms']): number {
  return sum(terms, ({ group, count }) => group.charge * count);
}

function termsOf(counts: Map<string, number>, stated: number | undefined): Adduct['terms'] {
  const formulas = [...counts.keys()].filter((name) => !GROUPS.some((known) => known.name === name)).sort();
  const terms = [...GROUPS.map(({ name }) => name), ...formulas]
    .flatMap((name) => {
      const count = counts.get(name) ?? 0;
      return count === 0 ? [] : [{ group: (count < 0 ? findLoss(name) : findGroup(name))!, count }];
    })
    .sort((a, b) => Number(a.count < 0) - Number(b.count < 0));
  const otherwise = terms.map(({ group, count }) => ({
    group: OTHER_OXIDATION_STATES.find(({ name }) => name === group.name) ?? group,
    count,
  }));
  return stated !== impliedCharge(terms) && stated === impliedCharge(otherwise) ? otherwise : terms;
}

/** The one spelling that results use. */
export function adductName({ molecules, terms, charge }: Omit<Adduct, 'name'>): string {
  const counted = (count: number, name: string) => `${Math.abs(count) === 1 ? '' : Math.abs(count)}${name}`;
  const written = terms.map(({ group, count }) => (count < 0 ? '-' : '+') + counted(count, group.name)).join('');
  return `[${counted(molecules, 'M')}${written}]${chargeText(charge)}`;
}

function unknown(text: string, cause: string): InputError {
  return new InputError(`Unknown adduct ${quoted(text)}. ${cause}`);
}

/** A table has few spellings and many rows. */
const knownAdducts = new Map<string, Adduct>();

/** Reads an adduct in any usual spelling. Throws an InputError for one that it does not know. */
export function parseAdduct(text: string): Adduct {
  if (!knownAdducts.has(text)) knownAdducts.set(text, readAdduct(text));
  const adduct = knownAdducts.get(text)!;
  return { ...adduct, terms: adduct.terms.map((term) => ({ ...term })) };
}

function readAdduct(text: string): Adduct {
  if (/^M[+-]\d+$/i.test(tidy(text))) {
    throw unknown(text, 'It may be an isotope peak, a gain or loss of H, or a charge. Write [M+H]+, [M-H]- or [M]+.');
  }
  const [reading] = (text.length > 100 ? [] : readings(tidy(text))).flatMap(([formula, charge]) => {
    const parts = readTerms(formula);
    return parts && (charge === '' || readCharge(charge) !== undefined)
      ? [{ ...parts, stated: readCharge(charge) }]
      : [];
  });
  if (!reading) {
    const known = GROUPS.filter(({ name }) => name !== 'CO2' && name !== 'O').map(({ name }) => name);
    throw unknown(
      text,
      `Expected a form such as [M+H]+, [M-H]- or [2M+Na]+, adding any of ${known.join(', ')}, or losing a formula.`,
    );
  }
  const { molecules, counts, stated } = reading;
  mergeProtons(counts, stated);
  const terms = termsOf(counts, stated);
  // A phosphocholine loses a methyl cation, and is listed as M-CH3.
  const isDemethylated = terms.length === 1 && counts.get('CH3') === -1;
  const charge = stated ?? (isDemethylated ? -1 : impliedCharge(terms));

  const isMetal = (group: Group) => group.elements.some((symbol) => element(symbol).metal);
  if (terms.some(({ group, count }) => count < 0 && isMetal(group))) {
    throw unknown(text, 'A metal cannot be lost, since M is the molecule without its counter-ions.');
  }
  if (molecules < 1 || molecules > MOST_MOLECULES) throw unknown(text, `It can hold 1 to ${MOST_MOLECULES} molecules.`);
  if (terms.some(({ count }) => Math.abs(count) > MOST_OF_A_GROUP)) {
    throw unknown(text, `It can hold at most ${MOST_OF_A_GROUP} of one group.`);
  }
  if (charge === 0) throw unknown(text, 'It has no charge.');
  return { name: adductName({ molecules, terms, charge }), molecules, charge, terms };
}
