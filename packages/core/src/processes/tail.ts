/** The end of a stream, in bounded memory. */
export class Tail {
  readonly #limitBytes: number;
  readonly #chunks: Buffer[] = [];
  #heldBytes = 0;
  #seenBytes = 0;

  constructor(limitBytes: number) {
    this.#limitBytes = limitBytes;
  }

  add(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#heldBytes += chunk.length;
    this.#seenBytes += chunk.length;
    while (this.#heldBytes - this.#chunks[0]!.length >= this.#limitBytes) {
      this.#heldBytes -= this.#chunks.shift()!.length;
    }
  }

  get truncated(): boolean {
    return this.#seenBytes > this.#limitBytes;
  }

  text(): string {
    return Buffer.concat(this.#chunks).subarray(-this.#limitBytes).toString();
  }
}
