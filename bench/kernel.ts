// Times the kernel beside the yardstick in ../shared/tools: ./pnpm exec tsx bench/kernel.ts [speed] [errors] [scaling]
import { errors } from './kernel/errors.ts';
import { scaling } from './kernel/scaling.ts';
import { speed } from './kernel/speed.ts';

const parts: Record<string, () => Promise<boolean>> = { speed, errors, scaling };
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(parts)) {
  const part = parts[name];
  if (!part) throw new Error(`Expected ${Object.keys(parts).join(', ')}, got "${name}".`);
  if (!(await part())) process.exitCode = 1;
}
