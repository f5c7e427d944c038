// `node scripts/run.js NAME` sets the checkout up and runs scripts/NAME.ts, so that npm scripts work in a fresh clone.
import { setUp } from './set-up.js';

const [name] = process.argv.splice(2, 1);

// pnpm also runs `prepare` after every install, where nothing is being packed.
if (name === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm/')) process.exit(0);

await setUp();
const { tsImport } = await import('tsx/esm/api');
await tsImport(`./${name}.ts`, import.meta.url);
