import { CanvasEditor } from 'openchemlib';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  take(structure: { smiles: string; name: string }): void;
}

/** A button that opens a structure editor. */
export function DrawButton({ take }: Props): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button onClick={() => setIsOpen(true)}>Draw</button>
      {isOpen && <Sketcher take={take} close={() => setIsOpen(false)} />}
    </>
  );
}

function Sketcher({ take, close }: Props & { close(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const [smiles, setSmiles] = useState('');
  const [name, setName] = useState('');
  useLayoutEffect(() => {
    dialog.current!.showModal();
    const editor = new CanvasEditor(canvas.current!);
    editor.setOnChangeListener(({ type }) => type === 'molecule' && setSmiles(editor.getMolecule().toIsomericSmiles()));
    return () => editor.destroy();
  }, []);
  const finish = (): void => {
    take({ smiles, name: name.trim() });
    dialog.current!.close();
  };
  return (
    <dialog ref={dialog} class="sketcher" aria-label="Draw a structure" onClose={close}>
      <div class="dialog-head">
        <h2>Draw a structure</h2>
        <div>
          <input aria-label="Name" placeholder="Name" onInput={(event) => setName(event.currentTarget.value)} />
          <button class="primary" disabled={!smiles} onClick={finish}>
            Use it
          </button>
          <button onClick={() => dialog.current!.close()}>Cancel</button>
        </div>
      </div>
      <div class="canvas" ref={canvas} />
      <p class="hint">{smiles ? <code>{smiles}</code> : 'Draw the neutral molecule. Its adducts are chosen later.'}</p>
    </dialog>
  );
}
