import { grouped } from '@ccsflow/base';
import { Graph as Digraph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Step } from '../../model.ts';
import { timeTaken } from '../format.ts';

const height = 42;

/** The steps from top to bottom. The stronger a box's colour, the greater its share of the time. */
export function Graph({ steps }: { steps: Step[] }): JSX.Element {
  const graph = useMemo(() => arrange(steps), [steps]);
  const longest = Math.max(1e-9, ...steps.map((step) => step.seconds));
  const { width: ofBoxes = 0, height: depth = 0 } = graph.graph();
  // The layout's own size leaves out the edges that pass outside all boxes.
  const bends = graph.edges().flatMap((edge) => graph.edge(edge).points!.map(({ x }) => x));
  const left = Math.min(2, ...bends) - 2;
  const width = Math.max(ofBoxes, ...bends) + 2 - left;
  const box = (step: Step): JSX.Element => {
    const { x = 0, y = 0, width } = graph.node(step.id);
    const state = step.failed > 0 ? 'failed' : step.running ? 'running' : step.ran + step.cached === 0 ? 'idle' : '';
    return (
      <g class={`step ${state}`} transform={`translate(${x - width / 2} ${y - height / 2})`}>
        <title>{step.uses}</title>
        <rect width={width} height={height} rx={7} fill-opacity={0.05 + (0.35 * step.seconds) / longest} />
        <text x={width / 2} y={17} class="id">
          {step.id}
        </text>
        <text x={width / 2} y={33}>
          {summary(step)}
        </text>
      </g>
    );
  };
  return (
    <svg class="graph" role="img" aria-label="Workflow graph" viewBox={`${left} 0 ${width} ${depth}`} width={width}>
      <marker id="arrow" viewBox="0 0 8 8" refX={8} refY={4} markerWidth={6} markerHeight={6} orient="auto">
        <path d="M0 0L8 4L0 8z" />
      </marker>
      {graph.edges().map((edge) => (
        <path class="edge" d={curve(graph.edge(edge).points!)} marker-end="url(#arrow)" />
      ))}
      {steps.map(box)}
    </svg>
  );
}

function summary({ running = 0, ran, cached, failed, seconds }: Step): string {
  const counts = Object.entries({ running, ran, cached, failed }).filter(([, count]) => count > 0);
  if (counts.length === 0) return 'has not run';
  const time = ran + failed > 0 ? [timeTaken(seconds)] : [];
  return [...counts.map(([name, count]) => `${grouped(count)} ${name}`), ...time].join(' · ');
}

function arrange(steps: Step[]): Digraph<GraphLabel, NodeLabel, EdgeLabel> {
  const graph = new Digraph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ ranksep: 22, nodesep: 18, edgesep: 12, marginx: 4, marginy: 4 });
  for (const step of steps) {
    graph.setNode(step.id, { height, width: 24 + Math.max(110, 7.8 * step.id.length, 6 * summary(step).length) });
  }
  for (const { id, needs } of steps) for (const need of needs) graph.setEdge(need, id, {});
  layout(graph);
  return graph;
}

/** Rounds the corners of a line through these points. */
function curve(points: Point[]): string {
  const bends = points.slice(1, -1).map(({ x, y }, n) => {
    const next = points[n + 2]!;
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return `M${points[0]!.x} ${points[0]!.y}${bends.join('')}L${points.at(-1)!.x} ${points.at(-1)!.y}`;
}
