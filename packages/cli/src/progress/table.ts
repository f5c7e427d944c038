import { expectedTasks } from './estimate.ts';
import { ended, type Stage, type Tally } from './tally.ts';

export interface Screen {
  columns: number;
  rows: number;
  colour: boolean;
}

const colours = { dim: 2, red: 31, green: 32, blue: 34, cyan: 36 };
type Colour = keyof typeof colours;

const countColumns: { title: string; short: string; colour: Colour; count(stage: Stage): number }[] = [
  { title: 'done', short: 'done', colour: 'green', count: (stage) => stage.ran },
  { title: 'running', short: 'run', colour: 'cyan', count: (stage) => stage.running.size },
  { title: 'cached', short: 'cach', colour: 'blue', count: (stage) => stage.cached },
  { title: 'failed', short: 'fail', colour: 'red', count: (stage) => stage.failed },
];

/** The table of stages. It always fits the screen, because lines that wrap or scroll away cannot be redrawn. */
export function stageTable(tally: Tally, screen: Screen, footer: string, { final = false } = {}): string[] {
  const width = screen.columns - 1;
  const paint = (colour: Colour, text: string): string =>
    screen.colour && text ? `\x1b[${colours[colour]}m${text}\x1b[0m` : text;
  const stages = visibleStages(tally, final ? Infinity : screen.rows - 3, final);
  const columns = countColumns.map((column) => {
    const title = width < 56 ? column.short : column.title;
    const digits = stages.map((stage) => String(column.count(stage)).length);
    return { ...column, title, width: 1 + Math.max(title.length, ...digits) };
  });
  const room = columns.reduce((left, column) => left - column.width, width);
  if (room < 5 || stages.length === 0) return [footer.slice(0, width)];

  const nameWidth = Math.min(room, Math.max(5, ...stages.map((stage) => stage.id.length)));
  const barWidth = room - nameWidth < 10 ? 0 : Math.min(room - nameWidth - 2, 24);
  const bar = (stage: Stage): string => {
    if (barWidth === 0) return '';
    const total = final ? stage.queued : expectedTasks(tally, stage);
    const filled = total === 0 ? 0 : Math.floor((barWidth * ended(stage)) / total);
    return `  ${paint('green', '━'.repeat(filled))}${paint('dim', '·'.repeat(barWidth - filled))}`;
  };
  const row = (stage: Stage): string => {
    const name = stage.id.length > nameWidth ? `…${stage.id.slice(1 - nameWidth)}` : stage.id.padEnd(nameWidth);
    const cells = columns.map(({ count, colour, width }) =>
      paint(count(stage) > 0 ? colour : 'dim', String(count(stage)).padStart(width)),
    );
    return name + cells.join('') + bar(stage);
  };
  const heading = 'stage'.padEnd(nameWidth) + columns.map(({ title, width }) => title.padStart(width)).join('');
  return [paint('dim', heading), ...stages.map(row), footer.slice(0, width)];
}

/** Leaves out the branches not taken, and on a short screen the stages with the least to say. */
function visibleStages(tally: Tally, limit: number, final: boolean): Stage[] {
  const stages = [...tally.stages.values()].filter(
    (stage) => stage.queued > stage.skipped || (stage.queued === 0 && !final),
  );
  const interest = (stage: Stage): number =>
    (stage.running.size > 0 ? 4 : 0) + (stage.failed > 0 ? 2 : 0) + (stage.queued > ended(stage) ? 1 : 0);
  const kept = new Set(stages.toSorted((a, b) => interest(b) - interest(a)).slice(0, Math.max(limit, 0)));
  return stages.filter((stage) => kept.has(stage));
}
