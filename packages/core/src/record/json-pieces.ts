import { inPortions } from '@ccsflow/base';

const itemsPerPiece = 500;

/** As JSON, with no long list in memory as one string. Anything that can be gone through counts as a list. */
export function* inPieces(document: object): Generator<string> {
  const entries = Object.entries(document).filter(([, value]) => value !== undefined);
  yield '{';
  for (const [at, [name, value]] of entries.entries()) {
    yield `${at > 0 ? ',' : ''}${JSON.stringify(name)}:`;
    if (typeof value === 'object' && value?.[Symbol.iterator]) yield* listInPieces(value as Iterable<unknown>);
    else yield JSON.stringify(value);
  }
  yield '}\n';
}

function* listInPieces(list: Iterable<unknown>): Generator<string> {
  let before = '';
  yield '[';
  for (const items of inPortions(list, itemsPerPiece)) {
    yield before + items.map((item) => JSON.stringify(item ?? null)).join();
    before = ',';
  }
  yield ']';
}
