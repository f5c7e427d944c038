/** A read-only array whose items are made when they are read, for an input that is too large to hold as objects. */
export function lazyList<Item>(length: number, itemAt: (position: number) => Item): Item[] {
  return new Proxy(new Array<Item | undefined>(length).fill(undefined), {
    get(list, name, receiver): unknown {
      const position = typeof name === 'string' ? Number(name) : NaN;
      return position in list ? itemAt(position) : Reflect.get(list, name, receiver);
    },
  }) as Item[];
}
