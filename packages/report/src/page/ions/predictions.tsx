import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { adductLabel, counted, whole } from '../format.ts';
import { numberColumns } from './columns.ts';
import { IonScatter } from './scatter.tsx';
import { search, sortBy, type Ion, type Open } from './selection.ts';
import { IonTable, type Order } from './table.tsx';

interface Props {
  ions: Ion[];
  colours: Map<string, string>;
  gas: string | undefined;
  open: Open;
}

/** The table and the plot, which follow the same search. */
export function Predictions({ ions, colours, gas, open }: Props): JSX.Element {
  const [query, setQuery] = useState('');
  const [adduct, setAdduct] = useState('');
  const [order, setOrder] = useState<Order>();
  const found = useMemo(
    () => search(ions, query).filter((ion) => !adduct || ion.adduct === adduct),
    [ions, query, adduct],
  );
  const sorted = useMemo(() => (order ? sortBy(found, order.column.value, order.direction) : found), [found, order]);
  const plotted = useMemo(() => found.filter((ion) => ion.ccs !== undefined && ion.mz !== undefined), [found]);
  const numbers = useMemo(
    () => numberColumns.filter((column) => column.title === 'CCS' || ions.some((ion) => column.text(ion))),
    [ions],
  );
  const axes = { x: { label: 'm/z' }, y: { label: `CCS${gas ? ` in ${gas.replace('N2', 'N₂')}` : ''} (Å²)` } };
  return (
    <>
      <div class="toolbar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search names, SMILES or any column"
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        {colours.size > 1 &&
          ['', ...colours.keys()].map((choice) => (
            <button class="chip" aria-pressed={choice === adduct} onClick={() => setAdduct(choice)}>
              {choice ? adductLabel(choice) : 'All adducts'}
            </button>
          ))}
        <output>
          {found.length < ions.length && `${whole(found.length)} of `}
          {counted(ions.length, 'ion')}. Click one for its conformers.
        </output>
      </div>
      <div class="predictions">
        <IonTable ions={sorted} {...{ numbers, colours, order, setOrder, open }} />
        <div class="card beside">
          <IonScatter title="CCS against m/z" ions={plotted} x="mz" y="ccs" options={axes} {...{ colours, open }} />
        </div>
      </div>
    </>
  );
}
