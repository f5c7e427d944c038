import * as Plot from '@observablehq/plot';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { download } from '../download.ts';

interface Props<Item> {
  /** Also the name of the saved file. */
  title: string;
  /** The plot is drawn again when this changes, or its width does. */
  items: Item[];
  options(width: number): Plot.PlotOptions;
  /** Labels and their colours, drawn inside the plot so that a saved figure has them. */
  legend: [string, string][];
  pick(item: Item): void;
}

const marginLeft = 56;

/** A plot as wide as its place, whose points can be clicked. */
export function Figure<Item>({ title, items, options, legend, pick }: Props<Item>): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    const measure = (): void => setWidth(holder.current?.clientWidth ?? 0);
    measure();
    observer.observe(holder.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const { marks = [], ...rest } = options(width);
    const key = arrangeLegend(legend, width - marginLeft);
    const plot = Plot.plot({
      width,
      height: Math.min(Math.max(width * 0.82, 280), 480),
      marginLeft,
      marginBottom: 44,
      marginTop: key.height + 6,
      marginRight: 16,
      inset: 14,
      style: { fontSize: '12px', fontFamily: 'Arial, Helvetica, sans-serif' },
      ariaLabel: title,
      ...rest,
      x: { labelAnchor: 'center', labelArrow: false, grid: true, tickFormat: '~f', ...rest.x },
      y: { labelAnchor: 'center', labelArrow: false, grid: true, tickFormat: '~f', ...rest.y },
      marks: [Plot.frame({ stroke: '#aab2bd' }), ...key.marks, ...marks],
    });
    // Plot would pin its tip on a press, and a click should open the point instead.
    plot.addEventListener('pointerdown', (event) => event.stopImmediatePropagation(), { capture: true });
    plot.addEventListener('click', () => plot.value && pick(plot.value as Item));
    holder.current!.replaceChildren(plot);
  }, [width, items]);
  const save = (): void =>
    download(`${title}.svg`, new XMLSerializer().serializeToString(holder.current!.firstChild!), 'image/svg+xml');
  return (
    <figure>
      <figcaption>
        <h3>{title}</h3>
        <button onClick={save}>Save SVG</button>
      </figcaption>
      <div class="plot" ref={holder} />
    </figure>
  );
}

/** Labels in lines above the frame. */
function arrangeLegend(legend: [string, string][], width: number): { marks: Plot.Markish[]; height: number } {
  const lineHeight = 17;
  let [x, line] = [0, 0];
  const places = legend.slice(0, 16).map(([label, fill]) => {
    const length = 26 + 8 * label.length;
    if (x > 0 && x + length > width) [x, line] = [0, line + 1];
    x += length;
    return { label, fill, dx: x - length, line };
  });
  const height = (line + 1) * lineHeight;
  const marks = places.map(({ label, line, ...rest }) =>
    Plot.text([`● ${label}`], { frameAnchor: 'top-left', dy: line * lineHeight - height, fontWeight: 600, ...rest }),
  );
  return { marks, height };
}
