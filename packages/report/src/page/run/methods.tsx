import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { MethodsText } from '../../model.ts';

export function methodsAsText({ text, references }: MethodsText): string {
  const list = references.map(({ text, url = '' }, n) => `[${n + 1}] ${text} ${url}`.trim());
  return [text, '', ...list].join('\n');
}

export function Methods({ methods: { text, references } }: { methods: MethodsText }): JSX.Element {
  const prose = useRef<HTMLDivElement>(null);
  const [label, setLabel] = useState('Copy');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(methodsAsText({ text, references }));
      setLabel('Copied');
    } catch {
      // A browser may deny the clipboard to a local file.
      getSelection()?.selectAllChildren(prose.current!);
      setLabel('Selected');
    }
  };
  return (
    <div class="card methods">
      <div ref={prose}>
        <p>{text}</p>
        <ol>
          {references.map(({ text, url }) => (
            <li>
              {text}{' '}
              {url && (
                <a href={url} target="_blank" rel="noreferrer">
                  {url.replace('https://doi.org/', 'doi:')}
                </a>
              )}
            </li>
          ))}
        </ol>
      </div>
      <button onClick={copy}>{label}</button>
    </div>
  );
}
