import { SourceMap, type SourceMapPayload } from 'node:module';
import { resolve } from 'node:path';

/** A tool that formats stack traces itself, such as a test runner, shows a module's URL and not its name. */
const placeInBundle = /(ccsflow-plugin-\d+|data:text\/javascript;base64,[\w+/=]+):(\d+):(\d+)/g;
const bundles = new Map<string, { map: string; folder: string }>();

/** The URL from which to import a plugin's bundle, so that `inOriginalLines` knows its places. */
export function bundleUrl(code: string, map: string, folder: string): string {
  const name = `ccsflow-plugin-${bundles.size}`;
  const url = `data:text/javascript;base64,${Buffer.from(`${code}\n//# sourceURL=${name}`).toString('base64')}`;
  for (const each of [name, url]) bundles.set(each, { map, folder });
  return url;
}

/** A stack trace with the files and lines that a plugin's author wrote, in place of the bundle's. */
export function inOriginalLines(stack: string): string {
  return stack.replace(placeInBundle, (place, name: string, line: string, column: string) => {
    const bundle = bundles.get(name);
    if (!bundle) return place;
    const map = new SourceMap(JSON.parse(bundle.map) as SourceMapPayload);
    const found = map.findEntry(Number(line) - 1, Number(column) - 1);
    if (!('originalSource' in found)) return place;
    return `${resolve(bundle.folder, found.originalSource)}:${found.originalLine + 1}:${found.originalColumn + 1}`;
  });
}

/** The innermost place of a stack trace that lies in a plugin, as `FILE:LINE:COLUMN`. */
export function originalPlace(stack: string): string | undefined {
  const [place] = stack.match(placeInBundle) ?? [];
  return place && inOriginalLines(place);
}
