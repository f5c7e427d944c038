import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Report } from '../../model.ts';
import { StepButton } from '../controls/step-button.tsx';
import { adductLabel } from '../format.ts';
import { openIon, type Ion } from '../ions/ion.ts';
import { navigate, useChoice } from '../state/address.ts';
import { IonView } from './ion-view.tsx';

interface Props {
  report: Report;
  ions: Ion[];
  /** As the table lists them, which is the order of Previous and Next. */
  listed: Ion[];
}

/** Shows the ion that the address names, over the page. */
export function IonDialog({ report, ions, listed }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const ion = ions[Number(useChoice('ion')) - 1];
  useLayoutEffect(() => (ion ? dialog.current!.showModal() : dialog.current!.close()), [ion === undefined]);
  const close = (): void => navigate({ ion: '', conformer: '' });
  const step = (label: string, offset: number): JSX.Element => {
    const among = listed.includes(ion!) ? listed : ions;
    const neighbour = among[among.indexOf(ion!) + offset];
    return <StepButton label={label} go={neighbour && (() => openIon(neighbour))} />;
  };
  return (
    // The event comes late, perhaps after another ion has been opened.
    <dialog ref={dialog} aria-label={ion?.name} onClose={() => dialog.current!.open || close()}>
      {ion && (
        <>
          <div class="dialog-head">
            <h2>
              {ion.name} <span>{adductLabel(ion.adduct)}</span>
            </h2>
            <div>
              <a href={`#ion=${ion.position + 1}`}>Link to this ion</a>
              {step('Previous', -1)}
              {step('Next', 1)}
              <button autofocus onClick={close}>
                Close
              </button>
            </div>
          </div>
          <IonView key={ion.position} {...{ report, ion, ions }} />
        </>
      )}
    </dialog>
  );
}
