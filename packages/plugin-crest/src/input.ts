import {
  described,
  gfnArguments,
  gfnPorts,
  keepFilesPort,
  Molecule,
  oneOf,
  optimizationLevels,
  Type,
  withDefault,
} from '@ccsflow/backend-kit';
import type { Static, TObject } from '@ccsflow/backend-kit';

const Window = Type.Number({ exclusiveMinimum: 0 });
const WINDOW = 'kcal/mol above the lowest structure, beyond which others are left out.';

/** Ions that are held by the field alone, and move freely between the atoms that they touch. */
const LOOSE_IONS = new Set(['Li', 'Na', 'K', 'Rb', 'Cs', 'Mg', 'Ca', 'Sr', 'Ba']);

const commonPorts = {
  molecule: described(Molecule, 'With coordinates, best optimised with xtb.'),
  ...gfnPorts,
  maxThreads: Type.Optional(Type.Integer({ minimum: 1, description: 'CREST can crash with many threads.' })),
  keepFiles: keepFilesPort,
};
export type Settings = Static<TObject<typeof commonPorts>>;

export const conformerPorts = {
  ...commonPorts,
  window: withDefault(Window, 6, WINDOW),
  level: withDefault(
    optimizationLevels,
    'vtight',
    'How tightly the conformers are optimised. CREST has no lax, and takes normal for it.',
  ),
  mode: withDefault(oneOf(['full', 'quick', 'squick', 'mquick']), 'full', 'From the most thorough to the quickest.'),
  crossing: withDefault(Type.Boolean(), true, 'Recombine conformers at the end, a step that sometimes crashes.'),
  topologyCheck: withDefault(
    Type.Boolean(),
    true,
    'Let CREST stop, or discard structures, when it sees bonds change. The bonds are checked afterwards in any case.',
  ),
};

export type ConformerSettings = Static<TObject<typeof conformerPorts>>;

export const sitePorts = {
  ...commonPorts,
  method: withDefault(oneOf(['gfn2', 'gfn1']), 'gfn2', 'A force field cannot move protons.'),
  window: withDefault(Window, 30, WINDOW),
};

export function commonArguments(settings: Settings, file: string, cores: number): string[] {
  const threads = Math.min(cores, settings.maxThreads ?? cores);
  return [file, ...gfnArguments(settings.molecule, settings), '-T', String(threads)];
}

export function conformerArguments(settings: ConformerSettings): string[] {
  return [
    // A quick mode resets the window and the level, so it goes first.
    ...(settings.mode === 'full' ? [] : [`--${settings.mode}`]),
    // These must be followed by another flag. CREST takes anything else, even the end, for a list of atoms to exempt.
    ...(settings.topologyCheck ? exemptIons(settings.molecule) : ['--notopo', '--noreftopo']),
    ...['--ewin', String(settings.window), '--optlev', crestLevel(settings.level)],
    ...(settings.crossing ? [] : ['--nocross']),
  ];
}

/** xtb's lax lies between loose and normal. CREST does not know the word. */
export function crestLevel(level: string): string {
  return level === 'lax' ? 'normal' : level;
}

/** CREST takes a contact with Na+ for a bond, and would discard every conformer in which the ion sits elsewhere. */
function exemptIons({ elements, bonds }: Molecule): string[] {
  const bonded = new Set(bonds.flatMap(([a, b]) => [a, b]));
  const ions = elements.flatMap((element, atom) => (LOOSE_IONS.has(element) || !bonded.has(atom) ? [atom + 1] : []));
  return ions.length === 0 ? [] : ['--notopo', ions.join(',')];
}
