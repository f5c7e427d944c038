import type { JSX } from 'preact';
import type { Flags, Inspection } from '../../protocol/input.ts';
import type { Entry } from '../state/entry.ts';

interface Props {
  entry: Entry;
  inspection: Inspection | undefined;
  setFlags(flags: Flags): void;
}

interface Option {
  flag: string;
  label: string;
  placeholder?: string;
  applies(props: Props): boolean;
  read?(text: string): Flags[string];
}

/** What an input of each kind may leave open. */
const options: Option[] = [
  { flag: 'sheet', label: 'Sheet', applies: ({ entry }) => /\.(xls[xm]|ods)$/i.test(entry.name) },
  {
    flag: 'encoding',
    label: 'Encoding',
    applies: ({ entry, inspection }) =>
      Boolean(entry.flags.encoding ?? inspection?.notes.join().includes('--encoding')),
  },
  { flag: 'charge', label: 'Total charge', applies: ({ entry }) => /\.(xyz|pdb)$/i.test(entry.name), read: Number },
  {
    flag: 'fixed',
    label: 'Fixed modifications',
    placeholder: 'Carbamidomethyl@C',
    applies: ({ entry, inspection }) =>
      /\.fa(sta)?$/i.test(entry.name) ||
      Boolean(
        inspection?.columns.some(({ header, meaning }) => meaning === 'structure' && /seq|peptide/i.test(header)),
      ),
    read: (text) => text.split(/\s*;\s*|\s+/),
  },
];

export function ReadingOptions(props: Props): JSX.Element {
  const { entry, setFlags } = props;
  const box = ({ flag, label, placeholder = 'automatic', read = String }: Option): JSX.Element => (
    <label>
      {label}{' '}
      <input
        key={entry.stamp}
        name={flag}
        placeholder={placeholder}
        defaultValue={[entry.flags[flag] ?? ''].flat().join(' ')}
        onChange={({ currentTarget: { value } }) => setFlags({ [flag]: value.trim() ? read(value.trim()) : undefined })}
      />
    </label>
  );
  return <>{options.filter(({ applies }) => applies(props)).map(box)}</>;
}
