import type { JSX } from 'preact';

interface Props {
  title: string;
  facts: string[];
  /** Their names; each has its name in lower case as its id. */
  sections?: string[];
}

export function Header({ title, facts, sections = [] }: Props): JSX.Element {
  return (
    <header>
      <div>
        <h1>{title}</h1>
        <p class="facts">
          {facts.map((fact) => (
            <span>{fact}</span>
          ))}
        </p>
      </div>
      <nav>
        {sections.map((name) => (
          <a href={`#${name.toLowerCase()}`} onClick={scrollToSection}>
            {name}
          </a>
        ))}
      </nav>
    </header>
  );
}

/** Following the link would replace the reader's choices, which the address holds. */
function scrollToSection(event: MouseEvent): void {
  event.preventDefault();
  const section = document.querySelector<HTMLElement>((event.currentTarget as HTMLAnchorElement).hash)!;
  section.focus({ preventScroll: true });
  section.scrollIntoView();
}
