import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

export function FileButton({ take, children }: { take(file: File): void; children: ComponentChildren }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const chosen = (): void => {
    const [file] = chooser.current!.files ?? [];
    if (file) take(file);
    // The same file may be chosen again, once it has been mended.
    chooser.current!.value = '';
  };
  return (
    <>
      <button onClick={() => chooser.current!.click()}>{children}</button>
      <input type="file" hidden ref={chooser} onChange={chosen} />
    </>
  );
}
