import { mpiEnvironment, type Program } from '@ccsflow/backend-kit';

/** All processes are on one machine, so Open MPI need not look for a network. In a container, the user is often root. */
const ONE_MACHINE = { OMPI_MCA_pml: 'ob1', OMPI_ALLOW_RUN_AS_ROOT: '1', OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1' };

export function nwchemEnvironment(): Record<string, string> {
  return { ...mpiEnvironment(), ...ONE_MACHINE };
}

export const nwchem: Program = {
  name: 'nwchem',
  executable: 'nwchem',
  // The other build gives up one process to communication, and cannot run on one core.
  conda: ['nwchem=7.3.1=*mpi_ts*'],
  environment: nwchemEnvironment,
  async version(probe) {
    // NWChem has no flag for this: it prints its banner for an empty input.
    const version = /\(NWChem\) (\d\S*)/.exec(await probe(['/dev/null'], { allowFailure: true }))?.[1];
    if (version === undefined) throw new Error('it does not print an NWChem version');
    return version;
  },
};
