// One set of trajectories for all the fields that are asked for.
import { NodeFailure, type Context } from '@ccsflow/backend-kit';
import { calculate, massOf, type CrossSection, type Request } from './calculate.ts';
import { conditions } from './ports.ts';
import { atField, atTemperature, type AtField, type HeatedIon } from './two-temperature.ts';

/** Reduced fields in townsend, or the effective temperatures that they are to give. */
export type Heating = { fields: number[] } | { temperatures: number[] };

const HOTTEST = conditions.temperature.maximum!;
/** These find the hottest effective temperature to within a few percent, and this leaves room for their error. */
const TRIAL = { trajectories: 16_384, margin: 1.2 };

export async function calculateHeated(
  request: Request,
  heating: Heating,
  context: Context,
): Promise<CrossSection & { fields: AtField[] }> {
  const { molecule, gas, temperature } = request;
  if (molecule.charge === 0) throw new NodeFailure('A field does not move a neutral structure. Give it a charge.');
  if (temperature >= HOTTEST) throw tooHot();
  const heatTo = async (hottest: number, trajectories: number) => {
    const { heated, ...result } = (await calculate([{ ...request, hottest, trajectories }], context))[0]!;
    const ion = { massDa: massOf(molecule), charge: molecule.charge, gas, temperature, hottest, heated: heated! };
    return { result, ion };
  };
  const highest =
    'fields' in heating
      ? rowsOf((await heatTo(HOTTEST, TRIAL.trajectories)).ion, heating).map((row) => row.effectiveTemperature)
      : heating.temperatures;
  if (Math.max(...highest) > HOTTEST) throw tooHot();
  const { result, ion } = await heatTo(Math.min(HOTTEST, TRIAL.margin * Math.max(...highest)), request.trajectories);
  return { ...result, fields: rowsOf(ion, heating) };
}

function rowsOf(ion: HeatedIon, heating: Heating): AtField[] {
  if ('temperatures' in heating) return heating.temperatures.map((kelvin) => atTemperature(ion, kelvin));
  return heating.fields.map((field) => {
    const row = atField(ion, field);
    if (!row) throw tooHot(`A field of ${field} Td`);
    return row;
  });
}

function tooHot(cause = 'The field'): NodeFailure {
  return new NodeFailure(
    `${cause} heats the ion beyond ${HOTTEST.toLocaleString('en-US')} K, the most that is computed.`,
  );
}
