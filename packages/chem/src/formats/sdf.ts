import { moleculeFromTable } from './from-table.ts';
import { splitLines } from './geometry.ts';
import { molfileName, readMolfile } from './molfile.ts';
import { readRecord, structure, type StructureRecord } from './record.ts';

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

/** Whether one molfile ends just above `at` and another starts there, as when files are joined without $$$$. */
function startsJoinedMolfile(lines: readonly string[], at: number): boolean {
  return (
    /^\s*M\s+END/.test(lines[at - 1] ?? '') &&
    /V[23]000\s*$/i.test(lines[at + 3] ?? '') &&
    !lines.slice(at, at + 3).some((line) => /^\s*(>|\$\$\$\$)/.test(line))
  );
}

/** The records of an SDF file, or the one of a molfile. */
export function readSdf(text: string): StructureRecord[] {
  const lines = splitLines(text);
  const records: StructureRecord[] = [];
  let start = 0;
  for (let end = 0; end <= lines.length; end++) {
    const joined = startsJoinedMolfile(lines, end);
    if (end < lines.length && !joined && !lines[end]!.trimStart().startsWith('$$$$')) continue;
    const own = lines.slice(start, end);
    if (own.some((line) => line.trim() !== '')) {
      const header = { line: start + 1, name: molfileName(own), fields: readFields(own) };
      records.push(readRecord(header, () => structure(moleculeFromTable(readMolfile(lines, start, end)))));
    }
    start = joined ? end : end + 1;
  }
  return records;
}
