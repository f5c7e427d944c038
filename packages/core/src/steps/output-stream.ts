import type { Index, OutputItem } from '../record/results.ts';
import type { Step, Workflow } from '../workflow/plan.ts';
import { describeCauses, type StepResult } from './step-result.ts';

/** Asks for the outputs along one axis item by item. The run's result then has empty lists for them. */
export interface OutputStream {
  /** An axis that opens at the top of the workflow. */
  axis: string;
  /** Called once for each item, as it is finished. An output that was skipped is left out. */
  onItem(position: number, outputs: Map<string, OutputItem>): void;
  /** Outputs that only the run's record needs. `onItem` is given them only where they have failed. */
  onlyRecorded?: string[];
  /** Says what a failed task was given, such as which site of an ion. It becomes the failure's `about`. */
  describeInputs?(inputs: Record<string, unknown>): string | undefined;
}

/** Holds an item's outputs only until the last of them is there. */
export class OutputStreamer {
  /** The steps that would gather the streamed outputs into lists, and so hold them all. */
  readonly gathers = new Set<Step>();
  readonly #stream: OutputStream;
  readonly #names = new Map<Step, string>();
  readonly #unfinished = new Map<number, { settled: number; outputs: Map<string, OutputItem> }>();

  constructor({ outputs }: Workflow, stream: OutputStream) {
    this.#stream = stream;
    for (const [name, { axes, item, whole }] of Object.entries(outputs)) {
      if (axes.join() !== stream.axis) continue;
      this.#names.set(item, name);
      this.gathers.add(whole);
    }
  }

  /** Says whether the step is one of its outputs. */
  take(step: Step, [position]: number[], result: StepResult): boolean {
    const name = this.#names.get(step);
    if (name === undefined || position === undefined) return false;
    const item = this.#unfinished.get(position) ?? { settled: 0, outputs: new Map<string, OutputItem>() };
    this.#unfinished.set(position, item);
    const output = outputItem({ [this.#stream.axis]: position }, result);
    if (output) item.outputs.set(name, output);
    if (++item.settled === this.#names.size) {
      this.#unfinished.delete(position);
      this.#stream.onItem(position, item.outputs);
    }
    return true;
  }
}

/** Undefined for one that was skipped. */
export function outputItem(index: Index, result: StepResult): OutputItem | undefined {
  const shared = { index, ...(result.dropped && { dropped: result.dropped }) };
  if (result.state === 'ok') return { ...shared, value: result.value ?? null };
  return result.state === 'failed' ? { ...shared, error: describeCauses(result.causes) } : undefined;
}
