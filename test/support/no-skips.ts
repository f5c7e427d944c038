import type { Plugin } from 'vitest/config';
import type { Reporter } from 'vitest/node';

const reporter: Reporter = {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const test of skipped) {
      process.stderr.write(
        `Skipped, which is a failure when CI is set: ${test.module.relativeModuleId} > ${test.fullName}\n`,
      );
      process.exitCode = 1;
    }
  },
};

/** With CI set, a test that is skipped for want of a program or of ../shared fails the run, whatever the reporter. */
export const noSkipsInCi: Plugin = {
  name: 'no-skips-in-ci',
  configureVitest({ vitest: { config } }) {
    // Tests that a name pattern leaves out count as skipped too.
    if (process.env.CI && !config.testNamePattern) config.reporters.push(reporter);
  },
};
