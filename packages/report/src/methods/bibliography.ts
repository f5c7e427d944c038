import type { Citation } from '@ccsflow/core';
import type { Reference } from '../model.ts';

/** Numbers works in the order in which they are first cited. */
export class Bibliography {
  readonly #works = new Map<string, Reference>();

  /** Such as " [1,2]", or nothing if there are none. */
  cite(citations: Citation[]): string {
    const numbers = new Set(citations.map((citation) => this.#numberOf(citation)));
    return numbers.size > 0 ? ` [${[...numbers].sort((a, b) => a - b).join()}]` : '';
  }

  get references(): Reference[] {
    return [...this.#works.values()];
  }

  #numberOf({ text, doi, url }: Citation): number {
    // Two plugins may word one paper differently.
    const key = doi?.toLowerCase() ?? url ?? text;
    const address = doi ? `https://doi.org/${doi}` : url;
    if (!this.#works.has(key)) this.#works.set(key, { text, url: address?.match(/^https?:.*/)?.[0] });
    return [...this.#works.keys()].indexOf(key) + 1;
  }
}
