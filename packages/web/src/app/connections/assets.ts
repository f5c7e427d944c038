import { unpackElement } from '@ccsflow/report/page/packed.ts';
import type { Asset, Installation } from '../../protocol/assets.ts';

export const installation = JSON.parse(document.getElementById('installation')!.textContent) as Installation;

export function asset(id: Asset): Response {
  return unpackElement(id)!;
}
