import { Pager } from '@ccsflow/report/page/controls/pager.tsx';
import { usePages } from '@ccsflow/report/page/state/pages.ts';
import { Fragment, type JSX } from 'preact';
import type { Flags, InspectedRow, Inspection } from '../../protocol/input.ts';

interface Props {
  /** Under which the address keeps its page. */
  name: string;
  inspection: Inspection;
  rows: InspectedRow[];
  /** Those that the user can give a column. */
  meanings: string[];
  setFlags(flags: Flags): void;
  mend(row: InspectedRow, column: number, text: string): void;
}

const meaningLabels: Record<string, string> = {
  mz: 'm/z',
  ccs: 'CCS or 1/K0',
  inchikey: 'InChIKey',
  inchi: 'InChI',
  rt: 'retention time',
};

function labelOf(meaning: string): string {
  return meaningLabels[meaning] ?? meaning.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** The input as it was read: each column under its meaning, and each row above its fault. Both can be changed. */
export function Grid({ name, inspection: { columns, isTable }, rows, meanings, setFlags, mend }: Props): JSX.Element {
  const pages = usePages(name, rows, 5);
  const heading = ({ header, meaning = '' }: Inspection['columns'][number]): JSX.Element => {
    const choose = (chosen: string): void =>
      setFlags({
        ...(meanings.includes(meaning) && { [`${meaning}Column`]: '' }),
        ...(chosen && { [`${chosen}Column`]: header }),
      });
    return (
      <th>
        <span>{header}</span>
        <select
          aria-label={`Meaning of ${header}`}
          class={meaning ? 'understood' : ''}
          disabled={!isTable || meanings.length === 0}
          value={meaning}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          {[...new Set([...meanings, meaning])].filter(Boolean).map((option) => (
            <option value={option}>{labelOf(option)}</option>
          ))}
          {(meaning === '' || meanings.includes(meaning)) && <option value="">other</option>}
        </select>
      </th>
    );
  };
  const line = (row: InspectedRow): JSX.Element => (
    <Fragment key={row.number}>
      <tr class={row.fault ? 'faulty' : ''}>
        <th scope="row">{row.number}</th>
        {row.cells.map((cell, at) => (
          <td>
            <input
              key={cell}
              aria-label={`${columns[at]!.header}, row ${row.number}`}
              spellcheck={false}
              defaultValue={cell}
              onChange={(event) => mend(row, at, event.currentTarget.value)}
            />
          </td>
        ))}
      </tr>
      {row.fault && (
        <tr class="fault">
          <td />
          <td colSpan={columns.length}>
            <p>{row.fault}</p>
          </td>
        </tr>
      )}
    </Fragment>
  );
  return (
    <div class="grid">
      <div class="scroll">
        <table>
          <thead>
            <tr>
              <th>Read as</th>
              {columns.map(heading)}
            </tr>
          </thead>
          <tbody>{pages.shown.map(line)}</tbody>
        </table>
      </div>
      <Pager pages={pages} />
    </div>
  );
}
