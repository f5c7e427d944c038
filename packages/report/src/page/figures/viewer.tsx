import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Geometry, Topology } from '../../model.ts';
import { download } from '../download.ts';
import { moveByKey, showModel, stage } from './stage.ts';
import { xyzOf } from './xyz.ts';

interface Props {
  topology: Topology;
  geometry: Geometry;
  name: string;
  /** Those of the geometry's CCS, for the saved file. */
  conditions?: string;
}

/** A ball-and-stick model that the mouse or the keyboard can turn. */
export function Viewer({ topology, geometry, name, conditions = '' }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [byCharge, setByCharge] = useState(false);
  const [numbered, setNumbered] = useState(false);
  const [available, setAvailable] = useState(true);
  useEffect(() => {
    if (stage.parentNode !== holder.current) holder.current!.append(stage);
    void showModel(topology, geometry, { byCharge, numbered }).then(setAvailable);
  }, [topology, geometry, byCharge, numbered]);
  const save = (): void =>
    download(`${name}.xyz`, xyzOf(topology, geometry, `${conditions} ${name}`), 'chemical/x-xyz');
  return (
    <div class="viewer">
      <div
        class="scene"
        ref={holder}
        hidden={!available}
        tabIndex={0}
        role="application"
        aria-label={`3D model of ${name}. The arrow keys turn it, and plus and minus zoom.`}
        onKeyDown={moveByKey}
      />
      {!available && <p class="scene empty">The 3D view needs WebGL, which this browser has turned off.</p>}
      <div class="controls">
        <label>
          <input type="checkbox" checked={numbered} onChange={() => setNumbered(!numbered)} /> Atom numbers
        </label>
        {geometry.charges && (
          <label title="Red is −0.5 e or less, and blue +0.5 e or more">
            <input type="checkbox" checked={byCharge} onChange={() => setByCharge(!byCharge)} /> Partial charges
          </label>
        )}
        <small>Drag, or use the arrow keys</small>
        <button onClick={save}>Save XYZ</button>
      </div>
    </div>
  );
}
