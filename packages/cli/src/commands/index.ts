import type { CommandUnknownOpts } from '@commander-js/extra-typings';

interface CommandEntry {
  summary: string;
  /** Loaded only when the command is named, which keeps start-up short. */
  load(): Promise<{ command: CommandUnknownOpts }>;
}

/** Every command, under the heading that `--help` gives it. */
export const commandGroups: Record<string, Record<string, CommandEntry>> = {
  'Predict:': {
    predict: { summary: 'structures or a table to cross sections', load: () => import('./predict.ts') },
    compare: { summary: 'whether isomers can be separated', load: () => import('./compare.ts') },
    match: { summary: 'rank candidates for measured m/z and CCS', load: () => import('./match.ts') },
    locate: { summary: 'where a metabolite was modified', load: () => import('./locate.ts') },
    convert: { summary: 'write structures in another format', load: () => import('./convert.ts') },
  },
  'In a browser:': {
    serve: { summary: 'the application, on the real engine', load: () => import('./serve.ts') },
    page: { summary: 'the application as one HTML file that works offline', load: () => import('./page.ts') },
  },
  'Cross sections of given geometries:': {
    ccs: { summary: 'the CCS of a geometry in an .mfj, XYZ, PDB or PQR file', load: () => import('./ccs.ts') },
    mobcal: { summary: 'stand in for mobcal_shm', load: () => import('./mobcal.ts') },
  },
  'Compare with measurement:': {
    evaluate: { summary: 'compare predictions with measured values', load: () => import('./evaluate.ts') },
    fit: { summary: 'calibrate to measured values', load: () => import('./fit.ts') },
  },
  'Look:': {
    report: { summary: "write a run's results as one HTML file", load: () => import('./report.ts') },
    view: { summary: 'draw structures in 2D or 3D', load: () => import('./view.ts') },
  },
  'Workflows and plugins:': {
    run: { summary: 'run any workflow', load: () => import('./run.ts') },
    check: { summary: 'find the mistakes in a workflow', load: () => import('./check.ts') },
    graph: { summary: 'draw a workflow, as Mermaid or DOT', load: () => import('./graph.ts') },
    nodes: { summary: 'describe the nodes that workflows can use', load: () => import('./nodes.ts') },
    'new-plugin': { summary: 'start a plugin of your own', load: () => import('./new-plugin.ts') },
  },
  'Runs:': {
    resume: { summary: 'go on with a run', load: () => import('./resume.ts') },
    status: { summary: 'show how far a run has come', load: () => import('./status.ts') },
    why: { summary: 'explain why tasks ran again', load: () => import('./why.ts') },
    logs: { summary: "show a task's commands, output and raw files", load: () => import('./logs.ts') },
    reproduce: { summary: "lay out a task's folder and command", load: () => import('./reproduce.ts') },
    trace: { summary: 'list the tasks, programs and versions behind an output', load: () => import('./trace.ts') },
    cache: { summary: 'show, verify or prune the cache', load: () => import('./cache.ts') },
  },
  'Set-up:': {
    doctor: { summary: 'show which programs were found, and how to get the rest', load: () => import('./doctor.ts') },
    lock: { summary: 'record the exact packages of every environment', load: () => import('./lock.ts') },
  },
};
