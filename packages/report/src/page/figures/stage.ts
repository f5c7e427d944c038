import type { AtomSpec, GLViewer } from '3dmol';
import type { Geometry, Topology } from '../../model.ts';

// Browsers allow few WebGL contexts, and 3Dmol never frees one: so one viewer moves to wherever it is needed.
export const stage = Object.assign(document.createElement('div'), { className: 'stage' });
let sharedViewer: Promise<GLViewer | undefined> | undefined;
let viewer: GLViewer | undefined;
let framed: Geometry | undefined;

export interface Appearance {
  byCharge: boolean;
  numbered: boolean;
}

type Atom = AtomSpec & { elem: string; x: number; y: number; z: number; serial: number };

/** Puts a ball-and-stick model on the stage. False if the browser has no WebGL. */
export async function showModel(topology: Topology, geometry: Geometry, appearance: Appearance): Promise<boolean> {
  viewer = await (sharedViewer ??= createViewer());
  if (!viewer) return false;
  const atoms = atomsOf(topology, geometry);
  viewer.removeAllModels().removeAllLabels();
  viewer.addModel().addAtoms(atoms);
  const charges = appearance.byCharge && geometry.charges;
  const colour = charges
    ? { colorfunc: (atom: Atom) => chargeColour(charges[atom.serial] ?? 0) }
    : { colorscheme: 'Jmol' as const };
  viewer.setStyle({}, { stick: { radius: 0.13, ...colour }, sphere: { scale: 0.24, ...colour } });
  for (const { elem, serial, x, y, z } of appearance.numbered ? atoms.filter((atom) => atom.elem !== 'H') : []) {
    const style = { fontSize: 12, fontColor: 'black', backgroundColor: 'white', backgroundOpacity: 0.7 };
    viewer.addLabel(`${elem}${serial}`, { ...style, position: { x, y, z }, inFront: true }, undefined, true);
  }
  if (framed !== geometry) viewer.resize().zoomTo();
  framed = geometry;
  viewer.render();
  return true;
}

const degreesPerPress = 15;
const zoomPerPress = 1.2;

// The axes that begin with v are the screen's, not the model's.
const moves: Record<string, (viewer: GLViewer) => unknown> = {
  ArrowLeft: (viewer) => viewer.rotate(-degreesPerPress, 'vy'),
  ArrowRight: (viewer) => viewer.rotate(degreesPerPress, 'vy'),
  ArrowUp: (viewer) => viewer.rotate(-degreesPerPress, 'vx'),
  ArrowDown: (viewer) => viewer.rotate(degreesPerPress, 'vx'),
  '+': (viewer) => viewer.zoom(zoomPerPress),
  '=': (viewer) => viewer.zoom(zoomPerPress),
  '-': (viewer) => viewer.zoom(1 / zoomPerPress),
};

export function moveByKey(event: KeyboardEvent): void {
  const move = moves[event.key];
  // With a modifier, these keys are the browser's own Back and zoom.
  if (!move || !viewer || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  move(viewer);
}

async function createViewer(): Promise<GLViewer | undefined> {
  const probe = document.createElement('canvas');
  if (!(probe.getContext('webgl2') ?? probe.getContext('webgl'))) return undefined;
  const library = await import('3dmol/build/3Dmol-min.js');
  // Only a viewer in a grid draws straight on its canvas. Others copy a bitmap to it, which can fail in Firefox.
  const grid = { rows: 1, cols: 1, row: 0, col: 0 };
  // A clear background takes the colour of the page's theme.
  return library.createViewer(stage, { ...grid, backgroundAlpha: 0, antialias: true, minimumZoomToDistance: 3 });
}

function atomsOf({ elements, bonds }: Topology, { coordinates }: Geometry): Atom[] {
  return elements.map((elem, atom) => {
    const [x = 0, y = 0, z = 0] = coordinates.slice(3 * atom, 3 * atom + 3);
    const own = bonds.filter(([a, b]) => a === atom || b === atom);
    const neighbours = own.map(([a, b]) => (a === atom ? b : a));
    return { elem, x, y, z, index: atom, serial: atom, bonds: neighbours, bondOrder: own.map((bond) => bond[2]) };
  });
}

function chargeColour(charge: number): string {
  const pale = Math.round(235 * (1 - Math.min(Math.abs(charge) / 0.5, 1)));
  return charge < 0 ? `rgb(235,${pale},${pale})` : `rgb(${pale},${pale},235)`;
}
