import type { Descriptors } from '../descriptors/profile.ts';
import kernelBytes from '../../data/likeness.json' with { type: 'json' };

/** The change in each descriptor that makes two ions about half as alike. One that is not listed does not count. */
export type LengthScales = Partial<Record<keyof Descriptors, number>>;

/** What zig/likeness.zig exports. A list is passed as its address in the memory. */
interface Kernel {
  memory: { buffer: ArrayBuffer; grow(pages: number): void };
  squaredDistances(position: number, axes: number, centres: number, into: number, blocks: number): void;
  matern(values: number, blocks: number): void;
}

/** Node's types lack it, and the browser's would bring the whole document along. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** The kernel takes so many centres at once. */
const BLOCK = 16;
const PAGE_BYTES = 65_536;

let kernelModule: object | undefined;

/** Where ions lie among each other. Those of one chemical class, size and adduct lie close together. */
export class Space {
  readonly lengths: LengthScales;
  readonly centres: readonly (readonly number[])[];
  readonly #axes: [keyof Descriptors, number][];
  readonly #kernel: Kernel;
  readonly #blocks: number;
  /** These three lie in the kernel's memory. */
  readonly #coordinates: Float32Array;
  readonly #results: Float32Array;
  readonly #position: Float32Array;

  constructor(lengths: LengthScales, centres: readonly (readonly number[])[] = []) {
    this.lengths = lengths;
    this.centres = centres;
    this.#axes = Object.entries(lengths) as [keyof Descriptors, number][];
    this.#blocks = Math.ceil(centres.length / BLOCK);
    kernelModule ??= new WebAssembly.Module(Uint8Array.from(kernelBytes));
    this.#kernel = new WebAssembly.Instance(kernelModule).exports;

    const [axes, places] = [this.#axes.length, this.#blocks * BLOCK];
    const floats = this.#allocate(places * axes + places + axes);
    this.#coordinates = floats.subarray(0, places * axes);
    this.#results = floats.subarray(places * axes).subarray(0, centres.length);
    this.#position = floats.subarray(places * axes + places);
    centres.forEach((centre, index) => {
      const first = Math.floor(index / BLOCK) * BLOCK * axes + (index % BLOCK);
      for (let axis = 0; axis < axes; axis++) this.#coordinates[first + axis * BLOCK] = centre[axis]!;
    });
  }

  #allocate(floats: number): Float32Array {
    const { memory } = this.#kernel;
    const start = memory.buffer.byteLength;
    memory.grow(Math.ceil((floats * Float32Array.BYTES_PER_ELEMENT) / PAGE_BYTES));
    return new Float32Array(memory.buffer, start, floats);
  }

  positionOf(descriptors: Descriptors): number[] {
    return this.#axes.map(([name, length]) => descriptors[name] / length);
  }

  /** To each centre. The next call of this or of `likenesses` overwrites them, so copy what is to be kept. */
  squaredDistances(position: readonly number[]): Float32Array {
    this.#position.set(position);
    const [from, centres, into] = [this.#position.byteOffset, this.#coordinates.byteOffset, this.#results.byteOffset];
    this.#kernel.squaredDistances(from, this.#axes.length, centres, into, this.#blocks);
    return this.#results;
  }

  /** How alike the position and each centre are, from 1 down to 0. They are overwritten likewise. */
  likenesses(position: readonly number[]): Float32Array {
    const values = this.squaredDistances(position);
    this.#kernel.matern(values.byteOffset, this.#blocks);
    return values;
  }

  toJSON(): object {
    return { lengths: this.lengths, centres: this.centres };
  }
}
