import type { JSX } from 'preact';
import { colourAt } from '../figures/colours.ts';
import { Drawing } from '../figures/drawing.tsx';
import { fixed } from '../format.ts';
import { speciesOf } from '../ion/isomers.ts';
import { openIon, type Ion } from '../ions/ion.ts';
import { Trace } from '../trace/trace.tsx';

interface Props {
  pair: Ion[];
  message: string;
  gas: string | undefined;
  resolvingPower: number;
}

/** Two isomers' traces and structures. A structure opens its ion. */
export function PairView({ pair, message, gas, resolvingPower }: Props): JSX.Element {
  const predicted = pair.filter(({ ccs }) => ccs !== undefined);
  const measured = pair.flatMap((ion) => ion.measured ?? []);
  return (
    <div class="card">
      {message && <p class="warning">{message}</p>}
      {predicted.length > 0 && <Trace species={predicted.map(speciesOf)} {...{ measured, gas, resolvingPower }} />}
      <div class="sites">
        {pair.map((ion) => (
          <button class="site" onClick={() => openIon(ion)}>
            <Drawing smiles={ion.smiles} width={200} height={110} />
            <strong style={{ color: predicted.includes(ion) ? colourAt(predicted.indexOf(ion)) : undefined }}>
              {ion.name}
            </strong>
            <span>{ion.ccs === undefined ? ion.status : `${fixed(ion.ccs, 1)} Å²`}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
