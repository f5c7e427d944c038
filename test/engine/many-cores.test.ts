import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, isRunning } from '../../packages/core/test/support/processes.ts';
import { createProject } from './project.ts';

/** The last item waits for the gate, and notes its process and its program's. */
const plugin = `
import { Type } from 'ccsflow';
const waiting = '[ -e "$GATE" ] && exit; echo $PPID $$ >>"$LEDGER"; exec sleep 600';
const square = {
  description: '', version: 1, typicalSeconds: 1, resources: { memory: 500 },
  inputs: Type.Object({ n: Type.Number() }),
  outputs: Type.Object({ value: Type.Number(), process: Type.Number() }),
  async run({ n }, { exec }) {
    if (n === 7) console.log('seven');
    if (n === 99) await exec('sh', ['-c', waiting]);
    return { value: n * n, process: process.pid };
  },
};
export default { name: 'maths', nodes: { square } };`;

const workflow = `
plugins: [./maths.js]
nodes:
  square: { uses: maths/square, each: { n: [${[...Array(100).keys()]}] }, with: { n: $n } }
  all: { uses: core/collect, gather: n, with: { values: $square.value } }
outputs: { squares: $all.values, process: $square.process }`;

test.each(['SIGINT', 'SIGKILL'])(
  'on many cores, items go to other processes, which %s does not leave behind',
  async (signal) => {
    const project = createProject(workflow);
    writeFileSync(project.path('maths.js'), plugin);
    // The memory keeps it to two processes.
    const flags = ['--cores', '16', '--memory', '1000'];
    const driver = project.start('run', 'main.yaml', ...flags);
    await eventually(() => expect(project.ledger()).toHaveLength(1));
    await eventually(async () => {
      expect((await project.json('status')).running).toMatchObject([{ index: { n: 99 }, isChain: true }]);
    });
    driver.kill(signal);
    await driver;
    const processes = project.ledger()[0].split(' ').map(Number);
    await eventually(() => expect([processes.filter(isRunning), project.scratch()]).toEqual([[], []]));

    project.openGate();
    const { outputs, tasks } = await project.run(...flags);
    expect(outputs.squares).toEqual(Array.from({ length: 100 }, (_, n) => n * n));
    expect(outputs.process.map(({ value }) => value)).not.toContain(driver.pid);
    expect(tasks.cached).toBeGreaterThanOrEqual(98);
  },
);
