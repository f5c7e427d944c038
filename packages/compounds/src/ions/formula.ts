import { chargeText, formula, type Molecule } from '@ccsflow/chem';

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
