import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Conformer, Ensemble } from '../../model.ts';
import { colourAt } from '../figures/colours.ts';
import { Drawing } from '../figures/drawing.tsx';
import { Figure } from '../figures/figure.tsx';
import { Viewer } from '../figures/viewer.tsx';
import { counted, fixed, percent } from '../format.ts';

interface PartProps {
  ensemble: Ensemble;
  chosen: Conformer;
  choose(conformer: Conformer): void;
}

/** An ion's sites and conformers. Choosing one anywhere shows it in 3D. */
export function EnsembleView({ ensemble, name }: { ensemble: Ensemble; name: string }): JSX.Element {
  const [chosen, choose] = useState(ensemble.conformers[0]!);
  const site = ensemble.sites[chosen.site]!;
  const number = ensemble.conformers.indexOf(chosen) + 1;
  const parts = { ensemble, chosen, choose };
  return (
    <div class="pair ensemble">
      <div>
        <h3>
          Conformer {number} <small>{site.label}</small>
        </h3>
        {chosen.geometry ? (
          <Viewer topology={site} geometry={chosen.geometry} name={`${name} conformer ${number}`} />
        ) : (
          <p class="scene empty">A large report keeps the geometries of only the most populated conformers.</p>
        )}
      </div>
      <Landscape {...parts} />
      <Sites {...parts} />
      <ConformerTable {...parts} />
    </div>
  );
}

function Landscape({ ensemble: { conformers, sites, energyMethod }, choose }: PartProps): JSX.Element {
  const height = (conformer: Conformer): number => conformer.energy ?? 100 * conformer.weight;
  const position = { x: 'ccs', y: height };
  const sizes = conformers.map((conformer) => conformer.ccs);
  const highest = Math.max(1, ...conformers.map(height));
  const title = (conformer: Conformer): string =>
    `Conformer ${conformers.indexOf(conformer) + 1}\n${fixed(conformer.ccs, 1)} Å², ${percent(conformer.weight)}`;
  const options = (): Plot.PlotOptions => ({
    height: 340,
    inset: 22,
    x: { label: 'CCS (Å²)', domain: [Math.min(...sizes) - 1, Math.max(...sizes) + 1], ticks: 6 },
    y: { label: energyMethod ? 'Relative energy (kcal/mol)' : 'Weight (%)', domain: [0, highest] },
    r: { domain: [0, 1], range: [3, 18] },
    marks: [
      Plot.dot(conformers, { ...position, r: 'weight', fill: (c: Conformer) => colourAt(c.site), fillOpacity: 0.7 }),
      Plot.tip(conformers, Plot.pointer({ ...position, title })),
    ],
  });
  const legend = sites.map(({ label }, site): [string, string] => [label, colourAt(site)]);
  return <Figure title="Conformers, sized by weight" items={conformers} pick={choose} {...{ options, legend }} />;
}

function Sites({ ensemble: { sites, conformers }, chosen, choose }: PartProps): JSX.Element {
  return (
    <div>
      <h3>{counted(sites.length, 'site')}</h3>
      <div class="sites">
        {sites.map(({ label, smiles }, site) => {
          const own = conformers.filter((conformer) => conformer.site === site);
          const weight = own.reduce((sum, conformer) => sum + conformer.weight, 0);
          return (
            <button aria-pressed={site === chosen.site} onClick={() => choose(own[0]!)}>
              <Drawing smiles={smiles} width={200} height={120} />
              <strong style={{ color: colourAt(site) }}>{label}</strong>
              <small>
                {percent(weight)} in {counted(own.length, 'conformer')}
              </small>
            </button>
          );
        })}
      </div>
    </div>
  );
}

function ConformerTable({ ensemble: { sites, conformers, energyMethod }, chosen, choose }: PartProps): JSX.Element {
  return (
    <div>
      <h3>
        {counted(conformers.length, 'conformer')} {energyMethod && <small>energies: {energyMethod}</small>}
      </h3>
      <div class="scroll conformers">
        <table>
          <thead>
            <tr>
              <th>No.</th>
              <th>Site</th>
              {energyMethod && (
                <th class="number">
                  ΔE <small>kcal/mol</small>
                </th>
              )}
              <th class="number">Weight</th>
              <th class="number">
                CCS <small>Å²</small>
              </th>
            </tr>
          </thead>
          <tbody>
            {conformers.map((conformer, position) => (
              <tr class={conformer === chosen ? 'chosen' : ''} onClick={() => choose(conformer)}>
                <td>
                  <button>{position + 1}</button>
                </td>
                <td style={{ color: colourAt(conformer.site) }}>{sites[conformer.site]!.label}</td>
                {energyMethod && <td class="number">{fixed(conformer.energy, 2)}</td>}
                <td class="number">{percent(conformer.weight)}</td>
                <td class="number">{fixed(conformer.ccs, 1)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
