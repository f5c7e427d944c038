import type { CommandUnknownOpts } from '@commander-js/extra-typings';

interface CommandEntry {
  summary: string;
  /** Loaded only when the command is named, which keeps start-up short. */
  load(): Promise<{ command: CommandUnknownOpts }>;
}

/** Every command, under the heading that `--help` gives it. */
export const commandGroups: Record<string, Record<string, CommandEntry>> = {
  'Predict:': {
    match: { summary: 'rank candidates for measured m/z and CCS', load: () => import('./match.ts') },
  },
  'Cross sections of given geometries:': {
    // ccs, mobcal
  },
  'Compare with measurement:': {
    // evaluate, fit
  },
  'Look:': {
    // report, view
  },
  'Workflows and plugins:': {
    run: { summary: 'run any workflow', load: () => import('./run.ts') },
    check: { summary: 'find the mistakes in a workflow', load: () => import('./check.ts') },
  },
  'Runs:': {
    // resume, status, why, logs, cache
  },
  'Set-up:': {
    doctor: { summary: 'show which programs were found, and how to get the rest', load: () => import('./doctor.ts') },
  },
};
