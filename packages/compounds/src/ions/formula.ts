import { chargeText, findElement, formula, type Molecule } from '@ccsflow/chem';

/** In Hill order, with isotope labels and a permanent charge, such as C8H7[2H]3N4O2 or C5H14NO+. */
export function fullFormula({ elements, isotopes, charge }: Molecule): string {
  const text = isotopes?.some(Boolean) ? labelledFormula(elements, isotopes) : formula({ elements });
  if (Math.abs(charge) > 1) return `[${text}]${chargeText(charge)}`;
  return charge === 0 ? text : text + chargeText(charge);
}

function labelledFormula(elements: string[], isotopes: number[]): string {
  return formula({ elements }).replace(/([A-Z][a-z]?)\d*/g, (_, symbol: string) => {
    const masses = isotopes.filter((_, atom) => elements[atom] === symbol).sort((a, b) => a - b);
    const terms = [...new Set(masses)].map((mass) => {
      const count = masses.filter((other) => other === mass).length;
      return (mass ? `[${mass}${symbol}]` : symbol) + (count > 1 ? count : '');
    });
    return terms.join('');
  });
}

/** An element with its count. Its isotope is written [13C], [13]C, (13C), ^13C, or C' as in Skyline. */
const TERM = /(?:[[(^](\d{1,3})\]?)?([A-Z][a-z]?)('?)(?:(?<=[[(]\d+[A-Za-z]+)[\])])?(\d*)/g;
const HEAVY: Record<string, number> = { H: 2, C: 13, N: 15, O: 18 };

/** More than any compound has. */
const MOST_ATOMS = 5000;

/**
 * The atoms of a formula as tables have it: "C8 H10 N4 O2", "[C5H14NO]+", "C8H7D3N4O2" or "C17H19NO3·HCl·3H2O".
 * Undefined for text that is no definite formula.
 */
export function readFormula(written: string): { elements: string[]; isotopes: number[] } | undefined {
  const text = written
    .slice(0, 300)
    .normalize('NFKC')
    .replace(/(?<=\])\d?[+-]$|\s\d[+-]$|[+-]+\d?\s*(?=$|[.·•*])/g, '')
    .replace(/\s/g, '')
    .replace(/^\[([A-Z].*)\]$/, '$1')
    // A part of a salt, or a group in brackets, is written out as often as it counts.
    .replace(/(?:^|[.·•∙⋅*])([1-9]?)([^.·•∙⋅*]+)/g, (_, count: string, part: string) => part.repeat(Number(count || 1)))
    .replace(/\(([A-Z][^()]*)\)(\d{0,2})/g, (_, group: string, count: string) => group.repeat(Number(count || 1)));
  if (text === '' || /[.·•∙⋅*]\s*\d*\.\d+[A-Z]/.test(written) || text.replace(TERM, '') !== '') return undefined;
  const atoms = { elements: [] as string[], isotopes: [] as number[] };
  for (const [, massNumber, letters, mark, digits] of text.matchAll(TERM)) {
    const [symbol, count] = [letters === 'D' ? 'H' : letters!, Number(digits || 1)];
    if (!findElement(symbol) || atoms.elements.length + count > MOST_ATOMS) return undefined;
    atoms.elements.push(...Array<string>(count).fill(symbol));
    atoms.isotopes.push(
      ...Array<number>(count).fill(mark || letters === 'D' ? (HEAVY[symbol] ?? 0) : Number(massNumber ?? 0)),
    );
  }
  return atoms;
}
