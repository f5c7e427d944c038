import { match } from '@ccsflow/identify';
import { matchesOf, renderGallery, renderPage, renderReport } from '../../src/index.ts';
import { madeUpRun, member, node, row, task } from '../made-up-run.ts';

export const markup = '<!--<script></script><img src=x onerror=alert(1)>&amp;';
const longName = '1-palmitoyl-2-oleoyl-sn-glycero-3-phosphocholine';

// Every prediction is 2% too high or 4% too low, but that of compound 9, which is 10% too low.
export const rows = Array.from({ length: 44 }, (_, ion) => {
  const ccs = 95 + ((ion * 7) % 44);
  const cells = { name: `compound ${ion}`, adduct: ion % 4 ? '[M+H]+' : '[M-H]-', mz: 100.5 + ion, ccs };
  const measured = ccs / (ion === 9 ? 0.9 : ion % 2 ? 1.02 : 0.96);
  const interval = { low: 0.97 * ccs, high: 1.03 * ccs, spread: 1, conformers: 2 };
  return row(ion, { ...cells, ...interval, measured, plate: ion === 30 ? 'Blue lid' : '' });
});
Object.assign(rows[1]!.cells, { name: markup, [markup]: markup });
Object.assign(rows[2]!.cells, { name: longName });
// Compound 41 has two protomers, and 42 is its isomer.
Object.assign(rows[41]!.cells, { smiles: 'OCCN' });
Object.assign(rows[42]!.cells, { smiles: 'CNCO', mz: 141.5 });
const twin = row(44, { name: 'twin', status: 'failed', message: 'No SCF.', measured: 100 });
rows.push(row(null, { name: 'broken', smiles: markup, status: 'failed', message: markup }), twin, {
  ...twin,
  place: 'plate.csv, row 60',
});

const ensemble = [member('OCC[NH3+]', '+H N3', -10, 110, 0.75), member('[OH2+]CCN', markup, -9.999, 118, 0.25)];
const sites = [
  { smiles: 'OCC[NH3+]', site: '+H N3', kcal: 0, weight: 0.75, ccs: 118 },
  { smiles: '[OH2+]CCN', site: markup, kcal: 0.6, weight: 0.25, ccs: 126 },
  { smiles: 'OC=C[NH3+]', site: '+H C1', kcal: 31, weight: 0, dropped: 'too high in energy' },
];
const peaks = sites.slice(0, 2).map((site) => ({ ...site, low: site.ccs - 3, high: site.ccs + 3, reason: 'favoured' }));
const forTwoIons = (value: unknown) => [1, 41].map((ion) => ({ index: { ion }, value }));

const comparison = {
  resolvingPower: 80,
  positions: [
    [41, 42],
    [5, 6],
  ],
  rows: [
    {
      difference_percent: 5.8,
      error_percent: 1.1,
      resolving_power_needed: 35,
      probability_separable: 0.97,
      probability_order: 0.99,
      verdict: 'separable',
    },
    { difference_percent: -0.4, error_percent: 1.2, resolving_power_needed: 500, verdict: 'undecided' },
  ],
};

const nodes = [
  node('first', 'lab/first', { methods: [{ sentence: markup, citations: [{ text: markup, url: 'javascript:x' }] }] }),
  node(markup, 'lab/mine', { needs: ['first'] }),
];
const failure = task('first', { ion: 44 }, { outcome: 'failed', error: 'No SCF.' });
const tasks = [
  task('first', { ion: 0 }, { outcome: 'cached', seconds: 0, methods: 0 }),
  task(markup, { ion: 0 }, { seconds: 12 }),
  failure,
];

const outputs = { ensemble: forTwoIons(ensemble), sites: forTwoIons(sites), peaks: forTwoIons(peaks) };
const finished = madeUpRun({ rows, nodes, tasks, result: { outputs }, documents: { comparison } });

const interrupted = madeUpRun(
  { nodes, tasks, rows: [rows[0]!, twin, row(5, { name: 'later', status: 'waiting' })] },
  {
    state: 'interrupted',
    invocation: { args: ['predict', 'plate.csv'], cwd: '/lab' },
    readStreamed: () => ({ peaks: [{ index: { ion: 0 }, value: peaks }] }),
  },
);

const texts = [0, 1].map((text) => ({ index: { text }, value: 10 + text }));
const axes = { version: 1, items: ['ethanol', '300'].map((label, text) => ({ axis: 'text', index: { text }, label })) };
const plain = madeUpRun({ result: { outputs: { length: texts } }, documents: { axes } });

const cutShort = madeUpRun(
  { documents: { notes: { version: 1, notes: ['Left out: readme.docx'] } } },
  {
    state: 'killed',
    graph: { nodes: [], outputs: { share: [], total: [] } },
    readStreamed: () => ({ share: [{ index: { text: 0 }, value: 0.1 + 0.2 }] }),
  },
);

const source = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const matched = () =>
  match(
    source('features.csv', 'id,mz,ccs\nF1,62.06,111\nF2,99,120'),
    source(
      'library.csv',
      `name,smiles,mz,ccs,low,high\nother,CNCO,62.06,116,113,119\n${markup},OCCN,62.06,110,107,113\nhidden,CCNO,62.06,119,110,128`,
    ),
    { ccsTolerance: 5 },
  );

/** The parent has a stereocentre before its ring, which must not shift the atoms' numbers. */
const position = (site, atoms, ccs, probability) => ({
  site,
  smiles: 'CC(N)c1ccccc1O',
  atoms,
  ccs,
  probability,
  difference_percent: 3,
  message: '',
});
const location = {
  parent: 'C[C@H](N)c1ccc(Cl)cc1',
  change: 'hydroxylation',
  ccs: 135,
  gas: 'N2',
  conclusion: 'C5 is the most probable position (70%).',
  rows: [position('C5', '5 10', 135, 0.7), position('N3', '3', 139, 0.2), position('Cl8', '8', 141, 0.1)],
};

const structures = Array.from({ length: 12 }, (_, n) => ({
  name: `chain ${n + 1}`,
  molecule: member('C'.repeat(n + 1), '', 0, 0, 0).molecule,
}));

const options = { cacheFolder: '/lab/my cache', plugins: {} };

/** The text of each page, by name. */
export async function madeUpPages() {
  return {
    finished: await renderReport(finished, { ...options, title: markup }),
    interrupted: await renderReport(interrupted, options),
    cutShort: await renderReport(cutShort, options),
    plain: await renderReport(plain, options),
    matches: renderPage(matchesOf('Matches', await matched())),
    located: await renderReport(madeUpRun({ documents: { location } }), options),
    gallery: renderGallery('Chains', structures),
  };
}
