// A tarball may be installed on any machine. An install from git does not come here.
import { addOtherKernels } from './package/kernels.ts';

await addOtherKernels();
