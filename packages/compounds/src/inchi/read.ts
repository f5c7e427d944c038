import { orError } from '@ccsflow/base';
import { fromSmiles, standardTautomer, type Molecule } from '@ccsflow/chem';

/** The part of Indigo's WebAssembly build that is used. It has InChI's own library, which RDKit's does not expose. */
interface Indigo {
  MapStringString: new () => object;
  convert(text: string, format: 'smiles', options: object): string;
}

type InchiReader = (inchi: string) => { molecule: Molecule } | { error: string };

let loading: Promise<InchiReader> | undefined;

export function loadInchiReader(): Promise<InchiReader> {
  return (loading ??= startIndigo().then((indigo) => {
    const options = new indigo.MapStringString();
    return (inchi) => {
      let smiles: string;
      try {
        smiles = indigo.convert(inchi, 'smiles', options).split(' ')[0]!;
      } catch {
        return { error: 'Not a valid InChI' };
      }
      // An InChI does not say where a mobile hydrogen is, and the library's guess makes every amide an imidic acid.
      return orError(() => ({ molecule: standardTautomer(fromSmiles(smiles)) }));
    };
  }));
}

async function startIndigo(): Promise<Indigo> {
  // @ts-expect-error The package has no types.
  const library = (await import('indigo-ketcher/jsNoRender')) as { default(options: object): Promise<Indigo> };
  return library.default({ print() {}, printErr() {} });
}
