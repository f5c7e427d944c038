import * as Plot from '@observablehq/plot';

/** Labels and their colours. */
export type Legend = [string, string][];

const mostEntries = 16;
const longestLabel = 40;
const pixels = { line: 17, bulletAndGap: 30 };

export const plotFont = { fontSize: '12px', fontFamily: 'Arial, Helvetica, sans-serif' };

const ruler = document.createElement('canvas').getContext('2d')!;
ruler.font = `600 ${plotFont.fontSize} ${plotFont.fontFamily}`;

/** Labels in lines above a plot's frame. They are marks of the plot, so that a saved figure has them. */
export function arrangeLegend(legend: Legend, width: number): { marks: Plot.Markish[]; height: number } {
  let [x, line] = [0, 0];
  const places = legend.slice(0, mostEntries).map(([text, fill]) => {
    const label = text.length > longestLabel ? `${text.slice(0, longestLabel - 1)}…` : text;
    const length = pixels.bulletAndGap + ruler.measureText(label).width;
    if (x > 0 && x + length > width) [x, line] = [0, line + 1];
    x += length;
    return { label, fill, dx: x - length, line };
  });
  const height = (line + 1) * pixels.line;
  const marks = places.map(({ label, line, ...rest }) =>
    Plot.text([`● ${label}`], { frameAnchor: 'top-left', dy: line * pixels.line - height, fontWeight: 600, ...rest }),
  );
  return { marks, height };
}
