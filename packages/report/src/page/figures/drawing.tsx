import { Molecule, type DepictorOptions } from 'openchemlib';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';

/** A 2D structure, drawn only when it is shown: thousands of drawings would make the file large and slow to write. */
export function Drawing({ smiles, width, height }: { smiles: string; width: number; height: number }): JSX.Element {
  const source = useMemo(() => draw(smiles, width, height), [smiles, width, height]);
  if (!source) return <span class="drawing" style={{ width: `${width}px` }} />;
  return <img class="drawing" src={source} width={width} height={height} alt={smiles} title={smiles} />;
}

function draw(smiles: string, width: number, height: number): string | undefined {
  if (!smiles) return undefined;
  try {
    // Drawn large and scaled down, which keeps labels in proportion in a small picture.
    const scale = Math.max(1, 200 / width);
    return sourceOf(drawingOf(Molecule.fromSmiles(smiles), scale * width, scale * height));
  } catch {
    // A row that failed may hold text that is no SMILES.
    return undefined;
  }
}

/** As the text of an SVG. */
export function drawingOf(molecule: Molecule, width: number, height: number, more: DepictorOptions = {}): string {
  const plain = { suppressChiralText: true, suppressCIPParity: true, suppressESR: true, noStereoProblem: true };
  return darkenPaleColours(
    boldenMinus(molecule.toSVG(width, height, 'structure', { ...plain, strokeWidth: 1.3, ...more })),
  );
}

export function sourceOf(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** The usual yellow of sulfur and green of chlorine can hardly be read on white. */
function darkenPaleColours(svg: string): string {
  return svg.replace(/rgb\((\d+),(\d+),(\d+)\)/g, (colour, ...channels: string[]) => {
    const rgb = channels.slice(0, 3).map(Number);
    return rgb[1]! > 170 ? `rgb(${rgb.map((value) => Math.round(0.65 * value)).join()})` : colour;
  });
}

/** A negative charge is drawn as a small hyphen, which is lost beside a bond. */
function boldenMinus(svg: string): string {
  return svg.replace(/>(\d*)-<\/text>/g, '><tspan font-weight="bold">$1−</tspan></text>');
}
