// What is run both by a release, to record its fixtures, and by the tests.

/** The whole reference protocol, at its cheapest. */
export function methanolBy(workflow: string, ...inputs: string[]) {
  const settings = ['searchMethod=gfnff', 'searchMode=mquick', ...inputs].flatMap((input) => ['--input', input]);
  return ['predict', 'CO', '--adduct', '[M+H]+', '--workflow', workflow, ...settings];
}

export const smallDft = ['basis=sto-3g', 'backend=pyscf'];

export const pyridine = ['predict', 'c1ccncc1', '--adduct', '[M+H]+'];

export const commands = {
  backends: ['run', 'backends.yaml'],
  failing: ['run', 'failing.yaml'],
  dft: methanolBy('workflows/dft.yaml', ...smallDft),
  crest: methanolBy('workflows/crest.yaml'),
  fast: [...pyridine, '--workflow', 'workflows/fast.yaml', '--cache', 'unkept'],
  calibrated: [
    ...pyridine,
    '--workflow',
    'workflows/fast.yaml',
    '--parameters',
    'calibration.json',
    '--cache',
    'unkept',
  ],
  table: ['ccs', 'hydronium.mfj', '--parameters', 'table.yaml'],
  dipole: ['run', 'examples/plugin/dipole.yaml', '--input', 'smiles=["O"]', '--cache', 'unkept'],
};

const xylidines = ['Cc1cccc(C)c1N', 'CCNc1ccccc1', '--adduct', '[M+H]+'];

/** What release f486aba could not do yet. Each leaves a run with documents of its own. */
export const laterCommands = {
  study: ['run', 'study.yaml', '--out-dir', 'unkept'],
  peaks: ['predict', 'Nc1ccc(cc1)C(=O)O', 'C1CC', '--adduct', '[M+H]+'],
  instant: [...pyridine, '--workflow', 'instant', '--parameters', 'calibration.json'],
  compare: ['compare', ...xylidines, '--workflow', 'instant'],
  evaluate: ['evaluate', 'standards.csv', '--workflow', 'instant'],
  afresh: [...pyridine, '--parameters', 'afresh.json', '--cache', 'unkept'],
};

/** A fit of the potential itself, which keeps its ensembles. */
export const fitAfresh = ['fit', 'standards.csv', '--parameters', 'campuzano', '--geometries', 'standards.geometries'];
