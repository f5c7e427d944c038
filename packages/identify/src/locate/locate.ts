import { InputError } from '@ccsflow/base';
import { fromSmiles, metabolitesOf, parseAdduct, toSmiles, type Metabolite } from '@ccsflow/chem';
import { compoundOfText, ionsOfCompounds, type IonRow, type IonRows, type Prediction } from '@ccsflow/compounds';
import { crossSectionOf, USUAL_GAS } from '@ccsflow/compounds/measured';
import { least } from 'd3-array';
import { errorModelOf, halfWidthOf } from '../errors/error-model.ts';
import { checkPositive } from '../errors/options.ts';
import { instantPredictor, intervalOf, peakValuesOf, type Predictor } from '../predictor/predictor.ts';
import { chancesOfPositions } from './chances.ts';
import { locationRows, type LocationRow, type Position } from './rows.ts';

export interface LocateOptions {
  /** A name such as `hydroxylation`, or a formula such as `+O`. */
  change: string;
  /** Å², as the metabolite was measured. */
  ccs: number;
  /** Å², as the parent was measured, on the same instrument and with the same adduct. */
  parentCcs?: number;
  adduct: string;
}

export interface Location extends LocateOptions {
  /** The SMILES whose atoms the sites count. */
  parent: string;
  gas: string;
  rows: LocationRow[];
  /** What the measurement shows, in a sentence or two. */
  conclusion: string;
  /** The parent's, and then one for each position. */
  predictions: Prediction[];
}

/** A large peptide has more, and its positions lie too close to be worth their cost. */
const MOST_POSITIONS = 200;

/** Ranks the positions at which a parent may have been modified. Gives nothing for a dry run. */
export async function locate(
  parentText: string,
  options: LocateOptions,
  predictor: Predictor = instantPredictor(),
): Promise<Location | undefined> {
  const { change, ccs, parentCcs } = options;
  for (const name of ['change', 'ccs', 'adduct'] as const) {
    if (options[name] === undefined) throw new InputError(`locate needs the option "${name}"`);
  }
  checkPositive({ ccs, parentCcs });
  const gas = predictor.method.gas || USUAL_GAS;
  const parent = await readParent(parentText, options.adduct);
  // Hydrogens that are written as atoms would make the numbers hard to count.
  const smiles = parent.smiles.includes('[H]') ? toSmiles(fromSmiles(parent.smiles)) : parent.smiles;
  const metabolites = positionsOf(smiles, change);
  const products = await ionsOf(metabolites, parent.adduct);
  if (parentCcs !== undefined) checkMeasured('--parent-ccs', parentCcs, [parent], gas);
  checkMeasured('--ccs', ccs, products.rows, gas);

  const predictions = await predictor.predict({ ...products, rows: [parent, ...products.rows] });
  if (!predictions) return undefined;
  const [ofParent, ...ofProducts] = predictions as [Prediction, ...Prediction[]];
  if (ofParent.error) throw new InputError(`The parent: ${ofParent.error}`);
  if (ofProducts.every(({ error }) => error)) throw new InputError(`No position has a value: ${ofProducts[0]!.error}`);

  const parentValue = nearestPeak(ofParent, parentCcs);
  const scale = parentCcs === undefined ? 1 : parentCcs / parentValue;
  const positions = metabolites.map((metabolite, at): Position => {
    const prediction = ofProducts[at]!;
    const peaks = prediction.error ? [] : peakValuesOf(prediction).map((value) => value * scale);
    return { ...metabolite, prediction, peaks, halfWidth: halfWidthOf(intervalOf(prediction)), probability: 0 };
  });
  const predicted = positions.filter(({ peaks }) => peaks.length > 0);
  checkNear(ccs, predicted, gas);
  const chances = chancesOfPositions(
    predicted,
    ccs,
    errorModelOf(predictor.method.workflow.name),
    parentCcs !== undefined,
  );
  for (const [at, position] of predicted.entries()) position.probability = chances[at]!;
  const described = locationRows(positions, { measured: ccs, parent: parentValue * scale });
  return { change, ccs, parentCcs, adduct: parent.adduct, parent: smiles, gas, ...described, predictions };
}

async function readParent(text: string, adduct: string): Promise<IonRow> {
  const compound = { ...compoundOfText(text, 'the parent'), adduct: undefined };
  const listed = { compounds: [{ ...compound, name: compound.name || 'parent' }], columns: [], notes: [] };
  const { rows } = await ionsOfCompounds(listed, { adduct: [adduct] });
  if (rows.length !== 1) throw new InputError(`--adduct: expected the one that was measured, got "${adduct}"`);
  if (rows[0]!.error) throw new InputError(`The parent: ${rows[0]!.error}`);
  return rows[0]!;
}

function positionsOf(smiles: string, change: string): Metabolite[] {
  const metabolites = metabolitesOf(smiles, change);
  if (metabolites.length === 0) throw new InputError(`The parent has no position for the change "${change}".`);
  if (metabolites.length <= MOST_POSITIONS) return metabolites;
  throw new InputError(`The parent has ${metabolites.length} positions for it, and the limit is ${MOST_POSITIONS}.`);
}

function ionsOf(metabolites: Metabolite[], adduct: string): Promise<IonRows> {
  const compounds = metabolites.map(({ site, smiles }) => ({
    ...compoundOfText(`smiles:${smiles}`, site),
    name: site,
    text: smiles,
  }));
  return ionsOfCompounds({ compounds, columns: [], notes: [] }, { adduct: [adduct] });
}

function checkMeasured(flag: string, value: number, rows: IonRow[], gas: string): void {
  const readings = rows.flatMap(({ ion, mz, adduct }) =>
    ion ? crossSectionOf({ value, unit: 'Å²' }, { mz: mz!, charge: parseAdduct(adduct).charge }, gas) : [],
  );
  const [first] = readings;
  if (typeof first === 'object' && readings.every((reading) => typeof reading === 'object'))
    throw new InputError(`${flag}: ${first.problem.replace(/\. If it .*/, '')}`);
}

/** Neither an instrument's scale nor a prediction's error is as large as this ratio. */
const IMPOSSIBLE_RATIO = 1.25;

function checkNear(measured: number, positions: Position[], gas: string): void {
  const nearest = least(
    positions.flatMap(({ peaks }) => peaks),
    (ccs) => Math.abs(ccs - measured),
  )!;
  if (Math.max(measured / nearest, nearest / measured) <= IMPOSSIBLE_RATIO) return;
  throw new InputError(
    `--ccs: no position comes near ${measured}; in ${gas} the nearest has ${nearest.toFixed(1)} Å². Check the gas, the change and the adduct.`,
  );
}

/** A parent with several peaks was measured at the one that is nearest. */
function nearestPeak(prediction: Prediction, measured: number | undefined): number {
  const peaks = peakValuesOf(prediction);
  return measured === undefined ? peaks[0]! : least(peaks, (ccs) => Math.abs(ccs - measured))!;
}
