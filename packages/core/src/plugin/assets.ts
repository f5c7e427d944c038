const folder = String.raw`(?:import\.meta\.dirname|__dirname)`;
const quoted = String.raw`['"\x60][^'"\x60$]+['"\x60]`;

const references = [
  // new URL('./driver.py', import.meta.url)
  String.raw`new URL\(\s*(${quoted})\s*,\s*import\.meta\.url\s*\)`,
  // join(__dirname, 'python', 'driver.py')
  String.raw`${folder}((?:\s*,\s*${quoted})+)`,
  // __dirname + '/driver.py'
  String.raw`${folder}\s*\+\s*(${quoted})`,
  // `${__dirname}/driver.py`
  String.raw`\$\{${folder}\}([^\x60$]+)\x60`,
].map((pattern) => RegExp(pattern, 'g'));

/** The paths, from a module's own folder, that its source names in one of the usual ways. */
export function assetsNamedIn(source: string): string[] {
  return references.flatMap((reference) =>
    [...source.matchAll(reference)].map(([, path]) => {
      const parts = path!.match(RegExp(quoted, 'g'))?.map((part) => part.slice(1, -1));
      return parts?.join('/') ?? path!;
    }),
  );
}
