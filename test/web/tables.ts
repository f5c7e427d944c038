import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { parseTable } from '../../packages/tables/src/index.ts';
import { root } from '../support/cli.ts';
import { newFolder } from './rig.ts';

export const markup = '<img src=x onerror=alert(1)></script>';

/** With a salt, an InChI, a lipid, a faulty row, and names that must stay text. */
export const plate = `Compound,SMILES,Well
caffeine,Cn1cnc2c1c(=O)n(C)c(=O)n2C,A1
benzocaine,CCOC(=O)c1ccc(N)cc1.Cl,A2
phenylalanine,"InChI=1S/C9H11NO2/c10-8(9(11)12)6-7-4-2-1-3-5-7/h1-5,8H,6,10H2,(H,11,12)/t8-/m0/s1",A3
a lipid,PC 16:0/18:1,A4
unclosed,c1ccccc,A5
${markup},CC(=O)Nc1ccc(O)cc1,A6
=1+1,NC(=O)c1cccnc1,A7
`;

/** The cross sections here and in `features` are made up. */
export const standards = `name,smiles,adduct,CCS
caffeine,Cn1cnc2c1c(=O)n(C)c(=O)n2C,[M+H]+,143
paracetamol,CC(=O)Nc1ccc(O)cc1,[M+H]+,137
nicotine,CN1CCCC1c1cccnc1,[M+H]+,141
tryptophan,NC(Cc1c[nH]c2ccccc12)C(=O)O,[M+H]+,154
lidocaine,CCN(CC)CC(=O)Nc1c(C)cccc1C,[M+H]+,162
atenolol,CC(C)NCC(O)COc1ccc(CC(N)=O)cc1,[M+H]+,165
carbamazepine,NC(=O)N1c2ccccc2C=Cc2ccccc21,[M+H]+,156
adenine,Nc1ncnc2[nH]cnc12,[M+H]+,129
atrazine,CCNc1nc(Cl)nc(NC(C)C)n1,[M+H]+,154
propranolol,CC(C)NCC(O)COc1cccc2ccccc12,[M+H]+,168
trimethoprim,COc1cc(Cc2cnc(N)nc2N)cc(OC)c1OC,[M+H]+,178
`;

export const features = 'Name;m/z;CCS\nF1;166,0865;141\nF2;195,0879;139\nF3;400,1;200\n';

const results = new Map<string, Promise<Buffer>>();

/** Runs command lines beside these files, and gives the file that the last one writes. Each is run only once. */
export function writtenBy(commands: string, files: Record<string, string | Buffer> = {}) {
  const key = JSON.stringify([commands, files]);
  if (!results.has(key)) results.set(key, run(commands, files));
  return results.get(key)!;
}

async function run(commands: string, files: Record<string, string | Buffer>) {
  const cwd = newFolder(files);
  writeFileSync(join(cwd, 'commands.sh'), `ccsflow() { "$NODE" "$CLI" "$@"; }\n${commands}\n`);
  const env = { NODE: process.execPath, CLI: join(root, 'dist/cli.js') };
  const { stderr } = await execa('bash', ['commands.sh'], { cwd, env, reject: false });
  try {
    return readFileSync(join(cwd, [...commands.matchAll(/--out (\S+)/g)].at(-1)![1]));
  } catch {
    throw new Error(`${commands}\n${stderr}`);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** A workbook's bytes hold the time of writing. */
export async function cellsIn(name: string, bytes: Buffer) {
  const { columns, rows } = await parseTable({ name, bytes }, { columns: { any: { label: '', headers: [/adduct/] } } });
  return [columns, ...rows.map(({ cells }) => cells)];
}
