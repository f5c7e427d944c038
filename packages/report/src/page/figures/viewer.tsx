import type { AtomSpec, GLViewer } from '3dmol';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Geometry, Topology } from '../../model.ts';
import { download } from '../download.ts';

interface Props {
  topology: Topology;
  geometry: Geometry;
  name: string;
}

// Browsers allow few WebGL contexts, and 3Dmol never frees one: so one viewer moves to wherever it is needed.
const stage = Object.assign(document.createElement('div'), { className: 'stage' });
let sharedViewer: Promise<GLViewer | undefined> | undefined;

async function createViewer(): Promise<GLViewer | undefined> {
  const probe = document.createElement('canvas');
  if (!(probe.getContext('webgl2') ?? probe.getContext('webgl'))) return undefined;
  const library = await import('3dmol/build/3Dmol-min.js');
  return library.createViewer(stage, { backgroundColor: 'white', antialias: true, minimumZoomToDistance: 3 });
}

/** A rotatable ball-and-stick model. */
export function Viewer({ topology, geometry, name }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [byCharge, setByCharge] = useState(false);
  const [numbered, setNumbered] = useState(false);
  const [unavailable, setUnavailable] = useState(false);
  const framed = useRef<Geometry | undefined>(undefined);
  useEffect(() => {
    if (stage.parentNode !== holder.current) holder.current!.append(stage);
    void (sharedViewer ??= createViewer()).then((viewer) => {
      if (!viewer) return setUnavailable(true);
      show(viewer, atoms(topology, geometry), byCharge ? geometry.charges : undefined, numbered);
      if (framed.current !== geometry) viewer.resize().zoomTo();
      framed.current = geometry;
      viewer.render();
    });
  }, [topology, geometry, byCharge, numbered]);
  const save = (): void => download(`${name}.xyz`, xyz(name, atoms(topology, geometry)), 'chemical/x-xyz');
  return (
    <div class="viewer">
      <div class="scene" ref={holder} hidden={unavailable} />
      {unavailable && <p class="scene empty">The 3D view needs WebGL, which this browser has turned off.</p>}
      <div class="controls">
        <label>
          <input type="checkbox" checked={numbered} onChange={() => setNumbered(!numbered)} /> Atom numbers
        </label>
        {geometry.charges && (
          <label title="Red is −0.5 e or less, and blue +0.5 e or more">
            <input type="checkbox" checked={byCharge} onChange={() => setByCharge(!byCharge)} /> Partial charges
          </label>
        )}
        <small>Drag to rotate</small>
        <button onClick={save}>Save XYZ</button>
      </div>
    </div>
  );
}

type Atom = AtomSpec & { elem: string; x: number; y: number; z: number; serial: number };

function atoms({ elements, bonds }: Topology, { coordinates }: Geometry): Atom[] {
  return elements.map((elem, atom) => {
    const [x = 0, y = 0, z = 0] = coordinates.slice(3 * atom, 3 * atom + 3);
    const own = bonds.filter(([a, b]) => a === atom || b === atom);
    const neighbours = own.map(([a, b]) => (a === atom ? b : a));
    return { elem, x, y, z, index: atom, serial: atom, bonds: neighbours, bondOrder: own.map((bond) => bond[2]) };
  });
}

function show(viewer: GLViewer, atoms: Atom[], charges: number[] | undefined, numbered: boolean): void {
  viewer.removeAllModels().removeAllLabels();
  viewer.addModel().addAtoms(atoms);
  const colour = charges
    ? { colorfunc: (atom: Atom) => chargeColour(charges[atom.serial] ?? 0) }
    : { colorscheme: 'Jmol' as const };
  viewer.setStyle({}, { stick: { radius: 0.13, ...colour }, sphere: { scale: 0.24, ...colour } });
  for (const { elem, serial, x, y, z } of numbered ? atoms.filter((atom) => atom.elem !== 'H') : []) {
    const style = { fontSize: 12, fontColor: 'black', backgroundColor: 'white', backgroundOpacity: 0.7 };
    viewer.addLabel(`${elem}${serial}`, { ...style, position: { x, y, z }, inFront: true }, undefined, true);
  }
}

function chargeColour(charge: number): string {
  const pale = Math.round(235 * (1 - Math.min(Math.abs(charge) / 0.5, 1)));
  return charge < 0 ? `rgb(235,${pale},${pale})` : `rgb(${pale},${pale},235)`;
}

function xyz(name: string, atoms: Atom[]): string {
  const lines = atoms.map(
    ({ elem, x, y, z }) => elem.padEnd(2) + [x, y, z].map((v) => v.toFixed(3).padStart(10)).join(''),
  );
  return [atoms.length, name.replace(/\s+/g, ' '), ...lines, ''].join('\n');
}
