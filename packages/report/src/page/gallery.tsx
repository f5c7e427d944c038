import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Gallery } from '../model.ts';
import { Drawing } from './figures/drawing.tsx';
import { Viewer } from './figures/viewer.tsx';
import { counted } from './format.ts';
import { usePages } from './pager.tsx';

/** The page of `ccsflow view`. */
export function GalleryPage({ gallery: { title, structures } }: { gallery: Gallery }): JSX.Element {
  const [chosen, choose] = useState(structures[0]!);
  const { shown, pager } = usePages(structures, 12);
  return (
    <>
      <header>
        <div>
          <h1>{title}</h1>
          <p class="facts">{counted(structures.length, 'structure')}</p>
        </div>
      </header>
      <main class="gallery">
        <div class="card">
          <Viewer topology={chosen.topology} geometry={chosen.geometry} name={chosen.topology.label} />
        </div>
        <div>
          <div class="sites">
            {shown.map((structure) => (
              <button aria-pressed={structure === chosen} onClick={() => choose(structure)}>
                <Drawing smiles={structure.topology.smiles} width={170} height={110} />
                <strong>{structure.topology.label}</strong>
                <small>{structure.caption}</small>
              </button>
            ))}
          </div>
          {pager}
        </div>
      </main>
    </>
  );
}
