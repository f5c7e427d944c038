const greekLetters = 'αβγδεζηθικλμνξοπρστυφχψω';
const greekNames =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

const symbols: Record<string, string> = { '±': '+/-', '→': '->', ß: 'ss', ø: 'o', æ: 'ae', '®': '', '°': '' };

/** Spells a name as chemists do without special characters: β-alanine is beta-alanine. Other scripts become "?". */
export function inAscii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[‘’′]/g, "'")
    .replace(/[“”"]/g, "''")
    .replace(
      /[^ -~]/gu,
      (character) => symbols[character] ?? greekNames[greekLetters.indexOf(character.toLowerCase())] ?? '?',
    );
}
