import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  act(): Promise<unknown>;
  isPrimary?: boolean;
  disabled?: boolean;
  children: ComponentChildren;
}

/** A button for something that takes time, and that may fail. */
export function Action({ act, isPrimary, disabled, children }: Props): JSX.Element {
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState('');
  const press = async (): Promise<void> => {
    if (isBusy) return;
    setIsBusy(true);
    setError('');
    await act().catch(({ message }: Error) => setError(message));
    setIsBusy(false);
  };
  return (
    <>
      <button class={isPrimary ? 'primary' : ''} disabled={disabled} aria-busy={isBusy} onClick={press}>
        {children}
      </button>
      <Problem text={error} />
    </>
  );
}

export function Problem({ text }: { text: string | undefined }): JSX.Element | null {
  if (!text) return null;
  return (
    <p class="warning failed" role="alert">
      {text}
    </p>
  );
}
