import { compoundsOfSource, ionsOfCompounds, withRowGases, type Compounds, type IonRows } from '@ccsflow/compounds';
import { eitherColumn, usualColumns, type ColumnSpec } from '@ccsflow/tables';
import type { Inspection, Listener } from '../protocol/input.ts';
import type { Order } from '../protocol/job.ts';
import { inspectRecords, inspectRefused, inspectTable } from './inspection.ts';

const { structure, name, adduct, mz, mass, weight, formula, inchikey, gas, polarity, modifications } = usualColumns;

/** What a row is checked against, or adds to its structure. */
const statedColumns = { mz, mass: eitherColumn(mass, weight), formula, inchikey, gas, polarity, modifications };

/** Reads an order's table as the command line does, and tells the listener how. */
export async function readIons(
  { table, flags }: Order,
  listener: Listener,
  moreColumns: Record<string, ColumnSpec> = {},
): Promise<IonRows> {
  const listed = await compoundsOfSource(table!, flags).catch(async (error: unknown) => {
    await listener({ inspection: await inspectRefused(table!, { structure, name, adduct }) });
    throw error;
  });
  const inspection = listed.table
    ? inspectTable(listed.table, { ...statedColumns, ...moreColumns }, flags)
    : await inspectRecords(listed, table!);
  await listener({ inspection });
  const input = withRowGases(await ionsOfCompounds(listed, flags), flags.gas as string | undefined);
  await listener({ inspection: withFaults(inspection, listed, input) });
  return input;
}

function withFaults(inspection: Inspection, { compounds }: Compounds, { rows, notes }: IonRows): Inspection {
  const faults = new Map(rows.flatMap(({ place, error }) => (error ? [[place, error]] : [])));
  const places = Array.from(compounds, ({ place }) => place);
  return {
    ...inspection,
    rows: inspection.rows.map((row, at) => ({ ...row, fault: faults.get(places[at]!) })),
    // The page's own controls say which adducts are used.
    notes: notes.filter((note) => !/^(No )?--adduct was/.test(note)),
  };
}
