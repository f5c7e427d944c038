import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ccsAxisLabel } from '../format.ts';
import { numberColumns } from './columns.ts';
import { Filters } from './filters.tsx';
import type { Ion } from './ion.ts';
import type { Listing } from './listing.ts';
import { IonScatter } from './scatter.tsx';
import { IonTable } from './table.tsx';

interface Props {
  ions: Ion[];
  listing: Listing;
  colours: Map<string, string>;
  gas: string | undefined;
}

/** The table and the plot, which follow the same search. */
export function Predictions({ ions, listing: { found, order, sorted }, colours, gas }: Props): JSX.Element {
  const plotted = useMemo(() => found.filter((ion) => ion.ccs !== undefined && ion.mz !== undefined), [found]);
  const numbers = useMemo(
    () => numberColumns.filter((column) => column.key === 'ccs' || ions.some((ion) => column.value(ion) !== undefined)),
    [ions],
  );
  const axes = { x: { label: 'm/z' }, y: { label: ccsAxisLabel(gas) } };
  return (
    <>
      <Filters ions={ions} found={found.length} />
      <div class="predictions">
        <IonTable ions={sorted} {...{ numbers, colours, order }} />
        {colours.size > 0 && (
          <div class="card beside">
            <IonScatter title="CCS against m/z" ions={plotted} x="mz" y="ccs" options={axes} colours={colours} />
          </div>
        )}
      </div>
    </>
  );
}
