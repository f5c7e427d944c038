import { promisify } from 'node:util';
import { brotliCompress, brotliDecompress, constants } from 'node:zlib';
import {
  findProblems,
  InputError,
  Molecule,
  samplingOf,
  Type,
  type Member,
  type Static,
  type Vector,
} from '@ccsflow/backend-kit';
import { sum } from 'd3-array';

/** Coordinates are kept in hundredths of an ångström, which moves a cross section by far less than its error. */
const PER_ANGSTROM = 100;

/** An ion's ensemble in little space: each site once, then its geometries. It holds no cross section. */
export const PackedEnsemble = Type.Array(
  Type.Object({
    site: Molecule,
    members: Type.Array(Type.Object({ weight: Type.Number(), xyz: Type.Array(Type.Integer()) }), { minItems: 1 }),
  }),
  { minItems: 1 },
);
export type PackedEnsemble = Static<typeof PackedEnsemble>;

const Geometries = Type.Object({
  format: Type.Literal('ccsflow-geometries'),
  version: Type.Literal(1),
  method: Type.String({ description: 'The workflow that made them.' }),
  ensembles: Type.Record(Type.String(), PackedEnsemble, { description: 'By SMILES, a space and the adduct.' }),
});
export type Geometries = Omit<Static<typeof Geometries>, 'format' | 'version'>;

export function packEnsemble(members: readonly Pick<Member, 'molecule' | 'weight'>[]): PackedEnsemble {
  const sites = new Map<string, PackedEnsemble[number]>();
  for (const { molecule, weight } of members) {
    const { coordinates, energy, partialCharges, sampling, ...graph } = molecule;
    if (!coordinates || !partialCharges) throw new InputError('An ensemble lacks its coordinates or partial charges.');
    const values = partialCharges.values.map((value) => Math.round(value * 1e4) / 1e4 + 0);
    const drawn = samplingOf(molecule);
    const stamp = drawn && { sampling: { method: drawn.method, settings: drawn.settings } };
    const site = { ...graph, ...stamp, partialCharges: { ...partialCharges, values } };
    const key = JSON.stringify(site);
    if (!sites.has(key)) sites.set(key, { site, members: [] });
    // Each atom is kept as a step from the one before, since small numbers compress better.
    const whole = coordinates.flat().map((value) => Math.round(value * PER_ANGSTROM));
    const xyz = whole.map((value, index) => value - (whole[index - 3] ?? 0) + 0);
    sites.get(key)!.members.push({ weight: Number(weight.toPrecision(4)), xyz });
  }
  return [...sites.values()];
}

export function unpackEnsemble(packed: PackedEnsemble): { molecules: Molecule[]; weights: number[] } {
  const molecules = packed.flatMap(({ site, members }) =>
    members.map(({ xyz }) => {
      const position = [0, 0, 0];
      const coordinates = site.elements.map(
        (_, atom) => [0, 1, 2].map((axis) => (position[axis]! += xyz[3 * atom + axis]!) / PER_ANGSTROM) as Vector,
      );
      return { ...site, coordinates };
    }),
  );
  const weights = packed.flatMap(({ members }) => members.map(({ weight }) => weight));
  const total = sum(weights);
  return { molecules, weights: weights.map((weight) => weight / total) };
}

export function encodeGeometries(geometries: Geometries): Promise<Uint8Array> {
  const text = JSON.stringify({ format: 'ccsflow-geometries', version: 1, ...geometries });
  return promisify(brotliCompress)(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } });
}

/** `name` is the file's, for messages. */
export async function decodeGeometries(bytes: Uint8Array, name: string): Promise<Geometries> {
  let content: unknown;
  try {
    content = JSON.parse((await promisify(brotliDecompress)(bytes)).toString());
  } catch {
    throw new InputError(`${name}: not a file of geometries that "ccsflow fit" wrote, or a damaged one`);
  }
  const [problem] = findProblems(Geometries, content);
  if (problem)
    throw new InputError(`${name}: not geometries of this version: ${problem.path.join('.')} ${problem.message}`);
  const { method, ensembles } = content as Geometries;
  return { method, ensembles };
}
