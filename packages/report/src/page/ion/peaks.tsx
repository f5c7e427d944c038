import { counted } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Peak } from '../../model.ts';
import { Drawing } from '../figures/drawing.tsx';
import { fixed, interval, percent } from '../format.ts';

export function Peaks({ peaks }: { peaks: Peak[] }): JSX.Element {
  return (
    <div class="peaks">
      <h3>{counted(peaks.length, 'peak')} to expect</h3>
      {peaks.map((peak) => (
        <div class="peak">
          <Drawing smiles={peak.smiles} width={220} height={130} />
          <div>
            <strong>{fixed(peak.ccs, 1)} Å²</strong> <small>{interval(peak)}</small>
            <p>
              {peak.label} {peak.weight !== undefined && <small>weight {percent(peak.weight)}</small>}
            </p>
            <small>{peak.reason}</small>
          </div>
        </div>
      ))}
      {peaks.length > 1 && (
        <p class="note">A weight is the share in the ion's CCS. How strong each peak is depends on the ion source.</p>
      )}
    </div>
  );
}
