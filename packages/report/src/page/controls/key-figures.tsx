import type { JSX } from 'preact';

export interface KeyFigure {
  title: string;
  text: string;
  unit?: string;
  hint?: string;
}

/** A few numbers in large type, each under its name. */
export function KeyFigures({ figures }: { figures: KeyFigure[] }): JSX.Element {
  return (
    <dl class="figures">
      {figures.map(({ title, text, unit, hint }) => (
        <div title={hint}>
          <dt>{title}</dt>
          <dd>
            {text}
            {unit && <small> {unit}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
