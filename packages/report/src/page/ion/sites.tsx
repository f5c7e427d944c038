import { counted } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Conformer, IonDetails, Site } from '../../model.ts';
import { colourAt } from '../figures/colours.ts';
import { Drawing } from '../figures/drawing.tsx';
import { fixed, percent, signed } from '../format.ts';

interface Props {
  details: IonDetails;
  chosen: Conformer | undefined;
  choose(conformer: Conformer): void;
}

/** Every site that was considered. One with conformers is a button that chooses its best. */
export function Sites({ details: { sites, conformers }, chosen, choose }: Props): JSX.Element {
  const card = (site: Site, position: number): JSX.Element => {
    const best = conformers.find((conformer) => conformer.site === position);
    const content = (
      <>
        <Drawing smiles={site.smiles} width={200} height={110} />
        <strong style={{ color: best && colourAt(position) }}>{site.label}</strong>
        <span>{factsOf(site)}</span>
        {site.dropped !== undefined && <small>Dropped: {site.dropped}</small>}
      </>
    );
    if (!best) return <div class="site">{content}</div>;
    return (
      <button class="site" aria-pressed={position === chosen?.site} onClick={() => choose(best)}>
        {content}
      </button>
    );
  };
  return (
    <div class="whole-width">
      <h3>{counted(sites.length, 'site')}</h3>
      <div class="sites">{sites.map(card)}</div>
    </div>
  );
}

function factsOf({ ccs, weight, energy }: Site): string {
  const facts = [
    ccs !== undefined && `${fixed(ccs, 1)} Å²`,
    weight !== undefined && percent(weight),
    energy !== undefined && energy !== 0 && `${signed(energy, 1)}\u00a0kcal/mol`,
  ];
  return facts.filter(Boolean).join(' · ');
}
