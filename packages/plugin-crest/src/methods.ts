import { describeGfn, type FinishedTask, type Methods, type Protocol } from '@ccsflow/backend-kit';
import { crestLevel, type ConformerSettings, type Settings } from './input.ts';

type Task<Inputs> = FinishedTask<Inputs, { protocol: Protocol }>;

const CREST = { text: 'Pracht, P. et al. J. Chem. Phys. 2024, 160, 114110.', doi: '10.1063/5.0197592' };
const METADYNAMICS = {
  text: 'Pracht, P.; Bohle, F.; Grimme, S. Phys. Chem. Chem. Phys. 2020, 22, 7169–7192.',
  doi: '10.1039/C9CP06869D',
};

export function conformerMethods({ settings, outputs }: Task<ConformerSettings>): Methods {
  const { name, citation } = describeGfn(settings);
  const { mode, window, level = 'vtight', crossing, topologyCheck } = settings;
  const details = [
    `${mode} search`,
    `${window} kcal/mol window`,
    `convergence level “${crestLevel(level)}”`,
    ...(crossing ? [] : ['no crossing step']),
    ...(topologyCheck ? [] : ['no check of topology']),
  ];
  const program = `CREST ${outputs.protocol.version}`;
  return {
    sentence: `Conformers were searched for by metadynamics in ${program} with ${name} (${details.join(', ')}).`,
    citations: [METADYNAMICS, CREST, citation],
  };
}

/** `sought` begins the sentence, as "Tautomers" does. */
export function siteMethods(sought: string, { settings, outputs }: Task<Settings & { window: number }>): Methods {
  const { name, citation } = describeGfn(settings);
  const program = `CREST ${outputs.protocol.version}`;
  return {
    sentence: `${sought} were searched for in ${program} with ${name}, within ${settings.window} kcal/mol of the lowest.`,
    citations: [CREST, citation],
  };
}
