import { Chips } from '@ccsflow/report/page/controls/chips.tsx';
import { adductLabel } from '@ccsflow/report/page/format.ts';
import type { JSX } from 'preact';
import type { Desk } from '../state/work.ts';
import { Field } from './fields.tsx';

export const commonAdducts = ['[M+H]+', '[M+Na]+', '[M+NH4]+', '[M+K]+', '[M+2H]2+', '[M-H]-', '[M+HCOO]-'];

export function AdductChoice({ desk: { work, change } }: { desk: Desk }): JSX.Element {
  const { adducts } = work;
  const toggle = (adduct: string): void =>
    change({ adducts: adducts.includes(adduct) ? adducts.filter((other) => other !== adduct) : [...adducts, adduct] });
  const add = (box: HTMLInputElement): void => {
    const adduct = box.value.trim();
    if (adduct && !adducts.includes(adduct)) toggle(adduct);
    box.value = '';
  };
  return (
    <Field label="Adducts, for rows that have none">
      <div class="chips">
        <button
          class="chip"
          aria-pressed={adducts.length === 0}
          title="[M+H]+, [M−H]− and [M+Na]+; one to three protons for a peptide; the bare ion if it is always charged"
          onClick={() => change({ adducts: [] })}
        >
          The usual
        </button>
        {[...new Set([...commonAdducts, ...adducts])].map((adduct) => (
          <button class="chip" aria-pressed={adducts.includes(adduct)} onClick={() => toggle(adduct)}>
            {adductLabel(adduct)}
          </button>
        ))}
        <input
          class="chip"
          aria-label="Another adduct"
          placeholder="Another…"
          onChange={(event) => add(event.currentTarget)}
        />
      </div>
    </Field>
  );
}

const gases: [string, string][] = [
  ['N2', 'Nitrogen'],
  ['He', 'Helium'],
];

export function GasChoice({ desk: { work, change } }: { desk: Desk }): JSX.Element {
  return (
    <Field label="Drift gas">
      <Chips options={gases} chosen={work.gas} choose={(gas) => change({ gas })} />
    </Field>
  );
}

export function ScaleChoice({ desk: { work, change } }: { desk: Desk }): JSX.Element {
  return (
    <Field label="Scale">
      {work.calibration ? (
        <div class="row">
          <span class="badge good">{work.calibration.name}</span>
          <button onClick={() => change({ calibration: undefined })}>Stop using it</button>
        </div>
      ) : (
        <div class="row">
          <a href="#task=calibrate">Calibrate to your standards</a>
        </div>
      )}
    </Field>
  );
}
