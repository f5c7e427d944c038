import { InputError } from '@ccsflow/base';
import { quoted } from '../quoted.ts';
import { CHAIN_GROUPS, plainChain, type Chain, type ChainGroup } from './chain.ts';
import { LIPID_CLASSES, type LipidClass } from './classes.ts';
import { translated } from './dialects.ts';
import { CONJUGATES } from './sterols.ts';

/** What a lipid's name says. */
export interface LipidName {
  lipidClass: LipidClass;
  chains: Chain[];
  /** A chain on the head group, where the name gives it apart. */
  headChain?: Chain;
  adduct?: string;
  /** Whether the chains are in the order of their places, as a slash says. */
  ordered: boolean;
}

const classKey = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

const CLASSES_BY_NAME = new Map(
  LIPID_CLASSES.flatMap((lipidClass) => lipidClass.names.map((name) => [classKey(name), lipidClass] as const)),
);

const FIRST_CHAIN = /^[\s(]*([dte]?O-|[Pia]-|[opemh]|d+|t)?\d{1,3}:\d/i;
/** As Goslin and LipidSearch append it. */
const ADDUCT = /;? ?\[M[^\]]*\]\d?[+-]$|(?<=\))[+-](?!\d?O\d?$|d\d)\d?[A-Z][\w+-]*$/;
/** LIPID MAPS counts the oxygen that glycine or taurine replaces, and MS-DIAL does not. */
const AMBIGUOUS_BILE_ACID = /^ST \d+:\d;O[34];[GT]/;
/** Lipidyzer names only a sphingolipid's acyl chain, as in SM(24:1). A sum is longer, or counts its oxygens. */
const ACYL_ALONE = /^(1?\d|2[0-6]):\d$/;
const LONGEST_NAME = 300;
const MOST_CARBONS = 160;

