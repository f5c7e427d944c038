import { shellQuote } from '@ccsflow/base';
import { Section } from '@ccsflow/report/page/sections.tsx';
import type { JSX } from 'preact';
import type { Flags } from '../../protocol/input.ts';
import { flagPairs, type Order } from '../../protocol/job.ts';

export function commandText(command: string, inputs: string[], flags: Flags): string {
  return ['ccsflow', command, ...inputs, ...flagPairs(flags).flat()].map(shellQuote).join(' ');
}

export function commandOfOrder({ command, table, parent, calibration, flags }: Order, out: string): string {
  return commandText(command, [table?.name ?? parent!], { ...flags, parameters: calibration?.name, out });
}

export function Commands({ lines }: { lines: string[] }): JSX.Element {
  return (
    <Section name="Command">
      <div class="card">
        <pre>{lines.join('\n')}</pre>
        <p class="hint">This does the same in a terminal. A table that you pasted or mended has a link to save it.</p>
      </div>
    </Section>
  );
}
