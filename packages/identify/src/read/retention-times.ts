import { positiveNumbers } from '@ccsflow/compounds/measured';
import { minutesPerUnit, type Table } from '@ccsflow/tables';
import { max } from 'd3-array';

/** No gradient takes as many minutes, so a column that goes beyond it and names no unit is in seconds. */
const LONGEST_RUN = 150;

/** In minutes, for each row that has one in the column `retentionTime`. */
export function retentionTimes(table: Table): (number | undefined)[] {
  const column = table.found.retentionTime;
  if (column === undefined) return [];
  const header = table.columns[column]!;
  const values = positiveNumbers(table, column, 'retention time').map((value) =>
    typeof value === 'number' ? value : undefined,
  );
  const isInSeconds = !/min/i.test(header) && max(values, (value) => value)! > LONGEST_RUN;
  const factor = isInSeconds ? 1 / 60 : minutesPerUnit(header);
  return values.map((value) => value && value * factor);
}
