import { expect, test } from 'vitest';
import { alignedTable } from '../../src/output/aligned.ts';

test('lines up numbers and wide letters, shortens to fit, and shows a message in full', () => {
  const rows = [
    ['咖啡因', 138.25, ''],
    ['a very long name\nof two lines', 99, 'A message that is wider than the screen.'],
  ];
  expect(alignedTable(['name', 'ccs', 'message'], rows, 24).split('\n')).toEqual([
    'name                 ccs',
    '咖啡因            138.25',
    'a very long nam…   99.00',
    '  └ A message that is wider than the screen.',
    '',
  ]);
});
