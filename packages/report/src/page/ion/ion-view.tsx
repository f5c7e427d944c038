import type { JSX } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { IonDetails, Report } from '../../model.ts';
import { KeyFigures } from '../controls/key-figures.tsx';
import { Drawing } from '../figures/drawing.tsx';
import { numberColumns } from '../ions/columns.ts';
import type { Ion } from '../ions/ion.ts';
import { Trace } from '../trace/trace.tsx';
import { EnsembleView } from './ensemble.tsx';
import { isomersOf, speciesOf } from './isomers.ts';
import { Peaks } from './peaks.tsx';
import { DetailsSource } from './unpack.ts';

/** Everything about one ion. */
export function IonView({ report, ion, ions }: { report: Report; ion: Ion; ions: Ion[] }): JSX.Element {
  const [details, setDetails] = useState<IonDetails>();
  const detailsOf = useContext(DetailsSource);
  useEffect(() => void detailsOf(ion.position).then(setDetails), [ion.status]);
  const figures = numberColumns.map((column) => ({ ...column, text: column.text(ion) })).filter(({ text }) => text);
  const message = ion.message || (ion.status === 'waiting' && 'The run had not finished this ion.');
  return (
    <>
      <KeyFigures figures={figures} />
      {message && <p class={`warning ${ion.status}`}>{message}</p>}
      <div class="pair ion-parts">
        {details && details.peaks.length > 0 ? (
          <Peaks peaks={details.peaks} />
        ) : (
          <Drawing smiles={ion.smiles} width={340} height={240} />
        )}
        {ion.ccs !== undefined && (
          <Trace
            species={[ion, ...isomersOf(ion, ions)].map(speciesOf)}
            measured={ion.measured === undefined ? [] : [ion.measured]}
            gas={report.gas}
            resolvingPower={report.comparison?.resolvingPower}
          />
        )}
        {details && (
          <EnsembleView details={details} name={`${ion.name} ${ion.adduct}`} conditions={report.conditions} />
        )}
      </div>
      <dl class="other">
        {Object.entries({ SMILES: ion.smiles, ...ion.other })
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
    </>
  );
}