/** The longest class that chains follow wins, so that "PIP2 38:4" is no PIP, and "PEt 34:1" no PE. */
function splitClass(name: string): { lipidClass: LipidClass; rest: string } | undefined {
  for (let end = Math.min(name.indexOf(':'), 20); end > 0; end--) {
    const lipidClass = /[a-z\d]/i.test(name[end - 1]!) && CLASSES_BY_NAME.get(classKey(name.slice(0, end)));
    const cutsNumber = /^\d\d:$/.test(name.slice(end - 1, end + 2));
    if (lipidClass && !cutsNumber && FIRST_CHAIN.test(name.slice(end)))
      return { lipidClass, rest: name.slice(end).trim() };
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

const GROUP_NAMES = Object.keys(CHAIN_GROUPS).sort((a, b) => b.length - a.length) as ChainGroup[];
const findGroup = (spelling: string) => GROUP_NAMES.find((known) => known.toLowerCase() === spelling.toLowerCase())!;

function addGroups(chain: Chain, list: string): void {
  for (const [, position, spelling] of list.matchAll(/(\d+)-?([a-z]+2?)/gi)) {
    chain.groups.push({ position: Number(position), group: findGroup(spelling!) });
  }
}

function addUnplaced(chain: Chain, spelling: string, count = '1'): void {
  chain.unplaced.push(...Array<ChainGroup>(Number(count)).fill(findGroup(spelling)));
}

function addEster(chain: Chain, position: string | undefined, acyl = ''): void {
  if (chain.ester) throw new InputError('A chain with two fatty acids on it is not read. Give its SMILES.');
  const [carried, ...others] = readChains(acyl);
  if (others.length > 0) throw new InputError(`${quoted(acyl)} is not one fatty acid.`);
  chain.ester = { chain: carried!, ...(position && { position: Number(position) }) };
  if (position) chain.groups.push({ position: Number(position), group: 'OH' });
}

/** After O-, as LipidCreator writes it, the count includes the double bond of the alkenyl ether. */
function markAlkenyl(chain: Chain): void {
  if (chain.link === 'alkyl' && chain.unsaturation > 0) chain.unsaturation--;
  chain.doubleBonds = chain.doubleBonds.filter(({ position }) => position > 1);
  chain.link = 'alkenyl';
}

/** n-6 counts from the far end, and the other double bonds precede it at every third carbon. */
function addOmegaSeries(chain: Chain, omega: string): void {
  const last = chain.carbons - Number(omega);
  for (let before = chain.unsaturation - 1; before >= 0; before--)
    chain.doubleBonds.push({ position: last - 3 * before });
}

const GROUP = GROUP_NAMES.join('|');
const PLACED_GROUP = `\\d+-?(?:${GROUP})(?:\\[[RS]\\])?`;
const pattern = (source: string) => new RegExp(source, 'i');

/** What may follow the two numbers of a chain. */
const DETAILS: [RegExp, (chain: Chain, first: string, second?: string) => void][] = [
  [/^(?:\(d|-d|\[D|\(\+\[2\]H)(\d+)[)\]]?/i, (chain, count) => (chain.deuteriums = Number(count))],
  [/^\((Δ?\d+[ZEct]?(?:,\d+[ZEct]?)*)\)/i, addDoubleBonds],
  [/^\(?[nwω]-?(\d+)\)?/i, addOmegaSeries],
  [/^(?:;(\d+)O)?\(FA((?:[^()]|\([^()]*\))+)\)/, addEster],
  // In brackets, as in LIPID MAPS' older names, these are the chain's own last carbon.
  [/^\(COOH\)/, (chain) => chain.groups.push({ position: --chain.carbons, group: 'COOH' })],
  [/^\(CHO\)/, (chain) => chain.groups.push({ position: chain.carbons, group: 'oxo' })],
  [pattern(`^(?:;|(?=\\())\\(?(${PLACED_GROUP}(?:,${PLACED_GROUP})*)(?![a-z])\\)?`), addGroups],
  [pattern(`^(?:;\\(?|\\()(${GROUP})(?![a-z])\\)?(\\d)?`), addUnplaced],
  [/^[;+]O(\d?)(?![a-z])/i, (chain, count) => (chain.oxygens += Number(count || 1))],
  [/^[;+](\d)O?(?![a-z\d])/i, (chain, count) => (chain.oxygens += Number(count))],
  [new RegExp(`^;(${Object.keys(CONJUGATES).join('|')})(?=$|/)`), (chain, name) => (chain.conjugate = name)],
  [/^[ea](?![a-z])/i, (chain) => (chain.link = 'alkyl')],
  [/^p(?![a-z])/i, markAlkenyl],
];

/** m, d and t count the hydroxyls of a base, and h is one on an acyl chain. dO-, tO- and eO- count a sum's ethers. */
const PREFIXES: Record<string, Partial<Chain>> = {
  o: { link: 'alkyl' },
  e: { link: 'alkyl' },
  p: { link: 'alkenyl' },
  m: { oxygens: 1 },
  h: { oxygens: 1 },
  d: { oxygens: 2 },
  t: { oxygens: 3 },
  do: { link: 'alkyl', ethers: 2 },
  to: { link: 'alkyl', ethers: 3 },
  eo: { link: 'alkyl', ethers: 4 },
};

/** Reads one chain from the start of the text. */
function readChain(text: string): { chain: Chain; rest: string } {
  const start = /^([dte]O-|[OPNia]-|[opemh]|d+|t)?(\d{1,3}):(\d{1,2})/i.exec(text);
  if (!start) throw new InputError(`Expected a chain such as 18:1, got ${quoted(text)}.`);
  const [whole, prefix = '', carbons, unsaturation] = start;
  if (Number(carbons) > MOST_CARBONS) throw new InputError(`It has ${carbons} carbons; the limit is ${MOST_CARBONS}.`);
  const chain = {
    ...plainChain(Number(carbons), Number(unsaturation)),
    ...PREFIXES[prefix.toLowerCase().replace(/-|(?<=d)d+/, '')],
  };
  // HMDB's iso and anteiso chains count their methyl branch.
  if (/^[ia]-$/.test(prefix)) chain.groups.push({ position: --chain.carbons - (prefix === 'i-' ? 1 : 2), group: 'Me' });
  let rest = text.slice(whole.length);
  for (;;) {
    const detail = DETAILS.find(([pattern]) => pattern.test(rest));
    if (!detail) return { chain, rest };
    const [matched, first, second] = detail[0].exec(rest)!;
    detail[1](chain, first!, second);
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
  if (AMBIGUOUS_BILE_ACID.test(text)) {
    throw new InputError(
      "LIPID MAPS and MS-DIAL count its oxygens differently. Give its SMILES, or MS-DIAL's BA for ST.",
    );
  }
  const adduct = ADDUCT.exec(text.trim())?.[0].replace(/^;? ?/, '');
  const [name = '', onHead] = translated(text.trim().replace(ADDUCT, '')).split('|');
  const split = splitClass(name);
  if (!split) throw new InputError('Its class is not known. Give its SMILES.');
  const [listed = '', named] = split.rest.split(' with ');
  const bare = listed.replace(/\s/g, '').replace(/^\((.*)\)(-d\d+)?$/, '$1$2');
  const { slots, filled } = split.lipidClass;
  const lacksBase = slots[0] === 'base' && filled === 2 && ACYL_ALONE.test(bare);
  const chains = readChains(lacksBase ? `d18:${/^d/i.test(name) ? 0 : 1}/${bare}` : bare);
  if (named) {
    const [total, { chain }] = [chains[0]!, readChain(named)];
    total.carbons -= chain.carbons;
    total.unsaturation -= chain.unsaturation;
    if (total.carbons <= 0 || total.unsaturation < 0) throw new InputError(`The sum has no room for ${named}.`);
    chains.push(chain);
  }
  const ordered = chains.length === 1 || (bare.includes('/') && !bare.includes('_'));
  return {
    lipidClass: split.lipidClass,
    chains,
    headChain: onHead ? readChains(onHead)[0] : undefined,
    ordered,
    adduct,
  };
}
