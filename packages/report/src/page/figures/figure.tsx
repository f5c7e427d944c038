import * as Plot from '@observablehq/plot';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { download } from '../download.ts';
import { withPlainColours } from './colours.ts';
import { arrangeLegend, plotFont, type Legend } from './legend.ts';

interface Props<Item> {
  /** Also the name of the saved file. */
  title: string;
  /** The plot is drawn again when this changes, or its width does. */
  content: unknown;
  options(width: number): Plot.PlotOptions;
  legend: Legend;
  pick?(item: Item): void;
  /** Controls to go beside the title. */
  children?: ComponentChildren;
}

const marginLeft = 56;

/** A plot as wide as its place, whose points can be clicked. */
export function Figure<Item>({ title, content, options, legend, pick, children }: Props<Item>): JSX.Element {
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
      style: plotFont,
      ariaLabel: title,
      ...rest,
      x: { labelAnchor: 'center', labelOffset: 38, labelArrow: false, grid: true, tickFormat: '~f', ...rest.x },
      y: { labelAnchor: 'center', labelArrow: false, grid: true, tickFormat: '~f', ...rest.y },
      marks: [Plot.frame({ stroke: '#aab2bd' }), ...key.marks, ...marks],
    });
    // Plot would pin its tip on a press, and a click should open the point instead.
    plot.addEventListener('pointerdown', (event) => event.stopImmediatePropagation(), { capture: true });
    plot.addEventListener('click', () => plot.value && pick?.(plot.value as Item));
    holder.current!.replaceChildren(plot);
  }, [width, content]);
  const save = (): void => {
    const svg = new XMLSerializer().serializeToString(holder.current!.firstChild!);
    download(`${title}.svg`, withPlainColours(svg), 'image/svg+xml');
  };
  return (
    <figure>
      <figcaption>
        <h3>{title}</h3>
        {children}
        <button onClick={save}>Save SVG</button>
      </figcaption>
      <div class="plot" ref={holder} />
    </figure>
  );
}
