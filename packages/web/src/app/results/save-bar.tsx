import { download } from '@ccsflow/report/page/download.ts';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Action } from '../controls/action.tsx';

export interface Save {
  label: string;
  fileName: string;
  content(): Promise<string | Uint8Array>;
  /** What to do with the file, which is said once it is saved. */
  advice?(): Promise<string | undefined>;
}

export function SaveBar({ saves, title = 'Save' }: { saves: Save[]; title?: string }): JSX.Element {
  const [said, setSaid] = useState<string>();
  const save = async ({ fileName, content, advice }: Save): Promise<void> => {
    download(fileName, (await content()) as BlobPart, 'application/octet-stream');
    setSaid(await advice?.());
  };
  return (
    <div class="row saves" role="group" aria-label={title}>
      <strong>{title}</strong>
      {saves.map((one) => (
        <Action key={one.label} act={() => save(one)}>
          {one.label}
        </Action>
      ))}
      {said && <p class="hint">{said}</p>}
    </div>
  );
}
