export { Energy, Ion, Member, Molecule, Vector } from './molecule.ts';
