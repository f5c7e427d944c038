import { lowestMultiplicity } from '../composition.ts';
import { isDrawing, isFlatMolecule } from '../geometry/plausible.ts';
import type { Bond } from '../graph/graph.ts';
import type { Molecule } from '../molecule.ts';
import type { ConnectionTable } from './connection-table.ts';
import { checkBonds, geometryFromTable, moleculeFromTable } from './from-table.ts';
import { lineError, splitLines, type Geometry } from './geometry.ts';
import { molfileHeader, readMolfile } from './molfile.ts';
import { readRecord, structure, type RecordHeader, type StructureRecord } from './record.ts';
import { readState, withMultiplicity } from './state.ts';

function readFields(lines: readonly string[]): Record<string, string> | undefined {
  const fields = new Map<string, string[]>();
  let current: string[] | undefined;
  for (const line of lines.slice(lines.findIndex((text) => /^\s*M\s+END/.test(text)) + 1)) {
    const name = current?.length === 0 ? undefined : /^>[^<]*<([^>]*)>/.exec(line)?.[1];
    if (name !== undefined) fields.set(name, (current = []));
    else if (line.trim() === '') current = undefined;
    else current?.push(line.trim());
  }
  return fields.size > 0 ? Object.fromEntries([...fields].map(([name, text]) => [name, text.join('\n')])) : undefined;
}

const NAME_FIELD = /^((generic|common|compound|preferred|chebi)[ _]?)?name$/i;

/** Databases leave the title empty, or put a file's name there, and give the name in a field. */
function nameOf(title: string, fields: Record<string, string> = {}): string | undefined {
  if (title !== '' && !/\.(mol|sdf?|cdx(ml)?|mrv)$/i.test(title)) return title;
  return Object.entries(fields).find(([key, value]) => NAME_FIELD.test(key) && value)?.[1] ?? title;
}

/** Whether one molfile ends just above `at` and another starts there, as when files are joined without $$$$. */
function startsJoinedMolfile(lines: readonly string[], at: number): boolean {
  return (
    /^\s*M\s+END/.test(lines[at - 1] ?? '') &&
    /V[23]000\s*$/i.test(lines[at + 3] ?? '') &&
    !lines.slice(at, at + 3).some((line) => /^\s*(>|\$\$\$\$)/.test(line))
  );
}

/** The records of an SDF file, or the one of a molfile. Each table is read on demand, so that its faults are its own. */
function sdfEntries(text: string): (RecordHeader & { comment: string; table(): ConnectionTable })[] {
  const lines = splitLines(text);
  const records: ReturnType<typeof sdfEntries> = [];
  let start = 0;
  for (let end = 0; end <= lines.length; end++) {
    const joined = startsJoinedMolfile(lines, end);
    if (end < lines.length && !joined && !lines[end]!.trimStart().startsWith('$$$$')) continue;
    const own = lines.slice(start, end);
    if (own.some((line) => line.trim() !== '')) {
      const table = readMolfile.bind(undefined, lines, start, end);
      const [{ title, comment }, fields] = [molfileHeader(own), readFields(own)];
      records.push({ line: start + 1, name: nameOf(title, fields), fields, comment, table });
    }
    start = joined ? end : end + 1;
  }
  return records;
}

function withStateOf(comment: string, molecule: Molecule): Molecule {
  const { charge = molecule.charge, multiplicity } = readState(comment);
  const lowest = lowestMultiplicity(molecule.elements, charge);
  return withMultiplicity({ ...molecule, charge, multiplicity: lowest }, multiplicity);
}

export function readSdf(text: string): StructureRecord[] {
  return sdfEntries(text).map((entry) =>
    readRecord(entry, () => structure(withStateOf(entry.comment, moleculeFromTable(entry.table())))),
  );
}

/** Throws an InputError for a record that is only a drawing. */
export function sdfGeometries(text: string): Geometry[] {
  return sdfEntries(text).map(({ name = '', line, ...entry }) => {
    const table = entry.table();
    checkBonds(table);
    const geometry = geometryFromTable(table, name, line);
    const { elements, coordinates } = geometry;
    const bonds = table.bonds.map(({ from, to }): Bond => [from, to, 1]);
    if (bonds.length > 1 && isDrawing(coordinates) && !isFlatMolecule({ elements, bonds }, coordinates)) {
      throw lineError(
        line - 1,
        'It is a drawing, not a 3D geometry. Use "ccsflow predict", or "ccsflow convert --embed".',
      );
    }
    return { ...geometry, ...readState(entry.comment) };
  });
}
