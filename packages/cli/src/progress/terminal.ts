import type { WriteStream } from 'node:tty';
import { stripVTControlCharacters } from 'node:util';
import type { Display } from './display.ts';
import { stageTable, type Screen } from './table.ts';
import type { Tally } from './tally.ts';
import { duration, timing } from './text.ts';

/** A table that is redrawn in place. The cursor stays visible, so that no kill can leave it hidden. */
export function terminalDisplay(tally: Tally, stream: WriteStream): Display {
  let shown: string[] = [];
  const screen = (): Screen => ({
    columns: stream.columns || 80,
    rows: stream.rows || 24,
    colour: !process.env.NO_COLOR && stream.hasColors(),
  });
  const draw = (lines: string[], above = ''): void => {
    const { columns } = screen();
    // Lines wrap when the window is narrowed after they were drawn.
    const height = shown.reduce((rows, line) => rows + Math.ceil(stripVTControlCharacters(line).length / columns), 0);
    const erase = height > 0 ? `\r\x1b[${height}A\x1b[J` : '';
    stream.write(erase + above + lines.map((line) => `${line}\n`).join(''));
    shown = lines;
  };
  return {
    notice: (message) => draw(shown, `${message}\n`),
    update(now) {
      // Until then a program may be being fetched, with output of its own.
      if (tally.sum((stage) => stage.queued) === 0) return;
      const lines = stageTable(tally, screen(), `${tally.workflow}: ${timing(tally, now)}`);
      if (lines.join() !== shown.join()) draw(lines);
    },
    finish: (now) => draw(stageTable(tally, screen(), `${tally.workflow}: ${duration(now)}`, { final: true })),
  };
}
