import { describeGfn, type FinishedTask, type Methods, type Protocol } from '@ccsflow/backend-kit';
import type { Settings } from './input.ts';

const XTB = { text: 'Bannwarth, C. et al. WIREs Comput. Mol. Sci. 2021, 11, e1493.', doi: '10.1002/wcms.1493' };

/** `computed` begins the sentence, as "Energies" does. */
export function methodsOf(
  computed: string,
  { settings, outputs }: FinishedTask<Settings, { protocol: Protocol }>,
): Methods {
  const { name, citation } = describeGfn(settings);
  return {
    sentence: `${computed} were computed with ${name} in xtb ${outputs.protocol.version}.`,
    citations: [citation, XTB],
  };
}

export function optimizationMethods({
  settings,
  outputs,
}: FinishedTask<Settings & { level: string }, { protocol: Protocol; converged: boolean }>): Methods {
  const { name, citation } = describeGfn(settings);
  const { level, startTemperature, method } = settings;
  const shortcomings = [];
  if (startTemperature !== undefined && method !== 'gfnff') {
    shortcomings.push(`was made at an electronic temperature of ${startTemperature} K`);
  }
  if (!outputs.converged) shortcomings.push('did not converge');
  return {
    sentence: `Geometries were optimised with ${name} in xtb ${outputs.protocol.version} (convergence level “${level}”).`,
    citations: [citation, XTB],
    approximation: shortcomings.length > 0 ? `An optimisation with xtb ${shortcomings.join(' and ')}.` : undefined,
  };
}
