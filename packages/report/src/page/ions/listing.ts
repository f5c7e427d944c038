import { useMemo } from 'preact/hooks';
import { search } from '../search.ts';
import { useChoice } from '../state/address.ts';
import { numberColumns } from './columns.ts';
import type { Ion } from './ion.ts';
import { parseOrder, sortIons, type Order } from './order.ts';

export interface Listing {
  /** Those that pass the search and the filters. */
  found: Ion[];
  order: Order | undefined;
  sorted: Ion[];
}

/** The ions as the address says to list them. */
export function useListing(ions: Ion[]): Listing {
  const [query, adduct, status, sort] = [
    useChoice('search'),
    useChoice('adduct'),
    useChoice('status'),
    useChoice('sort'),
  ];
  const found = useMemo(() => {
    const passes = (ion: Ion): boolean => (!adduct || ion.adduct === adduct) && (!status || ion.status === status);
    return search(ions.filter(passes), query, searchTextOf);
  }, [ions, query, adduct, status]);
  return useMemo(() => {
    const order = parseOrder(sort);
    return { found, order, sorted: order ? sortIons(found, order) : found };
  }, [found, sort]);
}

function searchTextOf(ion: Ion): string {
  const { name, smiles, adduct, message, status, other } = ion;
  const numbers = numberColumns.filter(({ searched }) => searched).map((column) => column.text(ion));
  // A saved table has a digit more than the page.
  return [
    name,
    smiles,
    adduct,
    ...numbers,
    ion.ccs,
    message,
    status === 'ok' ? '' : status,
    ...Object.values(other),
  ].join('\n');
}
