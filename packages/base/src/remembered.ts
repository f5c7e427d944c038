/** Works out once what depends only on `key`. Past `most` keys it starts afresh, which bounds its memory. */
export function remembered<Key, Result>(work: (key: Key) => Result, most = Infinity): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= most) known.clear();
      known.set(key, work(key));
    }
    return known.get(key)!;
  };
}
