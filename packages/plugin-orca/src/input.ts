import { createHash } from 'node:crypto';
import {
  dftInputs,
  dftMethodName,
  InputError,
  isRefittedForD3,
  solventOf,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import type { DftJob, Resources, Static, TObject, Vector } from '@ccsflow/backend-kit';

/** ORCA overshoots `%maxcore`, so it is told of only this much of its memory. */
const MEMORY_SHARE = 0.75;

export const commonPorts = {
  ...dftInputs.energy,
  ...dftInputs.solvent,
  keywords: withDefault(
    Type.String({ pattern: '^[^\\n\\r]*$' }),
    '',
    'More keywords for the ! line, such as "TightSCF DefGrid3". Set `basis` to none for a composite method.',
  ),
  blocks: withDefault(Type.String(), '', "Input blocks, written after ccsflow's own, such as %chelpg grid 0.1 end."),
};
export type Settings = Static<TObject<typeof commonPorts>>;

export function writeInput(settings: Settings & DftJob, coordinates: Vector[], resources: Resources): string {
  rejectResourceRequests(settings);
  const { elements, charge, multiplicity } = settings.molecule;
  const atoms = coordinates.map((xyz, i) => [elements[i], ...xyz.map((x) => x.toFixed(8).padStart(14))].join(' '));
  return [
    `! ${keywordsFor(settings).join(' ')}`,
    `%pal nprocs ${resources.cores} end`,
    `%maxcore ${Math.floor((MEMORY_SHARE * resources.memory) / resources.cores)}`,
    `%scf MaxIter ${settings.maxScfCycles} end`,
    ...(settings.job === 'optimize' ? [`%geom MaxIter ${settings.maxCycles} end`] : []),
    ...(settings.job === 'frequencies' ? [`%freq Temp ${settings.temperature} end`] : []),
    ...(settings.blocks.trim() === '' ? [] : [settings.blocks.trim()]),
    `* xyz ${charge} ${multiplicity}`,
    ...atoms,
    '*\n',
  ].join('\n');
}

/** Any free-form input may change the energy, so all of it is part of the name. */
export function methodName(settings: Settings): string {
  const blocks = settings.blocks.trim().replace(/\s+/g, ' ');
  return dftMethodName('ORCA', settings, [
    ...extraKeywords(settings).sort(),
    ...(blocks === '' ? [] : [`blocks ${createHash('sha256').update(blocks).digest('hex').slice(0, 8)}`]),
  ]);
}

function keywordsFor(settings: Settings & DftJob): string[] {
  const [functional, dispersion] = functionalKeywords(settings);
  const solvent = solventOf(settings);
  const keywords = [
    functional,
    settings.basis,
    ...fittingKeywords(settings),
    { energy: 'none', optimize: 'opt', frequencies: 'freq', shieldings: 'nmr' }[settings.job],
    solvent ? `cpcm(${solvent === 'chcl3' ? 'chloroform' : solvent})` : 'none',
    dispersion,
    settings.charges === 'chelpg' ? 'chelpg' : 'none',
    settings.scf === 'slow' ? 'slowconv' : 'none',
    ...extraKeywords(settings),
  ];
  // ORCA refuses a keyword that is given twice.
  return [...new Set(keywords.map((keyword) => keyword.toLowerCase()))].filter((keyword) => keyword !== 'none');
}

/** A functional that was fitted for D3 has one keyword for both. */
function functionalKeywords(settings: Settings): [functional: string, dispersion: string] {
  const { functional, dispersion } = settings;
  if (!isRefittedForD3(settings)) return [functional, dispersion];
  return [`${functional}-${dispersion === 'd3zero' ? 'd3' : dispersion}`, 'none'];
}

function fittingKeywords(settings: Settings): string[] {
  if (!settings.densityFitting) return ['nori', 'nocosx'];
  const chosen = extraKeywords(settings).some((keyword) => /\/jk?$|^autoaux$/.test(keyword));
  if (chosen || settings.basis === 'none') return [];
  return [/^def2-/i.test(settings.basis) ? 'def2/j' : 'autoaux'];
}

function extraKeywords({ keywords }: Settings): string[] {
  return keywords.toLowerCase().match(/[^\s!]+/g) ?? [];
}

function rejectResourceRequests({ keywords, blocks }: Settings): void {
  const request = /\bpal\d+\b/i.exec(keywords) ?? /%\s*(pal|maxcore)\b/i.exec(blocks);
  if (request === null) return;
  throw new InputError(`Leave out ${request[0]}: ORCA's cores and memory come from the node's \`resources\`.`);
}
