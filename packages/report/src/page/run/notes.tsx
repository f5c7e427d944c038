import type { JSX } from 'preact';
import { Pager } from '../controls/pager.tsx';
import { usePages } from '../state/pages.ts';

/** What was left out of the input, or assumed of it. */
export function InputNotes({ notes }: { notes: string[] }): JSX.Element {
  const pages = usePages('notes', notes, 10);
  return (
    <div class="card notes">
      <ul>
        {pages.shown.map((note) => (
          <li>{note}</li>
        ))}
      </ul>
      <Pager pages={pages} />
    </div>
  );
}
