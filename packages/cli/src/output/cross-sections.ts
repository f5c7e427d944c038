import { grouped } from '@ccsflow/base';
import { distinctNotes } from '@ccsflow/plugin-mobcal';
import type { ChargeSource } from '@ccsflow/predict/ccs/charges';
import type { GeometryRow } from '@ccsflow/predict/ccs/row';
import { printJson } from '../command.ts';
import { printTable } from './print.ts';

const chargeWords: Record<ChargeSource, string> = {
  file: 'partial charges from the file',
  equal: 'spread evenly over the atoms',
  none: 'no partial charges',
  xtb: 'partial charges from GFN2-xTB',
};

export async function printCrossSections(rows: GeometryRow[], json: boolean | undefined): Promise<void> {
  for (const note of distinctNotes(rows)) process.stderr.write(`Note: ${note}.\n`);
  const [first] = rows;
  const isSingle = first && rows.length === 1 && first.field === undefined;
  if (json) return printJson(isSingle ? first : rows);
  if (isSingle) return void process.stdout.write(describe(first));
  const cells = rows.map((row) => ({
    ...(row.geometry !== undefined && { geometry: row.geometry }),
    ...(row.field !== undefined && {
      field: Number(row.field.toFixed(2)),
      effective_temperature: Number(row.effective_temperature!.toFixed(1)),
    }),
    ccs: Number(row.ccs.toFixed(3)),
    stderr: Number(row.stderr.toFixed(3)),
    mobility: Number(row.mobility.toPrecision(5)),
    trajectories: row.trajectories,
    trapped: row.trapped,
    charge: row.charge,
    charges: row.charges,
  }));
  await printTable({ columns: Object.keys(cells[0] ?? {}), rows: cells });
}

function describe(row: GeometryRow): string {
  const work =
    row.method === 'projection'
      ? `projection approximation, ${grouped(row.trajectories)} rays`
      : `${grouped(row.trajectories)} trajectories, ${grouped(row.trapped)} trapped`;
  return [
    `CCS         ${row.ccs.toFixed(2)} ± ${row.stderr.toFixed(2)} Å² in ${row.gas} at ${row.temperature} K`,
    ...(row.geometries
      ? [`Average     of ${row.geometries} by Boltzmann weight, with a spread of ${row.spread!.toFixed(2)} Å²`]
      : []),
    `Mobility    ${row.mobility.toPrecision(4)} cm²/Vs (reduced)`,
    `Charge      ${row.charge > 0 ? '+' : ''}${row.charge}, ${chargeWords[row.charges]}`,
    `Parameters  ${row.parameters}`,
    `Sampling    ${work}\n`,
  ].join('\n');
}
