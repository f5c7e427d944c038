// What a first visit shows. The features and the metabolite's CCS are made up, and are no measurements.
import { typedEntry, type Entry, type EntryName } from './entry.ts';

function example(name: EntryName, rows: string[][]): Entry {
  return { ...typedEntry(name, rows.map((cells) => `${cells.join('\t')}\n`).join('')), isExample: true };
}

export const examples = {
  compounds: example('compounds', [
    ['name', 'smiles'],
    ['paracetamol', 'CC(=O)Nc1ccc(O)cc1'],
    ['sulfamethoxazole', 'Cc1cc(NS(=O)(=O)c2ccc(N)cc2)no1'],
    ['quercetin', 'O=c1c(O)c(-c2ccc(O)c(O)c2)oc2cc(O)cc(O)c12'],
    ['tryptophan', 'N[C@@H](Cc1c[nH]c2ccccc12)C(=O)O'],
    ['warfarin', 'CC(=O)CC(c1ccccc1)c1c(O)c2ccccc2oc1=O'],
    ['phenylalanine', 'N[C@@H](Cc1ccccc1)C(=O)O'],
    ['benzocaine', 'CCOC(=O)c1ccc(N)cc1'],
  ]),
  isomers: example('isomers', [
    ['name', 'smiles', 'adduct'],
    ['octylamine', 'CCCCCCCCN', '[M+H]+'],
    ['dibutylamine', 'CCCCNCCCC', '[M+H]+'],
    ['diisopropylethylamine', 'CCN(C(C)C)C(C)C', '[M+H]+'],
    ['leucine', 'CC(C)C[C@H](N)C(=O)O', '[M+H]+'],
    ['isoleucine', 'CC[C@H](C)[C@H](N)C(=O)O', '[M+H]+'],
  ]),
  features: example('features', [
    ['feature', 'm/z', 'CCS', 'polarity'],
    ['F1', '166.0865', '141', 'positive'],
    ['F2', '254.0590', '155', 'positive'],
    ['F3', '301.0357', '163', 'negative'],
    ['F4', '309.1120', '190', 'positive'],
    ['F5', '412.2010', '201', 'positive'],
  ]),
};

export const exampleFields = {
  parent: 'O=c1c(O)c(-c2ccc(O)c(O)c2)oc2cc(O)cc(O)c12',
  change: 'glucuronide',
  metaboliteAdduct: '[M-H]-',
  ccs: '200',
};
