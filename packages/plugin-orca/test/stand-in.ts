import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// It answers in ORCA's layout for whatever atoms it is given. A comment "# end: NAME" in the input picks a failure.
const SOURCE = String.raw`
const fs = require('node:fs');
if (fs.existsSync(__dirname + '/lib') && !(process.env.LD_LIBRARY_PATH ?? process.env.DYLD_LIBRARY_PATH ?? '').includes(__dirname)) process.exit(127);
console.log('   Program Version 6.0.1  -  RELEASE   -');
const file = process.argv[2];
if (!fs.existsSync(file)) process.exit(2);
const input = fs.readFileSync(file, 'utf8');
const call = { path: process.argv[1], args: process.argv.slice(2), threads: process.env.OMP_NUM_THREADS, input };
fs.writeFileSync(__dirname + '/environment.json', JSON.stringify(process.env));
fs.appendFileSync(__dirname + '/calls.jsonl', JSON.stringify(call) + '\n');
input.split('\n').forEach((line, i) => console.log('| ' + (i + 1) + '> ' + line));

const keywords = input.split('\n')[0].split(' ');
const ending = /# end: (\w+)/.exec(input)?.[1];
const charge = Number(/\* xyz (\S+)/.exec(input)[1]);
const atoms = input.split(/\* xyz.*\n/)[1].split('\n').slice(0, -2).map((line) => line.split(/ +/));
const scale = ending === 'apart' ? 3 : keywords.includes('opt') ? 0.99 : 1;
const table = (heading, rows) => console.log(['', heading, '-----', ...rows, ''].join('\n'));
const charges = (first) => atoms.map(([element], i) => {
  const value = i === 0 ? first : (charge - first) / (atoms.length - 1);
  return '  ' + i + ' ' + element.padEnd(2) + ':   ' + value.toFixed(6);
});

if (ending === 'scf') console.log('*  SCF NOT CONVERGED AFTER 125 CYCLES  *\nORCA finished by error termination in LEANSCF');
if (ending === 'mpi') console.log('ORCA finished by error termination in Startup'), console.error('mpirun: not found');
if (ending === 'killed') console.log('SCF NOT CONVERGED AFTER 3 CYCLES\nmpirun noticed that process rank 1 exited on signal 9 (Killed).');
if (ending === 'input') console.error('  INPUT ERROR\n  UNRECOGNIZED OR DUPLICATED KEYWORD(S) IN SIMPLE INPUT LINE\n  B3LIP');
if (['scf', 'mpi', 'killed', 'input', 'cut'].includes(ending)) process.exit(ending === 'input' ? 4 : 0);

if (keywords.includes('opt')) {
  console.log('The optimization has not yet converged - more geometry cycles are needed');
  console.log(ending === 'cycles' ? 'The optimization did not converge but reached the maximum.' : 'THE OPTIMIZATION HAS CONVERGED');
}
table('CARTESIAN COORDINATES (ANGSTROEM)', atoms.map(([element, ...xyz]) => '  ' + [element, ...xyz.map((x) => (x * scale).toFixed(6))].join('  ')));
table('ORBITAL ENERGIES', ['  NO   OCC   E(Eh)   E(eV)', '   0   2.0000   -0.300000   -8.1634', '   1   0.0000   0.050000   1.3606']);
table('MULLIKEN ATOMIC CHARGES', charges(-0.3));
if (keywords.includes('chelpg')) table('CHELPG Charges', charges(-0.7));
console.log('FINAL SINGLE POINT ENERGY    -76.321000000000');
if (keywords.includes('freq')) {
  table('VIBRATIONAL FREQUENCIES', ['  0:   0.00 cm**-1', '  1:  -35.10 cm**-1 ***imaginary mode***', '  2:  1600.00 cm**-1']);
  console.log('Final Gibbs free energy   ...   -76.31800000 Eh');
}
if (keywords.includes('nmr')) {
  const rows = atoms.map(([element], i) => '      ' + i + '       ' + element + '   ' + (i ? i + 0.5 : -30.5).toFixed(3) + '    4.029 ');
  table('CHEMICAL SHIELDING SUMMARY (ppm)', ['', '  Nucleus  Element    Isotropic     Anisotropy', '  -------  -------', ...rows]);
}
console.log('****ORCA TERMINATED NORMALLY****\nTOTAL RUN TIME: 0 days 0 hours 1 minutes 2 seconds 500 msec');
`;

/** Installs a stand-in for ORCA, with one of its modules beside it. */
export function installStandIn(folder: string) {
  mkdirSync(folder, { recursive: true });
  const path = join(folder, 'orca');
  writeFileSync(path, `#!${process.execPath}${SOURCE}`, { mode: 0o755 });
  writeFileSync(join(folder, 'orca_startup'), '');
  const calls = () =>
    readFileSync(join(folder, 'calls.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as { path: string; args: string[]; threads: string; input: string });
  return { path, calls };
}
