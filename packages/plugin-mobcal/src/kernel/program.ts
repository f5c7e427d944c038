import { fileURLToPath } from 'node:url';
import { zigKernel } from '@ccsflow/backend-kit';

/** The kernel's exit status when it refuses its input. */
export const BAD_INPUT = 2;

/** The trajectory-method executable. */
export const kernel = zigKernel({
  name: 'kernel',
  executable: 'ccsflow-kernel',
  folder: fileURLToPath(new URL('../../kernel', import.meta.url)),
  testsDispatch: true,
});
