import { BaseSequencer } from 'vitest/node';

const SLOWEST = ['package', 'zig', 'pages', 'application', 'manual', 'stored', 'kills'].map(
  (name) => `/${name}.test.ts`,
);

/** In a fresh clone vitest knows no durations, and a slow file that starts last leaves the other cores idle. */
export class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const sorted = await super.sort(files);
    const slow = SLOWEST.flatMap((ending) => sorted.filter(({ moduleId }) => moduleId.endsWith(ending)));
    return [...new Set([...slow, ...sorted])];
  }
}
