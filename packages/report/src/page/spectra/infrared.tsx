import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import type { Spectrum } from '../../model.ts';
import { colourAt } from '../figures/colours.ts';
import { Figure } from '../figures/figure.tsx';

/** Per cm: the full width at half height that a free-electron laser gives a band. */
const bandWidth = 20;
const range = { from: 400, to: 4000, step: 2 };

/** Each band is a Lorentzian as tall as its intensity. */
function curveOf({ bands }: Spectrum): [number, number][] {
  return Array.from({ length: (range.to - range.from) / range.step + 1 }, (_, point) => {
    const at = range.from + point * range.step;
    let height = 0;
    for (const { wavenumber, intensity } of bands)
      height += intensity / (1 + ((2 * (at - wavenumber)) / bandWidth) ** 2);
    return [at, height];
  });
}

export function InfraredSpectra({ spectra }: { spectra: Spectrum[] }): JSX.Element {
  const options = (): Plot.PlotOptions => ({
    height: 340,
    x: { label: 'Wavenumber (cm⁻¹)', domain: [range.from, range.to] },
    y: { label: 'Intensity (km/mol)' },
    marks: spectra.map((spectrum, position) =>
      Plot.line(curveOf(spectrum), { stroke: colourAt(position), strokeWidth: 1.5 }),
    ),
  });
  const legend = spectra.map(({ label }, position): [string, string] => [label, colourAt(position)]);
  return (
    <div class="card">
      <Figure title="Infrared spectra" content={spectra} options={options} legend={legend} />
      <p class="note">Each band is drawn {bandWidth} cm⁻¹ wide.</p>
    </div>
  );
}
