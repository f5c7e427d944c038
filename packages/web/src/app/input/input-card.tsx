import { counted, grouped } from '@ccsflow/base';
import { download } from '@ccsflow/report/page/download.ts';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Flags, InspectedRow, Inspection } from '../../protocol/input.ts';
import { worker } from '../connections/worker.ts';
import { Problem } from '../controls/action.tsx';
import { fileEntry, isEmpty, textOf, typedEntry, type Entry, type EntryName } from '../state/entry.ts';
import { examples } from '../state/examples.ts';
import type { Desk } from '../state/work.ts';
import { FileButton } from './file-button.tsx';
import { Grid } from './grid.tsx';
import { withHeaderRow } from './header-row.ts';
import { ReadingOptions } from './reading-options.tsx';
import { DrawButton } from './sketcher.tsx';

interface Props {
  desk: Desk;
  name: EntryName;
  title: string;
  placeholder: string;
  inspection: Inspection | undefined;
  /** Those that the user can give a column. */
  meanings: string[];
  holdsStructures?: boolean;
}

export const compoundMeanings = ['structure', 'name', 'adduct', 'gas', 'mz', 'mass', 'formula', 'inchikey'];

const largestFileMegabytes = 100;

/** Takes a table by pasting, dropping or drawing, and shows how it was read. */
export function InputCard({
  desk,
  name,
  title,
  placeholder,
  inspection,
  meanings,
  holdsStructures,
}: Props): JSX.Element {
  const entry = desk.work[name];
  const example = (examples as Partial<Record<EntryName, Entry>>)[name];
  const [error, setError] = useState('');
  const [isTarget, setIsTarget] = useState(false);
  const text = useMemo(() => (entry.isTyped ? textOf(entry) : ''), [entry]);
  const set = (next: Entry): void => {
    setError('');
    desk.change({ [name]: next });
  };
  const setFlags = (flags: Flags): void => set({ ...entry, flags: { ...entry.flags, ...flags } });
  const type = (typed: string): void => {
    const hasSameHeader = typed.split('\n', 1)[0] === text.split('\n', 1)[0];
    set({
      ...typedEntry(name, holdsStructures ? withHeaderRow(typed) : typed),
      flags: hasSameHeader ? entry.flags : {},
    });
  };
  const open = async (file: File): Promise<void> => {
    if (file.size > largestFileMegabytes * 2 ** 20)
      return setError(`${file.name} is over the page's limit of ${largestFileMegabytes} MB. Use the command line.`);
    await file.arrayBuffer().then(
      (content) => set(fileEntry(file.name, new Uint8Array(content))),
      () => setError(`${file.name} cannot be read. If it is a folder, give one of its files.`),
    );
  };
  const drop = (event: DragEvent): void => {
    setIsTarget(false);
    const [file, ...more] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (more.length > 0) setError('Drop one file at a time. The command line takes several, or a folder.');
    else void open(file);
  };
  const rewrite = async (rows: string[][]): Promise<void> => {
    const headers = inspection!.columns.map(({ header }) => header);
    const fileName = entry.isTyped ? `${name}.tsv` : entry.name.replace(/(-mended)?(\.\w+)?$/, '-mended.tsv');
    const flags = { ...entry.flags, sheet: undefined, encoding: undefined };
    set({ ...fileEntry(fileName, await (await worker).tableOf(headers, rows)), flags, isTyped: entry.isTyped });
  };
  const mend = (mended: InspectedRow, column: number, cell: string): void => {
    // At once, so that a second change does not undo this one while the table is being read again.
    mended.cells[column] = cell;
    void rewrite(inspection!.rows.map(({ cells }) => cells));
  };
  const addDrawn = (drawn: { smiles: string; name: string }): void => {
    if (entry.isExample || isEmpty(entry)) return type(`name\tsmiles\n${drawn.name || 'drawn'}\t${drawn.smiles}\n`);
    if (!inspection?.columns.some(({ meaning }) => meaning === 'structure'))
      return setError(`${drawn.smiles} was not added, because the table has no column of structures.`);
    const values: Record<string, string> = { structure: drawn.smiles, name: drawn.name };
    const added = inspection.columns.map(({ meaning = '' }) => values[meaning] ?? '');
    void rewrite([...inspection.rows.map(({ cells }) => cells), added]);
  };
  return (
    <div
      class={`card input ${name} ${isTarget ? 'target' : ''}`}
      onDragOver={() => setIsTarget(true)}
      onDragLeave={() => setIsTarget(false)}
      onDrop={drop}
    >
      <div class="card-head">
        <h3>
          {title} {entry.isExample && <span class="badge">Example: paste or drop your own</span>}
        </h3>
        <div class="row">
          <FileButton take={open}>Open a file</FileButton>
          {holdsStructures && <DrawButton take={addDrawn} />}
          {example && isEmpty(entry) && <button onClick={() => set(example)}>Example</button>}
          {!isEmpty(entry) && <button onClick={() => set(typedEntry(name, ''))}>Clear</button>}
        </div>
      </div>
      {entry.isTyped && (
        <textarea
          aria-label={title}
          placeholder={placeholder}
          spellcheck={false}
          wrap="off"
          value={text}
          onFocus={(event) => entry.isExample && event.currentTarget.select()}
          onInput={(event) => type(event.currentTarget.value)}
        />
      )}
      <Problem text={error} />
      {!isEmpty(entry) && (
        <Reading
          name={name}
          entry={entry}
          inspection={inspection}
          meanings={meanings}
          setFlags={setFlags}
          mend={mend}
        />
      )}
    </div>
  );
}

interface ReadingProps extends Pick<Props, 'name' | 'inspection' | 'meanings'> {
  entry: Entry;
  setFlags(flags: Flags): void;
  mend(row: InspectedRow, column: number, text: string): void;
}

/** The rows that are faulty, if any are. Otherwise those of a file, since typed ones are in view already. */
function Reading({ name, entry, inspection, meanings, setFlags, mend }: ReadingProps): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const { rows = [], notes = [] } = inspection ?? {};
  const faulty = useMemo(() => rows.filter(({ fault }) => fault), [rows]);
  const shown = showsAll || (faulty.length === 0 && !entry.isTyped) ? rows : faulty;
  return (
    <>
      {inspection && (
        <Grid
          name={`${name}Page`}
          rows={shown}
          inspection={inspection}
          meanings={meanings}
          setFlags={setFlags}
          mend={mend}
        />
      )}
      {notes.map((note) => (
        <p class="hint">{note}</p>
      ))}
      <div class="row tally">
        {!entry.isTyped && <strong>{entry.name}</strong>}
        {inspection && <span>{counted(rows.length, 'row')}</span>}
        {faulty.length > 0 && (
          <>
            <span class="badge failed">{grouped(faulty.length)} to mend</span>
            <button class="link" onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? 'Show the faulty rows' : 'Show all rows'}
            </button>
          </>
        )}
        {!entry.isExample && (entry.isTyped || entry.name.includes('-mended.')) && (
          <button class="link" onClick={() => download(entry.name, entry.bytes as BlobPart, 'text/plain')}>
            Save as {entry.name}
          </button>
        )}
        <ReadingOptions entry={entry} inspection={inspection} setFlags={setFlags} />
      </div>
    </>
  );
}
