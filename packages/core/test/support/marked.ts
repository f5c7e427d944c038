import { expect } from 'vitest';
import { WorkflowError } from '../../src/engine.ts';
import { createRig } from './rig.ts';

/** A workflow has one mistake, at the mark §. `check` or the run must give that line and column, and the message. */
export async function expectMistake(when: 'check' | 'run', marked: string, message: string) {
  const before = marked.slice(0, marked.indexOf('§')).split('\n');
  const place = RegExp(`main.yaml:${before.length}:${before.at(-1)!.length + 1}\\s`);
  const workflow = marked.replace('§', '');
  const rig = createRig();
  const said =
    when === 'run'
      ? (await rig.run(workflow)).failures.map(({ error }) => error)
      : await rig.load(workflow).then(
          () => [],
          (error) => (error instanceof WorkflowError ? error.problems.map(({ text }) => text) : Promise.reject(error)),
        );
  expect(said).toEqual([expect.stringMatching(place)]);
  expect(said[0]).toContain(message);
}
