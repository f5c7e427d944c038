// `locate`, on the metabolites whose parent one laboratory measured too, as the same adduct.
import { remembered } from '@ccsflow/base';
import { formula, fromSmiles, metabolitesOf, readFormula, skeletonHash, standardForm, toSmiles } from '@ccsflow/chem';
import { chancesOfPositions, halfWidthOf, logPercent, studentDensity, type ErrorModel } from '@ccsflow/identify/parts';
import type { Sheet } from '@ccsflow/tables';
import { group, groups, least, mean, range } from 'd3-array';
import { calibration, firstPlaceOf, percent, type Forecast } from './figures.ts';
import { foldPredictor } from './fold-models.ts';
import type { Measurement } from './measurements.ts';

/** With what each adds to the formula. */
const CHANGES = { hydroxylation: 'O', glucuronide: 'C6H8O6', methylation: 'CH2' };

export interface Case {
  change: string;
  parent: Measurement;
  product: Measurement;
  /** The SMILES of every position's product, and which of them was measured. */
  positions: string[];
  truth: number;
}

const constitutionOf = remembered((smiles: string): string => {
  const { stereocentres, stereobonds, ...graph } = fromSmiles(smiles);
  return toSmiles(standardForm(graph).molecule);
});

const keyOf = ({ smiles, adduct, source }: Measurement): string => `${smiles} ${adduct} ${source}`;

/** One for each product, change, adduct and laboratory, and for each parent that it may have. */
export function casesOf(measurements: Measurement[]): Case[] {
  const byFormula = group(measurements, ({ formula, adduct, source }) => `${formula} ${adduct} ${source}`);
  const hashOf = remembered(skeletonHash);
  return Object.entries(CHANGES).flatMap(([change, added]) => {
    const productsOf = remembered((smiles: string) =>
      metabolitesOf(smiles, change).map((metabolite) => metabolite.smiles),
    );
    const cases = measurements.flatMap((parent) => {
      const wanted = formula({ elements: [...parent.ion.molecule.elements, ...readFormula(added)!] });
      return (byFormula.get(`${wanted} ${parent.adduct} ${parent.source}`) ?? []).flatMap((product) => {
        const positions = productsOf(parent.smiles);
        const truth = positions.findIndex(
          (smiles) =>
            hashOf(smiles) === hashOf(product.smiles) && constitutionOf(smiles) === constitutionOf(product.smiles),
        );
        return truth < 0 ? [] : { change, parent, product, positions, truth };
      });
    });
    // Stereoisomers of a parent would repeat the case.
    return groups(cases, ({ parent, product }) => `${keyOf(product)} ${constitutionOf(parent.smiles)}`).map(
      ([, [first]]) => first!,
    );
  });
}

/** How much of a product's error is left once its parent's is taken out, for the products among `used`. */
export function fitErrorWithParent(cases: Case[], used: Measurement[], all: Measurement[], model: ErrorModel): number {
  const [products, parents] = [group(used, keyOf), group(all, keyOf)];
  const errorOf = ({ predicted, measured }: Measurement): number => logPercent(predicted.peaks[0]!, measured);
  const errors = cases.flatMap((one) => {
    const [product, parent] = [products.get(keyOf(one.product))?.[0], parents.get(keyOf(one.parent))?.[0]];
    return product && parent
      ? { error: errorOf(product) - errorOf(parent), halfWidth: halfWidthOf(product.interval) }
      : [];
  });
  const best = least(range(0.4, 1.5, 0.05), (share) =>
    mean(
      errors,
      ({ error, halfWidth }) =>
        -Math.log(studentDensity(error, share * model.scalePerHalfWidth * halfWidth, model.degreesOfFreedom)),
    ),
  );
  return Number(best!.toFixed(2));
}

/** The ions that testing `locate` with `fast` needs. */
export function ionsOfCases(cases: Case[]): Sheet {
  const ions = cases
    .filter(({ positions }) => positions.length > 1)
    .flatMap(({ parent, positions }) => [parent.smiles, ...positions].map((smiles) => `${smiles} ${parent.adduct}`));
  const rows = [...new Set(ions)].map((key) => ({ key, smiles: key.split(' ')[0]!, adduct: key.split(' ')[1]! }));
  return { columns: ['smiles', 'adduct', 'key'], rows };
}

/** The parent and every position are predicted by the model that saw none of the product's isomers. */
export async function describeLocating(
  cases: Case[],
  workflow: 'instant' | 'fast',
  folder: string,
  ofOtherHalf: ErrorModel[],
): Promise<string[]> {
  const outcomes: (Case & Record<'alone' | 'withParent', Forecast[]>)[] = [];
  for (const [fold, own] of groups(
    cases.filter(({ positions }) => positions.length > 1),
    ({ product }) => product.fold,
  )) {
    const predict = await foldPredictor(folder, fold, workflow);
    for (const one of own) {
      const { parent, product, truth } = one;
      const [ofParent, ...expected] = [parent.smiles, ...one.positions].map((smiles) =>
        predict(`${smiles} ${parent.adduct}`),
      );
      if (!ofParent || !expected[truth] || expected.filter(Boolean).length < 2) continue;
      const positions = expected.filter((position) => position !== undefined);
      const forecasts = (measured: number, withParent: boolean): Forecast[] =>
        chancesOfPositions(positions, measured, ofOtherHalf[product.half]!, withParent).map((probability, at) => ({
          probability,
          isTrue: positions[at] === expected[truth],
        }));
      const withParent = forecasts((product.measured * ofParent.peaks[0]!) / parent.measured, true);
      outcomes.push({ ...one, alone: forecasts(product.measured, false), withParent });
    }
  }
  const line = (title: string, some: typeof outcomes): string =>
    `  ${title}: ${some.length} cases; ${percent(mean(some, ({ alone }) => firstPlaceOf(alone)))} alone, ` +
    `${percent(mean(some, ({ withParent }) => firstPlaceOf(withParent)))} with the parent's value, ` +
    `${percent(mean(some, ({ alone }) => 1 / alone.length))} by chance`;
  return [
    'The true position ranks first, where there are several:',
    ...groups(outcomes, ({ change }) => change).map(([change, some]) => line(change, some)),
    line('all', outcomes),
    line(
      'where the model saw no isomer of the parent either',
      outcomes.filter(({ parent, product }) => parent.fold === product.fold),
    ),
    `  probability is ${calibration(outcomes.flatMap(({ withParent }) => withParent))}`,
  ];
}
