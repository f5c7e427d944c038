import { minutesPerUnit, parseNumbers, type Table } from '@ccsflow/tables';
import { max } from 'd3-array';

/** No gradient takes as many minutes, so a column that goes beyond it and names no unit is in seconds. */
const LONGEST_RUN = 150;

const WITH_UNIT = /^([\d.,]+) ?(m|mins?|minutes|s|secs?|seconds)\.?$/i;
const AS_ON_A_CLOCK = /^(\d+):([0-5]\d(?:\.\d+)?)$/;

/** In minutes, for each row that has one in the column `retentionTime`. Programs write 0 or -1 for a missing one. */
export function retentionTimes({ columns, found, rows, separator }: Table): (number | undefined)[] {
  const column = found.retentionTime;
  if (column === undefined) return [];
  const header = columns[column]!;
  const parts = rows.map(({ cells }) => WITH_UNIT.exec(cells[column]!)?.slice(1) ?? [cells[column]!]);
  const values = parseNumbers(
    parts.map(([number]) => number!),
    header,
    separator,
  ).map((value) => (typeof value === 'number' && value > 0 ? value : undefined));
  const isInSeconds = !/min/i.test(header) && max(values, (value) => value)! > LONGEST_RUN;
  const usualFactor = isInSeconds ? 1 / 60 : minutesPerUnit(header);
  return values.map((value, at) => {
    const [text, unit] = parts[at]!;
    if (value !== undefined) return value * (unit ? minutesPerUnit(` ${unit}`) : usualFactor);
    const clock = AS_ON_A_CLOCK.exec(text!);
    return clock ? Number(clock[1]) + Number(clock[2]) / 60 : undefined;
  });
}
