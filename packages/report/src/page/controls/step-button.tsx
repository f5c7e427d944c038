import type { JSX } from 'preact';

/** A button that leads somewhere, or nowhere without `go`. A `disabled` one would lose the keyboard's focus. */
export function StepButton({ label, go }: { label: string; go: (() => void) | undefined }): JSX.Element {
  return (
    <button aria-disabled={!go} onClick={go}>
      {label}
    </button>
  );
}
