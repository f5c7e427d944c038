import { appendFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/cli.ts';
import { appendEvent, EventReader } from '../../src/spool/events.ts';
import { Spool } from '../../src/spool/spool.ts';

function reader() {
  const spool = new Spool(temporaryFolder());
  const events = new EventReader(spool, '7');
  const read = async () => {
    const all = [];
    for await (const event of events.read()) all.push(event);
    return all;
  };
  return { spool, file: spool.path('7.events'), read };
}

test('each event is read once, however the file arrives', async () => {
  const { file, read } = reader();
  expect(await read()).toEqual([]);
  writeFileSync(file, '{"started":1}\n{"sta');
  expect(await read()).toEqual([{ started: 1 }]);
  writeFileSync(file, '{"started":1}\n{"sta\0\0\0\0\0\0\0\0\n{"exit":0}\n');
  expect(await read()).toEqual([]);
  writeFileSync(file, '{"started":1}\n{"started":2}\n{"exit":0}\n');
  expect(await read()).toEqual([{ started: 2 }, { exit: 0 }]);
});

test('a long line is read whole, and one cut short is passed over', async () => {
  const { spool, file, read } = reader();
  const finished = { finished: 1, report: { seconds: 1, cause: 'exit' as const, error: 'Å²'.repeat(100_000) } };
  appendEvent(spool, '7', finished);
  appendFileSync(file, '{"finished":2,"rep\n{"exit":137}\n');
  expect(await read()).toEqual([finished, { exit: 137 }]);
});
