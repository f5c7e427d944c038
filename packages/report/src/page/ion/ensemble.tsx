import type { JSX } from 'preact';
import type { Conformer, IonDetails } from '../../model.ts';
import { Viewer } from '../figures/viewer.tsx';
import { choose as remember, useChoice } from '../state/address.ts';
import { ConformerTable } from './conformer-table.tsx';
import { Landscape } from './landscape.tsx';
import { Sites } from './sites.tsx';

interface Props {
  details: IonDetails;
  name: string;
  conditions: string;
}

/** An ion's sites and conformers. Choosing one anywhere shows it in 3D. */
export function EnsembleView({ details, name, conditions }: Props): JSX.Element {
  const chosen = details.conformers[Number(useChoice('conformer')) - 1] ?? details.conformers[0];
  const choose = (conformer: Conformer): void => remember({ conformer: details.conformers.indexOf(conformer) + 1 });
  const sites = details.sites.length > 0 && <Sites {...{ details, chosen, choose }} />;
  if (!chosen) return <>{sites}</>;
  const { label, topology } = details.sites[chosen.site]!;
  const number = details.conformers.indexOf(chosen) + 1;
  return (
    <>
      {sites}
      <div>
        <h3>
          Conformer {number} <small>{label}</small>
        </h3>
        {chosen.geometry ? (
          <Viewer
            topology={topology!}
            geometry={chosen.geometry}
            name={`${name} conformer ${number}`}
            conditions={conditions}
          />
        ) : (
          <p class="scene empty">A large report keeps the geometries of only the most populated conformers.</p>
        )}
      </div>
      <Landscape {...{ details, choose }} />
      <ConformerTable {...{ details, chosen, choose }} />
    </>
  );
}
