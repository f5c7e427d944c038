import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Ensemble } from '../../model.ts';
import { Drawing } from '../figures/drawing.tsx';
import { adductLabel } from '../format.ts';
import { numberColumns } from './columns.ts';
import { EnsembleView } from './ensemble.tsx';
import type { Ion, Open } from './selection.ts';
import { unpackEnsemble } from './unpack.ts';

interface Props {
  ion: Ion;
  among: Ion[];
  open: Open;
  close(): void;
}

/** Everything about one ion. */
export function IonDialog({ ion, among, open, close }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [unpacked, setUnpacked] = useState<{ ion: Ion; ensemble: Ensemble | undefined }>();
  useLayoutEffect(() => dialog.current!.showModal(), []);
  useEffect(() => void unpackEnsemble(ion.position).then((ensemble) => setUnpacked({ ion, ensemble })), [ion]);
  const step = (label: string, neighbour: Ion | undefined): JSX.Element => (
    <button disabled={!neighbour} onClick={() => open(neighbour!, among)}>
      {label}
    </button>
  );
  const ready = unpacked?.ion === ion;
  return (
    <dialog ref={dialog} aria-label={ion.name} onClose={close}>
      <div class="dialog-head">
        <h2>
          {ion.name} <span>{adductLabel(ion.adduct)}</span>
        </h2>
        <div>
          {step('Previous', among[among.indexOf(ion) - 1])}
          {step('Next', among[among.indexOf(ion) + 1])}
          <button autofocus onClick={() => dialog.current!.close()}>
            Close
          </button>
        </div>
      </div>
      <dl class="figures">
        {numberColumns
          .filter((column) => column.text(ion))
          .map((column) => (
            <div title={column.hint}>
              <dt>{column.title}</dt>
              <dd>
                {column.text(ion)} <small>{column.unit}</small>
              </dd>
            </div>
          ))}
      </dl>
      {ion.message && <p class={ion.failed ? 'warning failed' : 'warning'}>{ion.message}</p>}
      {ready && unpacked.ensemble && (
        <EnsembleView key={ion.position} ensemble={unpacked.ensemble} name={`${ion.name} ${ion.adduct}`} />
      )}
      {ready && !unpacked.ensemble && (
        <div class="empty">
          <Drawing smiles={ion.smiles} width={300} height={200} />
          {!ion.failed && <p>The workflow has no output named “ensemble”, so there are no conformers to show.</p>}
        </div>
      )}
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
    </dialog>
  );
}
