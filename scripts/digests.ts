// `npm run digests` renews the record of each built-in node's code, once every change has been accounted for.
import { parseArgs } from 'node:util';
import { changedUnderOneVersion, currentDigests, recordDigests, recordedDigests } from './digests/record.ts';

const { values, positionals } = parseArgs({ options: { unchanged: { type: 'boolean' } }, allowPositionals: true });
const vouchedFor = values.unchanged ? positionals : [];

const current = await currentDigests();
const unexplained = changedUnderOneVersion(recordedDigests(), current).filter(
  (uses) => !vouchedFor.some((name) => uses === name || uses.startsWith(`${name}/`)),
);

if (unexplained.length === 0) {
  recordDigests(current);
  console.error(`Recorded the digests of ${Object.keys(current).length} nodes.`);
} else {
  console.error(`The code of these nodes has changed, and their version has not:

${unexplained.map((uses) => `  ${uses}`).join('\n')}

If the same inputs can give another result, raise the node's version, or caches will go on giving the old one.
If they cannot, say so by naming the node or its plugin: npm run digests -- --unchanged ${unexplained[0]} ...`);
  process.exitCode = 1;
}
