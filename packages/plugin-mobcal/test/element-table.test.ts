import { builtInTable, element, findElement, pairParameters } from '@ccsflow/backend-kit';
import { expect, test } from 'vitest';
import { uffWells } from '../../backend-kit/src/potentials/uff.ts';

test("the executable's built-in elements are ccsflow's own (update with vitest -u)", async () => {
  // No ion holds a noble gas, and argon's mass would make calcium's ambiguous.
  const symbols = Object.keys(uffWells).filter(
    (symbol) => findElement(symbol) && !/^(He|Ne|Ar|Kr|Xe|Rn)$/.test(symbol),
  );
  const lines = symbols.map((symbol) => {
    const pairs = (['N2', 'He'] as const).flatMap((gas) => {
      const { epsilon, sigma, note } = pairParameters(builtInTable('classic', gas), symbol)!;
      const source = note === undefined ? 'classic' : note.endsWith('campuzano') ? 'campuzano' : 'UFF-estimate';
      return [Number(epsilon.toPrecision(7)), Number(sigma.toPrecision(7)), source];
    });
    return [symbol, element(symbol).monoisotopicMass, element(symbol).averageMass, ...pairs].join(' ');
  });
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('../kernel/src/mobcal/elements.txt');
});
