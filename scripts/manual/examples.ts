import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { buildImage } from './image.ts';

/** A block marked `sh test`, with the block marked `text output` or `text output sampled` that may follow it. */
export interface Example {
  script: string;
  /** What the page says that it prints. */
  output?: string;
  /** Whether that comes from a random search. */
  isSampled: boolean;
}

const examplePattern =
  /(?<before>^```sh test\n(?<script>(?:(?!^```).)*)^```\n)(?:\n```(?<mark>text output(?: sampled)?)\n(?<output>.*?)^```\n)?/gms;

export function examplesOf(page: string): Example[] {
  return [...page.matchAll(examplePattern)].map(({ groups }) => ({
    script: groups!.script!,
    output: groups!.output,
    isSampled: groups!.mark === 'text output sampled',
  }));
}

/** The page with its output blocks replaced. `outputs` has one for each example. */
export function withOutputs(page: string, outputs: string[]): string {
  const remaining = [...outputs];
  return page.replace(examplePattern, (whole, before: string, _script, mark: string | undefined) => {
    const output = remaining.shift()!;
    return mark === undefined ? whole : `${before}\n\`\`\`${mark}\n${output}\n\`\`\`\n`;
  });
}

/** Runs a page's examples in turn in one empty folder, and gives what each printed. Throws if one fails. */
export async function runExamples(examples: Example[]): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), 'ccsflow-manual-'));
  const [bin, cwd] = [join(folder, 'bin'), join(folder, 'work')];
  try {
    for (const path of [bin, cwd]) mkdirSync(path);
    writeFileSync(join(bin, 'ccsflow'), launcher, { mode: 0o755 });
    // A reader brings an image of their own.
    if (examples.some(({ script }) => script.includes('image.sif'))) await buildImage(join(cwd, 'image.sif'));
    const outputs = [];
    for (const { script, output } of examples) {
      const env = {
        PATH: bin + delimiter + process.env.PATH,
        CLI: join(import.meta.dirname, '../../dist/cli.js'),
        AS_TERMINAL: output === undefined ? '' : join(import.meta.dirname, 'as-terminal.cjs'),
        NO_COLOR: '1',
      };
      const { stdout } = await execa('bash', ['-ec', script], { cwd, env });
      outputs.push(stdout.replace(/ +$/gm, ''));
    }
    return outputs;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const launcher = '#!/bin/sh\nexec node ${AS_TERMINAL:+--require "$AS_TERMINAL"} "$CLI" "$@"\n';
