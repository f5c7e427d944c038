import { counted } from '@ccsflow/base';
import type { JSX } from 'preact';
import type { Gallery } from '../model.ts';
import { Pager } from './controls/pager.tsx';
import { Drawing } from './figures/drawing.tsx';
import { Viewer } from './figures/viewer.tsx';
import { Header } from './header.tsx';
import { choose, useChoice } from './state/address.ts';
import { usePages } from './state/pages.ts';

/** The page of `ccsflow view`. */
export function GalleryPage({ gallery: { title, structures } }: { gallery: Gallery }): JSX.Element {
  const chosen = structures[Number(useChoice('structure')) - 1] ?? structures[0]!;
  const pages = usePages('page', structures, 12);
  return (
    <>
      <Header title={title} facts={[counted(structures.length, 'structure')]} />
      <main class="gallery">
        <div class="card model">
          <h3>{chosen.name}</h3>
          <Viewer topology={chosen.topology} geometry={chosen.geometry} name={chosen.name} />
        </div>
        <div>
          <div class="sites">
            {pages.shown.map((structure, at) => (
              <button
                class="site"
                aria-pressed={structure === chosen}
                onClick={() => choose({ structure: pages.start + at + 1 })}
              >
                <Drawing smiles={structure.smiles} width={170} height={110} />
                <strong>{structure.name}</strong>
                <small>{structure.caption}</small>
              </button>
            ))}
          </div>
          <Pager pages={pages} />
        </div>
      </main>
    </>
  );
}
