import type { JSX } from 'preact';
import type { Flags } from '../../protocol/job.ts';
import type { Entry } from '../state/entry.ts';

/** The one thing that a file of each kind may leave open. */
const options = [
  { files: /\.xls[xm]$/i, flag: 'sheet', label: 'Sheet', read: String },
  { files: /\.(xyz|pdb)$/i, flag: 'charge', label: 'Total charge', read: Number },
  { files: /./, flag: 'encoding', label: 'Encoding', read: String },
];

export function ReadingOptions({ entry, setFlags }: { entry: Entry; setFlags(flags: Flags): void }): JSX.Element {
  const { flag, label, read } = options.find(({ files }) => files.test(entry.name))!;
  return (
    <label>
      {label}{' '}
      <input
        key={entry.stamp}
        name={flag}
        placeholder="automatic"
        defaultValue={String(entry.flags[flag] ?? '')}
        onChange={({ currentTarget: { value } }) => setFlags({ [flag]: value.trim() ? read(value.trim()) : undefined })}
      />
    </label>
  );
}
