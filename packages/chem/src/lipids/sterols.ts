import { InputError } from '@ccsflow/base';
import type { Chain } from './chain.ts';
import { glucuronosyl, PHOSPHO, pyranosyl, SULFO } from './head-groups.ts';

/** A Δ5-sterol with this side chain on C20. {} stands for the group on its oxygen. */
const sterol = (sideChain: string) =>
  `C[C@H](${sideChain})[C@H]1CC[C@@H]2[C@@]1(CC[C@H]3[C@H]2CC=C4[C@@]3(CC[C@@H](C4)O{})C)C`;

export const CHOLESTEROL = sterol('CCCC(C)C');
const BILE_ACID = 'C[C@H](CCC(=O)O)[C@H]1CC[C@@H]2[C@@]1';

/** The commonest sterol of each composition: carbons, double bonds and oxygens. */
const STEROLS: Readonly<Record<string, [name: string, smiles: string]>> = {
  '24:1;O3': ['lithocholic acid', `${BILE_ACID}(CC[C@H]3[C@H]2CC[C@H]4[C@@]3(CC[C@H](C4)O{})C)C`],
  '24:1;O4': ['deoxycholic acid', `${BILE_ACID}([C@H](C[C@H]3[C@H]2CC[C@H]4[C@@]3(CC[C@H](C4)O{})C)O)C`],
  '24:1;O5': ['cholic acid', `${BILE_ACID}([C@H](C[C@H]3[C@H]2[C@@H](C[C@H]4[C@@]3(CC[C@H](C4)O{})C)O)O)C`],
  '27:0;O': ['cholestanol', CHOLESTEROL.replace('CC=C4', 'CC[C@@H]4')],
  '27:1;O': ['cholesterol', CHOLESTEROL],
  '27:1;O2': ['27-hydroxycholesterol', sterol('CCC[C@@H](C)CO')],
  '27:2;O': ['desmosterol', sterol('CCC=C(C)C')],
  '27:2;O2': ['7-ketocholesterol', CHOLESTEROL.replace('2CC=', '2C(=O)C=')],
  '28:1;O': ['campesterol', sterol('CC[C@@H](C)C(C)C')],
  '28:2;O': ['brassicasterol', sterol('/C=C/[C@H](C)C(C)C')],
  '28:3;O': ['ergosterol', sterol('/C=C/[C@H](C)C(C)C').replace('[C@H]2CC=', 'C2=CC=')],
  '28:4;O': ['dehydroergosterol', sterol('/C=C/[C@H](C)C(C)C').replace('C[C@H]3[C@H]2CC=', 'C=C3C2=CC=')],
  '29:1;O': ['sitosterol', sterol('CC[C@@H](CC)C(C)C')],
  '29:2;O': ['stigmasterol', sterol('/C=C/[C@@H](CC)C(C)C')],
  '30:2;O': ['lanosterol', 'C[C@H](CCC=C(C)C)[C@H]1CC[C@@]2([C@@]1(CCC3=C2CC[C@@H]4[C@@]3(CC[C@@H](C4(C)C)O{})C)C)C'],
};

/** What a conjugate replaces, and by what. Glycine and taurine go on a bile acid's carboxyl group. */
export const CONJUGATES: Readonly<Record<string, [string, string]>> = {
  S: ['{}', SULFO],
  HexA: ['{}', glucuronosyl({ alpha: false })],
  GlcA: ['{}', glucuronosyl({ alpha: false })],
  Hex: ['{}', pyranosyl(1, { on5: 'CO{}' })],
  PE: ['{}', `${PHOSPHO}CCN`],
  G: ['C(=O)O)', 'C(=O)NCC(=O)O)'],
  T: ['C(=O)O)', `C(=O)NCC${SULFO})`],
};

export interface Sterol {
  name: string;
  /** Such as 27:1;O;S. */
  shorthand: string;
  smiles: string;
}

/** `acyl` is the SMILES of its fatty acid, or of a hydrogen. */
export function sterolOf(given: Chain, acyl: string): Sterol {
  const { carbons, unsaturation, oxygens, unplaced, groups, deuteriums, conjugate } = given;
  const composition = `${carbons}:${unsaturation};O${oxygens > 1 ? oxygens : ''}`;
  const [name, free] = STEROLS[composition] ?? [];
  if (!name || !free || unplaced.length + groups.length + deuteriums > 0) {
    throw new InputError(`The sterols that are known are ${Object.keys(STEROLS).join(', ')}.`);
  }
  const [from, to] = conjugate ? CONJUGATES[conjugate]! : ['', ''];
  const smiles = free.replace(from, to);
  if (!free.includes(from) || (acyl !== '[H]' && !smiles.includes('{}'))) {
    throw new InputError(`There is no place on ${name} for all that the name gives it.`);
  }
  return {
    name,
    shorthand: conjugate ? `${composition};${conjugate}` : composition,
    smiles: smiles.replace('{}', acyl),
  };
}
