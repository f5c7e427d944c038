import type { ComponentChildren, JSX } from 'preact';
import type { Desk } from '../state/work.ts';

interface FieldProps {
  desk: Desk;
  /** Its key in the work's `fields`. */
  name: string;
  label: string;
  placeholder?: string;
  /** Offered, though any text may be typed. */
  choices?: string[];
}

export function setField({ change }: Desk, name: string, text: string): void {
  change(({ fields }) => ({ fields: { ...fields, [name]: text } }));
}

/** An empty box gives nothing. A decimal comma is as good as a point, and other text is for the calculation to refuse. */
export function numberIn({ work }: Desk, name: string): number | undefined {
  const text = work.fields[name]?.trim();
  return text ? Number(text.replace(',', '.')) : undefined;
}

export function TextField({ desk, name, label, placeholder, choices }: FieldProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        name={name}
        placeholder={placeholder}
        list={choices && `${name}-choices`}
        spellcheck={false}
        autocomplete="off"
        value={desk.work.fields[name] ?? ''}
        onInput={(event) => setField(desk, name, event.currentTarget.value)}
      />
      {choices && (
        <datalist id={`${name}-choices`}>
          {choices.map((choice) => (
            <option value={choice} />
          ))}
        </datalist>
      )}
    </label>
  );
}

/** Controls under a name. */
export function Field({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="field" role="group" aria-label={label}>
      <span>{label}</span>
      {children}
    </div>
  );
}
