import { InputError } from '@ccsflow/core';
import { quoted } from '../formats/geometry.ts';
import { CHAIN_GROUPS, plainChain, type Chain, type ChainGroup } from './chain.ts';
import { LIPID_CLASSES, type LipidClass } from './classes.ts';

/** What a lipid's name says. */
export interface LipidName {
  lipidClass: LipidClass;
  chains: Chain[];
  /** Whether the chains are in the order of their places, as a slash says. */
  ordered: boolean;
}

const classKey = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

const CLASSES_BY_NAME = new Map<string, LipidClass[]>();
for (const lipidClass of LIPID_CLASSES) {
  for (const key of lipidClass.names.map(classKey)) {
    CLASSES_BY_NAME.set(key, [...(CLASSES_BY_NAME.get(key) ?? []), lipidClass]);
  }
}

/** Other dialects, each with its translation into "CLASS CHAINS". */
const DIALECTS: [RegExp, string][] = [
  [/[\u2010-\u2015\u2212]/g, '-'],
  // MS-DIAL writes the sum and then the chains: PC 34:1|PC 16:0_18:1.
  [/^.*:\d.*\|(?=.*:\d)/, ''],
  // LIPID MAPS counts positional isomers, and marks racemates: TG(16:0/18:1/18:1)[iso3].
  [/\s*\[(iso\d|rac|U)\]$/i, ''],
  // LIPID MAPS writes a cardiolipin's halves, and the places of phosphates: CL(1'-[18:2/18:2],3'-[...]), PIP2[4',5'].
  [/^CL\(1'-\[(.*)\],3'-\[(.*)\]\)$/i, 'CL $1/$2'],
  [/^PIP([23]?)\[(\d)'(?:,(\d)')?(?:,(\d)')?\]/i, 'PI$2$3$4P$1 '],
  [/^PI\((\d)(?:,(\d))?(?:,(\d))?\)P/i, 'PI$1$2$3P'],
  [/^Hex\((\d)\)/i, 'Hex$1'],
  // MS-DIAL 3 repeats in the class what the chains say: Cer_NS d34:1, EtherPC 34:2e, OxPC 34:2+O.
  [/^((?:Hex)?Cer)[_[-]N(?:S|DS|P)\]?(?= ?\(?[dt]\d)/i, '$1'],
  [/^Ether(?=L?P[A-Z] ?\d+:\d+[ep])|^Ox(?=(P[A-Z]|TG|FA) ?\d.*O)/i, ''],
  [/^Plasmenyl[ -]?(L?P[A-Z])[ (]+(?:P-)?(.*?)\)?$/i, '$1 P-$2'],
  [/^Plasmanyl[ -]?(L?P[A-Z])[ (]+(?:O-)?(.*?)\)?$/i, '$1 O-$2'],
  [/^(L\w+ \S+)[ /_-]\(?sn-?1\)?$/i, '$1/0:0'],
  [/^(L\w+) (\S+)[ /_-]\(?sn-?2\)?$/i, '$1 0:0/$2'],
  // LipidXplorer counts hydroxyls after a second colon: Cer 34:1:2.
  [/(?<=\d:\d+):(\d)\b/g, ';$1'],
  // File names and R's column names have no colons or spaces: PC_34:1, PC 34_1.
  [/^([a-z]+)[ _](\d\d)[_:](\d\d?)$/i, '$1 $2:$3'],
  // Biocrates: PC aa C34:1, PC ae C34:1, lysoPC a C16:0, and SM C16:0, which names only the acyl chain.
  [/^(\w+) aa? C(?=\d)/i, '$1 '],
  [/^(\w+) ae C(?=\d)/i, '$1 O-'],
  [/^(SM|Cer) C(\d+:\d+)$/i, '$1 d18:1/$2'],
  [/^SM ?\(OH\) C(\d+:\d+)$/i, 'SM d18:1/h$1'],
  // Catalogues put the class last: 16:0-18:1 PC.
  [/^(\d+:\d\S*) +([a-z][a-z ]*)$/i, '$2 $1'],
  [/^C(?=\d\d:\d)/, 'FA '],
  // Lipidyzer names one chain of a sum: TAG52:2-FA18:1.
  [/-FA ?(?=\d+:\d+$)/i, ' with '],
];

const FIRST_CHAIN = /^[\s(]*([OP]-|[opemh]|d+|t)?\d{1,3}:\d/i;
const LONGEST_NAME = 300;
const MOST_CARBONS = 160;

function translated(text: string): string {
  return DIALECTS.reduce((name, [pattern, replacement]) => name.replace(pattern, replacement), text.trim());
}

/** The longest class that chains follow wins, so that "PIP2 38:4" is no PIP, and "PEt 34:1" no PE. */
function splitClass(name: string): { classes: LipidClass[]; rest: string } | undefined {
  for (let end = Math.min(name.indexOf(':'), 20); end > 0; end--) {
    const classes = /[a-z\d]/i.test(name[end - 1]!) && CLASSES_BY_NAME.get(classKey(name.slice(0, end)));
    const cutsNumber = /^\d\d:$/.test(name.slice(end - 1, end + 2));
    if (classes && !cutsNumber && FIRST_CHAIN.test(name.slice(end))) return { classes, rest: name.slice(end).trim() };
  }
  return undefined;
}

/** True also for a class that is not known, so that "SPS 34:1" is not taken for a SMILES and its name. */
export function looksLikeLipid(text: string): boolean {
  if (text.length > LONGEST_NAME || !/\d[:_]\d/.test(text)) return false;
  const name = translated(text);
  if (splitClass(name)) return true;
  return text.includes(':') && /^[a-z][a-z\d-]{1,7}[ (]+([OP]-|[dt])?[1-9]\d:\d/i.test(name);
}

function addDoubleBonds(chain: Chain, list: string): void {
  for (const [, position, shape] of list.matchAll(/(\d+)([ZEct]?)/gi)) {
    chain.doubleBonds.push({ position: Number(position), ...(shape && { cis: /[zc]/i.test(shape) }) });
  }
}

function addGroups(chain: Chain, list: string): void {
  for (const [, position, spelling] of list.matchAll(/(\d+)-?([a-z]+)/gi)) {
    const group = Object.keys(CHAIN_GROUPS).find((known) => known.toLowerCase() === spelling!.toLowerCase());
    chain.groups.push({ position: Number(position), group: group as ChainGroup });
  }
}

/** n-6 counts from the far end, and the other double bonds precede it at every third carbon. */
function addOmegaSeries(chain: Chain, omega: string): void {
  const last = chain.carbons - Number(omega);
  for (let before = chain.unsaturation - 1; before >= 0; before--)
    chain.doubleBonds.push({ position: last - 3 * before });
}

const GROUP = `\\d+-?(?:${Object.keys(CHAIN_GROUPS).join('|')})(?:\\[[RS]\\])?`;

/** What may follow the two numbers of a chain. */
const DETAILS: [RegExp, (chain: Chain, match: string) => void][] = [
  [/^(?:\(d|-d|\[D)(\d+)[)\]]?/i, (chain, count) => (chain.deuteriums = Number(count))],
  [/^\((Δ?\d+[ZEct]?(?:,\d+[ZEct]?)*)\)/i, addDoubleBonds],
  [/^\(?[nwω]-?(\d+)\)?/i, addOmegaSeries],
  [new RegExp(`^(?:;|(?=\\())\\(?(${GROUP}(?:,${GROUP})*)\\)?`, 'i'), addGroups],
  [/^(?:;\(OH\)|;OH|\(OH\)|;O|\+O)(\d?)(?![a-z])/i, (chain, count) => (chain.oxygens += Number(count || 1))],
  [/^[;+](\d)O?(?![a-z\d])/i, (chain, count) => (chain.oxygens += Number(count))],
  [/^(e)(?![a-z])/i, (chain) => (chain.link = 'alkyl')],
  [/^(p)(?![a-z])/i, (chain) => (chain.link = 'alkenyl')],
];

/** The older prefixes: m, d and t count the hydroxyls of a base, and h is one on an acyl chain. */
const PREFIXES: Record<string, Partial<Chain>> = {
  o: { link: 'alkyl' },
  e: { link: 'alkyl' },
  p: { link: 'alkenyl' },
  m: { oxygens: 1 },
  h: { oxygens: 1 },
  d: { oxygens: 2 },
  t: { oxygens: 3 },
};

/** Reads one chain from the start of the text. */
function readChain(text: string): { chain: Chain; rest: string } {
  const start = /^([OPN]-|[opemh]|d+|t)?(\d{1,3}):(\d{1,2})/i.exec(text);
  if (!start) throw new InputError(`Expected a chain such as 18:1, got ${quoted(text)}.`);
  const [whole, prefix = '', carbons, unsaturation] = start;
  if (Number(carbons) > MOST_CARBONS) throw new InputError(`It has ${carbons} carbons; the limit is ${MOST_CARBONS}.`);
  const chain = { ...plainChain(Number(carbons), Number(unsaturation)), ...PREFIXES[prefix.charAt(0).toLowerCase()] };
  let rest = text.slice(whole.length);
  for (;;) {
    const detail = DETAILS.find(([pattern]) => pattern.test(rest));
    if (!detail) return { chain, rest };
    const [matched, value] = detail[0].exec(rest)!;
    detail[1](chain, value!);
    rest = rest.slice(matched.length);
  }
}

function readChains(text: string): Chain[] {
  const chains: Chain[] = [];
  for (let left = text; ;) {
    const { chain, rest } = readChain(left);
    chains.push(chain);
    if (rest === '') return chains;
    if (!/^[/_-]/.test(rest)) throw new InputError(`${quoted(rest)} is not understood.`);
    left = rest.slice(1);
  }
}

/** Throws an InputError that gives the cause. */
export function parseLipidName(text: string): LipidName {
  const split = splitClass(translated(text));
  if (!split) throw new InputError('Its class is not known. Give its SMILES.');
  const [listed = '', named] = split.rest.split(' with ');
  const bare = listed.replace(/\s/g, '').replace(/^\((.*)\)(-d\d+)?$/, '$1$2');
  const chains = readChains(bare);
  if (named) {
    const [total, { chain }] = [chains[0]!, readChain(named)];
    total.carbons -= chain.carbons;
    total.unsaturation -= chain.unsaturation;
    if (total.carbons <= 0 || total.unsaturation < 0) throw new InputError(`The sum has no room for ${named}.`);
    chains.push(chain);
  }
  const lipidClass = split.classes.find(({ slots }) => slots.length === chains.length) ?? split.classes[0]!;
  return { lipidClass, chains, ordered: chains.length === 1 || (bare.includes('/') && !bare.includes('_')) };
}
