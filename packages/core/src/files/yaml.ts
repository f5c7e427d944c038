import { isMap, isNode, parseDocument, type Document } from 'yaml';
import { InputError } from '@ccsflow/base';
import { failureAt } from '../errors/place.ts';

/** A mistake at a path of keys, or at an offset in the text. */
export type YamlMistake = { message: string } & ({ path: string[] } | { offset: number });

/** The one call of the YAML library. Its errors come with offsets, for the caller to show in their lines. */
export function parseYaml(text: string, { uniqueKeys = true } = {}): Document {
  return parseDocument(text, { uniqueKeys, prettyErrors: false });
}

/** A YAML or JSON file that can say where each of its values was written. */
export class YamlFile {
  readonly document: Document;
  readonly #file: string;
  readonly #text: string;

  /** Throws an InputError if the text is not YAML. */
  constructor(text: string, file: string) {
    this.#file = file;
    this.#text = text.replace(/\r\n?/g, '\n');
    this.document = parseYaml(this.#text);
    this.refuse(this.document.errors.map(({ pos, message }) => ({ offset: pos[0], message })));
  }

  get value(): unknown {
    try {
      return this.document.toJS();
    } catch (error) {
      throw new InputError(`${this.#file}: ${(error as Error).message}`);
    }
  }

  /** If there are any, throws one InputError that shows each mistake with its line. */
  refuse(mistakes: YamlMistake[]): void {
    const source = { file: this.#file, text: this.#text };
    const lines = mistakes
      .map((mistake) => ({ ...mistake, offset: 'offset' in mistake ? mistake.offset : this.#offsetOf(mistake.path) }))
      .sort((a, b) => a.offset - b.offset)
      .map(({ offset, message }) => failureAt({ source, start: offset, end: offset + 1 }, message));
    if (lines.length > 0) throw new InputError(lines.join('\n'));
  }

  /** Of the path's last key, or where that is missing, of the nearest that is there. */
  #offsetOf(path: string[]): number {
    if (path.length === 0) return 0;
    const parent = this.document.getIn(path.slice(0, -1), true);
    const place = isMap(parent)
      ? parent.items.find(({ key }) => String(key) === path.at(-1))?.key
      : this.document.getIn(path, true);
    return (isNode(place) ? place.range?.[0] : undefined) ?? this.#offsetOf(path.slice(0, -1));
  }
}
