import { counted, grouped } from '@ccsflow/base';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Chips } from '../controls/chips.tsx';
import { SearchBox } from '../controls/search-box.tsx';
import { adductLabel } from '../format.ts';
import { choose, useChoice } from '../state/address.ts';
import type { Ion } from './ion.ts';

const statusLabels: Record<string, string> = { ok: 'Finished', failed: 'Failed', waiting: 'Waiting' };

/** The controls that narrow the table. `found` is how many ions they leave. */
export function Filters({ ions, found }: { ions: Ion[]; found: number }): JSX.Element {
  const [query, adduct, status] = [useChoice('search'), useChoice('adduct'), useChoice('status')];
  const adducts = useMemo(() => [...new Set(ions.map((ion) => ion.adduct))].filter(Boolean), [ions]);
  const statuses = useMemo(
    () => Object.keys(statusLabels).filter((one) => ions.some((ion) => ion.status === one)),
    [ions],
  );
  const filterBy = (name: string) => (value: string) => choose({ [name]: value, page: '' });
  return (
    <div class="toolbar">
      <SearchBox hint="Search names, SMILES or any column" query={query} setQuery={filterBy('search')} />
      {adducts.length > 1 && (
        <Chips
          options={['', ...adducts].map((one) => [one, adductLabel(one) || 'All adducts'])}
          chosen={adduct}
          choose={filterBy('adduct')}
        />
      )}
      {statuses.length > 1 && (
        <Chips
          options={['', ...statuses].map((one) => [one, statusLabels[one] ?? 'All rows'])}
          chosen={status}
          choose={filterBy('status')}
        />
      )}
      <output>
        {found < ions.length && `${grouped(found)} of `}
        {counted(ions.length, 'ion')}
      </output>
    </div>
  );
}
