import type { Index, OutputItem } from '../record/results.ts';

const longestUnpacked = 2000;

class Packed {
  readonly json: Buffer;

  constructor(json: string) {
    this.json = Buffer.from(json);
  }
}

/** Outputs are held until the run ends. A large one takes far less memory as JSON, and none of it on the heap. */
export function pack(value: unknown): unknown {
  const json = typeof value === 'object' ? JSON.stringify(value) : '';
  return json.length > longestUnpacked ? new Packed(json) : value;
}

export function outputItem(index: Index, value: unknown): OutputItem {
  if (!(value instanceof Packed)) return { index, value: value ?? null };
  return {
    index,
    get value(): unknown {
      return JSON.parse(value.json.toString());
    },
  };
}
