import { orError, unlessThrown } from '@ccsflow/base';
import { fromInchiMolfile, standardTautomer, type Molecule } from '@ccsflow/chem';

/** The part of Indigo's WebAssembly build that is used. It has InChI's own reader, which RDKit's does not expose. */
interface Indigo {
  MapStringString: new () => object;
  convert(text: string, format: 'molfile', options: object): string;
}

type InchiReader = (inchi: string) => { molecule: Molecule } | { error: string };

let loading: Promise<InchiReader> | undefined;

export function loadInchiReader(): Promise<InchiReader> {
  return (loading ??= startIndigo().then((indigo) => {
    const options = new indigo.MapStringString();
    return (inchi) => {
      const molfile = unlessThrown(() => indigo.convert(inchi, 'molfile', options));
      if (molfile === undefined) return { error: 'Not a valid InChI' };
      // An InChI does not say where a mobile hydrogen is, and the library's guess makes every amide an imidic acid.
      return orError(() => ({ molecule: standardTautomer(fromInchiMolfile(inchi, molfile)) }));
    };
  }));
}

async function startIndigo(): Promise<Indigo> {
  // @ts-expect-error The package has no types.
  const library = (await import('indigo-ketcher/jsNoRender')) as { default(options: object): Promise<Indigo> };
  return library.default({ print() {}, printErr() {} });
}
