import { fileURLToPath } from 'node:url';
import { zigKernel } from '@ccsflow/backend-kit';

/** The executable that embeds, minimises and samples. */
export const kernel = zigKernel({
  name: 'sampler',
  executable: 'ccsflow-sampler',
  folder: fileURLToPath(new URL('../../kernel', import.meta.url)),
});
