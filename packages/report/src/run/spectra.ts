// Outputs that are NMR shifts, infrared spectra or mobilities by field. Their shape tells them, so any workflow's are plotted.
import { neighbours, type Molecule } from '@ccsflow/chem';
import type { OutputItem } from '@ccsflow/core';
import { isMolecule } from '@ccsflow/host/outputs/value-cells';
import type { FieldCurve, ShiftMap, Spectrum } from '../model.ts';
import type { Labeller } from './labels.ts';
import { isItemList } from './outputs.ts';

/** More would be no picture. The outputs still list them all. */
const mostDrawings = 50;
const mostCurves = 9;

interface Item<Value> {
  index: OutputItem['index'];
  value: Value;
}

/** The items of the first output that has some of this kind. */
function itemsOf<Value>(outputs: Record<string, unknown>, isKind: (value: unknown) => value is Value): Item<Value>[] {
  const lists = Object.values(outputs).map((output) =>
    (isItemList(output) ? output : [{ index: {}, value: output }]).flatMap((item) =>
      'value' in item && isKind(item.value) ? [{ index: item.index, value: item.value }] : [],
    ),
  );
  return lists.find((items) => items.length > 0) ?? [];
}

const isListOf =
  <Entry>(...fields: (keyof Entry & string)[]) =>
  (value: unknown): value is Entry[] =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((entry) => fields.every((field) => entry?.[field] !== undefined));

const isBands = isListOf<Spectrum['bands'][number]>('wavenumber', 'intensity');

export function describeSpectra(outputs: Record<string, unknown>, labelOf: Labeller): Spectrum[] {
  const ofSites = itemsOf(outputs, isListOf<{ site: string; spectrum: unknown }>('site', 'spectrum')).flatMap(
    ({ index, value }) =>
      value.flatMap(({ site, spectrum }) =>
        isBands(spectrum) ? [{ label: [labelOf(index), site].filter(Boolean).join(', '), bands: spectrum }] : [],
      ),
  );
  const plain = itemsOf(outputs, isBands).map(({ index, value }) => ({ label: labelOf(index), bands: value }));
  return (ofSites.length > 0 ? ofSites : plain).slice(0, mostCurves);
}

export function describeFields(outputs: Record<string, unknown>, labelOf: Labeller): FieldCurve[] {
  return itemsOf(outputs, isListOf<FieldCurve['points'][number]>('field', 'mobility'))
    .slice(0, mostCurves)
    .map(({ index, value }) => ({ label: labelOf(index), points: value }));
}

export async function describeShifts(outputs: Record<string, unknown>, labelOf: Labeller): Promise<ShiftMap[]> {
  const lists = itemsOf(outputs, isListOf<{ atom: number; ppm: number }>('atom', 'ppm')).slice(0, mostDrawings);
  if (lists.length === 0) return [];
  const { drawnPositions } = await import('@ccsflow/chem/formats');
  const structures = itemsOf(outputs, (value): value is Molecule => isMolecule(value));
  return lists.flatMap(({ index, value }) => {
    const molecule = structures.find((item) => JSON.stringify(item.index) === JSON.stringify(index))?.value;
    if (!molecule) return [];
    const ppm = new Map(value.map((shift) => [shift.atom, shift.ppm]));
    const [positions, adjacent] = [drawnPositions(molecule), neighbours(molecule)];
    const drawn = [...positions.keys()];
    const atoms = [...positions].map(([atom, [x, y]]) => {
      const hydrogens = adjacent[atom]!.flatMap((next) => (positions.has(next) ? [] : (ppm.get(next) ?? [])));
      const [element, charge] = [molecule.elements[atom]!, molecule.formalCharges[atom]!];
      return { element, x, y, charge, own: ppm.get(atom), hydrogens };
    });
    const bonds = molecule.bonds
      .filter(([a, b]) => positions.has(a) && positions.has(b))
      .map(([a, b, order]): ShiftMap['bonds'][number] => [drawn.indexOf(a), drawn.indexOf(b), order]);
    return [{ label: labelOf(index), atoms, bonds }];
  });
}
