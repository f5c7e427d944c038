import { counted, grouped } from '@ccsflow/base';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Feature, Matches } from '../../model.ts';
import { Pager } from '../controls/pager.tsx';
import { SearchBox } from '../controls/search-box.tsx';
import { Table, type TableColumn } from '../controls/table.tsx';
import { fixed, percent } from '../format.ts';
import { Header } from '../header.tsx';
import { InputNotes } from '../run/notes.tsx';
import { search } from '../search.ts';
import { choose, navigate, useChoice } from '../state/address.ts';
import { usePages } from '../state/pages.ts';
import { FeatureView } from './feature-view.tsx';

const columns: TableColumn<Feature>[] = [
  { title: 'Feature', style: 'label', cell: ({ name }) => <button>{name}</button> },
  { title: 'm/z', style: 'number', cell: ({ mz }) => fixed(mz, 4) },
  { title: 'CCS', unit: 'Å²', style: 'number', cell: ({ ccs }) => fixed(ccs, 1) },
  {
    title: 'Best candidate',
    style: 'label',
    cell: ({ candidates: [best], message }) => best?.name ?? <small>{message || 'None'}</small>,
  },
  { title: 'Probability', style: 'number', cell: ({ candidates: [best] }) => percent(best?.probability) },
];

export function MatchesPage({ matches }: { matches: Matches }): JSX.Element {
  return (
    <>
      <Header title={matches.title} facts={factsOf(matches)} />
      <main class="matches">
        <MatchList matches={matches} />
        {matches.notes.length > 0 && <InputNotes notes={matches.notes} />}
      </main>
    </>
  );
}

/** The features, beside the candidates of the chosen one. */
export function MatchList({ matches: { features, gas } }: { matches: Matches }): JSX.Element {
  const query = useChoice('search');
  const found = useMemo(() => search(features, query, searchTextOf), [features, query]);
  const pages = usePages('page', found, 20);
  const chosen = features[Number(useChoice('feature')) - 1] ?? found[0];
  const pick = (feature: Feature): void => navigate({ feature: features.indexOf(feature) + 1, candidates: '' });
  return (
    <>
      <div class="toolbar">
        <SearchBox
          hint="Search features, m/z, CCS or candidates"
          query={query}
          setQuery={(search) => choose({ search, page: '', feature: '' })}
        />
      </div>
      <div class="list-and-item candidates">
        <div class="card features">
          <Table columns={columns} items={pages.shown} chosen={chosen} pick={pick} />
          {found.length === 0 && <p class="empty">No feature matches.</p>}
          <Pager pages={pages} />
        </div>
        {chosen && <FeatureView feature={chosen} gas={gas} />}
      </div>
    </>
  );
}

function searchTextOf({ name, mz, ccs, message, candidates }: Feature): string {
  const ofCandidates = candidates.flatMap((one) => [
    one.name,
    ...one.synonyms,
    one.smiles,
    one.adduct,
    fixed(one.ccs, 1),
  ]);
  return [name, fixed(mz, 4), fixed(ccs, 1), message, ...ofCandidates].join('\n');
}

function factsOf({ features, ppm, ccsTolerance, rtTolerance }: Matches): string[] {
  const matched = features.filter(({ candidates }) => candidates.length > 0).length;
  return [
    `${counted(features.length, 'feature')}, ${grouped(matched)} with a candidate`,
    [`within ${ppm} ppm`, ccsTolerance && `${ccsTolerance}% in CCS`, rtTolerance && `${rtTolerance} min`]
      .filter(Boolean)
      .join(' and '),
  ];
}
