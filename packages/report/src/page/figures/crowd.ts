import type { RenderFunction } from '@observablehq/plot';

const svgNamespace = 'http://www.w3.org/2000/svg';

/** Draws a dot mark of thousands of points, for which an element each would take seconds. */
export const asOnePathPerColour: RenderFunction = (index, _scales, { x, y, fill }, _dimensions, { document }) => {
  const pointsByColour = new Map<string, Set<string>>();
  for (const point of index) {
    const colour = fill![point] as string;
    if (!pointsByColour.has(colour)) pointsByColour.set(colour, new Set());
    // A line of no length with round ends is a dot.
    pointsByColour.get(colour)!.add(`M${Math.round(x![point] as number)} ${Math.round(y![point] as number)}h0`);
  }
  const group = document.createElementNS(svgNamespace, 'g');
  group.setAttribute('aria-label', 'dot');
  for (const [stroke, points] of pointsByColour) {
    const path = group.appendChild(document.createElementNS(svgNamespace, 'path'));
    const attributes = {
      d: [...points].join(''),
      stroke,
      'stroke-width': '2.5',
      'stroke-linecap': 'round',
      opacity: '0.6',
    };
    for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
  }
  return group;
};
