import type { IonRow } from '../../model.ts';
import { adductLabel } from '../format.ts';
import { navigate } from '../state/address.ts';

export interface Ion extends IonRow {
  /** Its place in the input, from 0. */
  position: number;
}

export function openIon({ position }: Ion): void {
  navigate({ ion: position + 1, conformer: '' });
}

export function titleOf({ name, adduct }: Ion): string {
  return `${name} ${adductLabel(adduct)}`;
}
