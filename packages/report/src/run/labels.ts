import type { Index, RecordedRun } from '@ccsflow/core';
import type { AxisLabels } from '@ccsflow/host/outputs/axis-values';

/** Names a place along a run's axes, as in "ethanol, He, temperature 300". */
export type Labeller = (index: Index) => string;

/** An item whose value the run did not record is known by its position: "site[2]". */
export function labellerOf(run: RecordedRun): Labeller {
  const { items = [] } = (run.readDocument('axes') ?? {}) as Partial<AxisLabels>;
  // An inner axis has other items under each item of those around it.
  const paths = new Map(items.map(({ axis, index }) => [axis, Object.keys(index)]));
  const keyOf = (axis: string, index: Index): string => [axis, paths.get(axis)?.map((name) => index[name])].join();
  const labels = new Map(items.map(({ axis, index, label }) => [keyOf(axis, index), label]));

  const nameAlong = (axis: string, index: Index): string => {
    const label = labels.get(keyOf(axis, index));
    if (!label) return `${axis}[${index[axis]}]`;
    const speaksForItself = Number.isNaN(Number(label)) && label !== 'true' && label !== 'false';
    return speaksForItself ? label : `${axis} ${label}`;
  };
  return (index) =>
    Object.keys(index)
      .map((axis) => nameAlong(axis, index))
      .join(', ');
}
