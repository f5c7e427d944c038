import { nucleicAcidGuard } from '../peptides/nucleic-acids.ts';
import { fromSequence } from '../peptides/peptide.ts';
import { splitLines } from './geometry.ts';
import { readRecord, type StructureRecord } from './record.ts';

/** Each entry is one peptide, named by its header. Sequences before the first header are one a line. */
export function readFasta(text: string): StructureRecord[] {
  const entries: { line: number; name?: string; sequence: string }[] = [];
  for (const [index, whole] of splitLines(text).entries()) {
    const line = whole.trim();
    const open = entries.at(-1);
    if (line === '' || /^[;#]/.test(line)) continue;
    if (line.startsWith('>')) entries.push({ line: index + 1, name: line.slice(1).trim(), sequence: '' });
    else if (open?.name === undefined) entries.push({ line: index + 1, sequence: line });
    else open.sequence += line;
  }
  const refuseNucleicAcid = nucleicAcidGuard(entries.map(({ sequence }) => sequence));
  return entries.map(({ line, name, sequence }) =>
    readRecord({ line, name: name || sequence }, () => {
      refuseNucleicAcid(sequence);
      return { ...fromSequence(sequence.replace(/^peptide:/i, '')), shorthand: 'peptide' };
    }),
  );
}
