import { counted } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Output } from '../../model.ts';
import { Pager } from '../controls/pager.tsx';
import { usePages } from '../state/pages.ts';

export function OutputCard({ output: { name, items, omitted, unfinished } }: { output: Output }): JSX.Element {
  const pages = usePages(`output.${name}`, items, 20);
  return (
    <div class="card output">
      <h3>{name}</h3>
      <table>
        <tbody>
          {pages.shown.map(({ label, text, failed }) => (
            <tr>
              {label && <th scope="row">{label}</th>}
              <td>
                {failed && <span class="badge failed">No result</span>}
                <pre>{text}</pre>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Pager pages={pages} />
      {unfinished && (
        <p class="note">
          {items.length === 0 ? 'Nothing of it had' : `${counted(items.length + omitted, 'item')} had`} finished when
          the run stopped.
        </p>
      )}
      {omitted > 0 && (
        <p class="note">
          Not shown: {counted(omitted, 'item')}. <code>ccsflow run --out</code> writes them all.
        </p>
      )}
    </div>
  );
}
