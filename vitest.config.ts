import { defineConfig } from 'vitest/config';
import { noSkipsInCi } from './test/support/no-skips.ts';
import { SlowestFirst } from './test/support/slowest-first.ts';

export default defineConfig({
  plugins: [noSkipsInCi],
  test: {
    include: ['packages/*/test/**/*.test.ts', '{test,training/test}/**/*.test.ts'],
    globalSetup: 'test/support/build.ts',
    // Tests run real programs, and the first to need one fetches it. The limit only catches hangs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    sequence: { sequencer: SlowestFirst },
  },
});
